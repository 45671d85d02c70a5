using System.Globalization;
using System.Text.RegularExpressions;
using Heatworth.Files.Tables;
using Heatworth.Quantities;
using NodaTime;

namespace Heatworth.Files.Series.Sheets;

/// <summary>What the lines above a table say of its place, its clock and its units.</summary>
internal sealed partial class Preamble(IEnumerable<TableRow> rows)
{
    private const int LongestLine = 2000;

    private readonly string[] lines = [.. rows.Select(row => string.Join(", ", row.Cells)).Where(line => line.Length <= LongestLine)];

    public double? Latitude => Degrees(LatitudeText(), 90);

    public double? Longitude => Degrees(LongitudeText(), 180);

    /// <summary>The zone named for that column, or else the only one that is named. The time of the download does not count.</summary>
    public DateTimeZone? Zone(string stampHeader)
    {
        if (Longitude is { } longitude && lines.Any(line => line.EndsWith(" in LST", StringComparison.Ordinal)))
        {
            // NASA POWER's "local solar time" is that of the nearest 15th meridian.
            return DateTimeZone.ForOffset(Offset.FromHours((int)Math.Round(longitude / 15)));
        }

        var named = lines.SelectMany(line => TimeOfDay().Replace(line, "").Split(',')).Select(HeaderText.ZoneIn);
        return (Said(stampHeader) is { } own ? HeaderText.ZoneIn(own) : null) ?? Only(named);
    }

    /// <summary>The unit in "temperature in °C".</summary>
    public Unit? UnitOf(string column) => Said(column) is { } unit ? HeaderText.UnitIn($"[{unit}]") : null;

    /// <summary>The unit in "Prices in EUR/MWh", if no other is named. That in "Heat pump 8 kW" is not one of the values.</summary>
    public Unit? OnlyUnit() =>
        Only(lines.SelectMany(line => UnitText().Matches(line)).Select(match => HeaderText.UnitIn($"[{match.Groups[1].Value}]")));

    private static T? Only<T>(IEnumerable<T?> found)
        where T : class => found.OfType<T>().Distinct().ToArray() is [var only] ? only : null;

    private string? Said(string column) =>
        lines
            .SelectMany(line => NameInUnit().Matches(line))
            .FirstOrDefault(match => match.Groups[1].Value.Equals(column, StringComparison.OrdinalIgnoreCase))
            ?.Groups[2]
            .Value;

    private double? Degrees(Regex text, double most) =>
        lines.Select(line => text.Match(line)).FirstOrDefault(match => match.Success) is { } found
        && double.Parse(found.Groups[1].ValueSpan, CultureInfo.InvariantCulture) is var degrees
        && Math.Abs(degrees) <= most
            ? degrees
            : null;

    [GeneratedRegex(@"\blat(?:itude)?\b[""\s:=,]{1,6}(-?[0-9]{1,3}(?:\.[0-9]+)?)(?![0-9.°]|,[0-9]| ?[NS]\b)", RegexOptions.IgnoreCase)]
    private static partial Regex LatitudeText();

    [GeneratedRegex(@"\blon(?:gitude)?\b[""\s:=,]{1,6}(-?[0-9]{1,3}(?:\.[0-9]+)?)(?![0-9.°]|,[0-9]| ?[EW]\b)", RegexOptions.IgnoreCase)]
    private static partial Regex LongitudeText();

    [GeneratedRegex(@"[0-9]:[0-9]{2}(:[0-9]{2})?\s*\(?[A-Z][A-Za-z/]+")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"\b(\w+) in ([^\s,;]+)")]
    private static partial Regex NameInUnit();

    [GeneratedRegex(@"(?:\b(?:in|w|units?:|jednostka:|einheit:)[\s,]+|[\[(])([^\s,;\])]+)", RegexOptions.IgnoreCase)]
    private static partial Regex UnitText();
}
