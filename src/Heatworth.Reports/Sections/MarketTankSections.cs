using Heatworth.Reports.Model;
using Heatworth.Tanks;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>A tank on real prices: the whole curve, and how a week is run.</summary>
internal static class MarketTankSections
{
    private const int DaysInWeek = 7;

    public static IEnumerable<Section> Of(MarketAppraisal market, string currency)
    {
        var (search, heading) = (market.Search, new Phrase("NPV against volume", "NPV a pojemność"));
        var scale = MoneyScale.ForAxis(search.Curve.Select(point => point.Npv), currency);
        var curve = new Plot(
            "tank",
            new("NPV of each volume, run at its best", "NPV każdej pojemności przy najlepszym prowadzeniu ruchu"),
            TankSections.VolumeAxis,
            TankSections.NpvAxis(scale),
            [
                new(
                    TankTerms.Npv.Label,
                    0,
                    [.. search.Curve.Select(point => point.Volume)],
                    scale.Scaled(search.Curve.Select(point => point.Npv))
                ),
            ]
        )
        {
            Markers = search.Best > 0 ? [new(search.Best, search.BestNpv / scale.Divisor, TankSections.Volume(search.Best))] : [],
        };
        var range =
            search.Best > 0
                ? new Phrase(
                    "Any volume from {0} to {1} comes within 5% of the best NPV. ",
                    "Każda pojemność od {0} do {1} daje NPV w granicach 5% od najlepszej. "
                ).With(TankSections.Volume(search.NearFrom), TankSections.Volume(search.NearTo))
                : new(
                    "No volume pays, so it is best to build none. ",
                    "Żadna pojemność się nie opłaca, więc najlepiej nie budować akumulatora. "
                );
        var limit = new Phrase(
            "The dispatch knows the whole year's prices in advance and the tank loses no heat, so the revenue is an upper bound.",
            "Przyjęto, że ceny całego roku są znane z góry, a akumulator nie traci ciepła, więc przychód jest górną granicą."
        );
        return
        [
            new("volume", heading, [curve, new Paragraph(range + limit)]),
            new("weeks", new("How the tank is run", "Praca akumulatora"), market.HeatHeld.Peek > 0 ? Weeks(market) : []),
        ];
    }

    /// <param name="first">The step at which it starts.</param>
    public static Plot Week(MarketAppraisal market, string id, Phrase title, int first)
    {
        var (year, level, perDay) = (market.Year, market.Steps().Level, StepsInDay(market));
        var steps = first..(first + (DaysInWeek * perDay));
        double[] days = [.. Enumerable.Range(0, DaysInWeek * perDay).Select(step => (double)step / perDay)];
        var (held, price) = (new Phrase("Heat in the tank", "Ciepło w akumulatorze"), new Phrase("Price", "Cena"));
        return new(
            id,
            title,
            new(new("Days", "Doby")),
            new(held + ", MWh"),
            [
                new(held, 0, days, [.. level[steps].Select(kwh => kwh / 1000)], TraceStyle.Stacked),
                new(price, 1, days, [.. year.Prices[steps].Select(perKwh => perKwh * 1000)], TraceStyle.Steps) { IsOnSecondAxis = true },
            ]
        )
        {
            SecondY = new(price + ", " + Say.Unit($"{year.Currency}/MWh")),
            IsDetail = true,
        };
    }

    private static int StepsInDay(MarketAppraisal market) => 24 * 60 / market.Year.Calendar.StepMinutes;

    private static Block[] Weeks(MarketAppraisal market)
    {
        const int MidJanuary = 14,
            MidJuly = 195;
        return
        [
            Week(market, "winter-week", new("A week in January", "Tydzień w styczniu"), MidJanuary * StepsInDay(market)),
            Week(market, "summer-week", new("A week in July", "Tydzień w lipcu"), MidJuly * StepsInDay(market)),
        ];
    }
}
