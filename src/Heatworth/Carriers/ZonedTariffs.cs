namespace Heatworth.Carriers;

/// <summary>The hours of Poland's household tariffs, as Tauron Dystrybucja has them in 2026.</summary>
internal static class ZonedTariffs
{
    /// <summary>Weekends and public holidays are outside the working days.</summary>
    public const string Holidays = "PL";

    private static readonly Arc WorkingDays = new(1, 6);

    public static readonly IReadOnlyDictionary<string, ZonedTariff> All = new OrderedDictionary<string, ZonedTariff>
    {
        ["G11"] = new(1, []),
        ["G12"] = new(2, [(0, Period([(6, 13), (15, 22)], []))]),
        ["G12w"] = new(2, [(0, Period([(6, 13), (15, 22)], [WorkingDays]))]),
        ["G13"] = new(
            3,
            [
                (0, Period([(7, 13)], [WorkingDays])),
                (1, Period([(19, 22)], [WorkingDays], new Arc(4, 10))),
                (1, Period([(16, 21)], [WorkingDays], new Arc(10, 4))),
            ]
        ),
    };

    private static TariffPeriod Period((int From, int To)[] hours, Arc[] days, params Arc[] months) =>
        new(new(hours.Select(span => new Arc(60 * span.From, 60 * span.To))), new(days), new(months));
}

/// <param name="Periods">Each with its zone, from 0. The last zone has the rest of the time.</param>
internal sealed record ZonedTariff(int Zones, IReadOnlyList<(int Zone, TariffPeriod Period)> Periods);
