using System.Text.RegularExpressions;
using Heatworth.Quantities;
using Heatworth.Series;
using NodaTime;

namespace Heatworth.Files.Series.Sheets;

/// <summary>What a header says besides its name: a unit, or a time zone.</summary>
internal static partial class HeaderText
{
    private const int Longest = 300;

    private static readonly Dimension[] OfSeries =
    [
        Dimension.EnergyPrice,
        Dimension.Money / Dimension.Volume,
        Dimension.Money / Dimension.Mass,
        Dimension.Power,
        Dimension.Energy,
        Dimension.Temperature,
        Dimension.Power / Dimension.Area,
    ];

    /// <summary>
    /// Finds "[€/MWh]", "(°C)", "in MW" and "load_kW". Only units that a series can have count, since G(h) is not in hours.
    /// </summary>
    public static Unit? UnitIn(string header)
    {
        if (header.Length > Longest)
        {
            return null;
        }

        // In price_kwh the energy is what the price is for.
        var isPrice = PriceName().IsMatch(header);
        return UnitPlaces()
            .Matches(SpeltPrice().Replace(header, "[$1/$2]"))
            .Select(match => Unit.Parse(match.Groups["unit"].Value.Trim()))
            .FirstOrDefault(
                unit => unit is { IsPerYear: false } && OfSeries.Contains(unit.Dimension) && !(isPrice && unit.Currency is null)
            );
    }

    /// <summary>
    /// "CET" alone is used both with and without summer time, so it gives the standard offset and the stamps show the rest.
    /// </summary>
    public static DateTimeZone? ZoneIn(string header) =>
        ZoneNames().Match(header) is not { Success: true } match
            ? null
            : match.Value.ToUpperInvariant() switch
            {
                "CET/CEST" or "MEZ/MESZ" => TimeZones.Find("CET"),
                "EET/EEST" => TimeZones.Find("EET"),
                "WET/WEST" => TimeZones.Find("WET"),
                "CET" or "MEZ" => TimeZones.Default,
                var name => TimeZones.Find(name),
            };

    [GeneratedRegex("price|preis|cena|(?<![a-z])pris", RegexOptions.IgnoreCase)]
    private static partial Regex PriceName();

    [GeneratedRegex(@"(?<!\p{L})(eur|pln|dkk|gbp|usd|chf|sek|nok|czk|zł)[_ ](?:per[_ ])?([kM]Wh)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex SpeltPrice();

    [GeneratedRegex(@"[\[(](?<unit>[^\[\](),]+)|(?<=^|[\s_,])(?<unit>[^\s_,\[\]()]{2,})$|(?<= in )(?<unit>\S+)")]
    private static partial Regex UnitPlaces();

    [GeneratedRegex(
        @"(UTC|GMT)( ?[-+][0-9]{1,2}(:[0-9]{2})?)?(?!\p{L})|(?<!\p{L})(CET/CEST|MEZ/MESZ|EET/EEST|WET/WEST|CET|MEZ|Europe/\p{L}+)(?!\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ZoneNames();
}
