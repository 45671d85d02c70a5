using System.Text.RegularExpressions;
using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Tables;
using Heatworth.Quantities;
using Heatworth.Series;

namespace Heatworth.Files.Series.Layouts;

/// <summary>
/// The German weather service's test reference years, of 2010 by region and of 2015 and 2045 by grid square. Hours 1 to 24 in UTC+1.
/// </summary>
internal static partial class Dwd
{
    public static SeriesSheet? Read(TableReader table)
    {
        var at = TableParts.IndexOf(table.Head, row => Fields.Spaced(row).Cells is ["RG" or "RW", _, "MM", "DD", "HH", ..]);
        if (at < 0)
        {
            return null;
        }

        var builder = new SheetBuilder(table.Name, 2);
        var header = Fields.Spaced(table.Head[at]);
        foreach (var row in table.Rows(at + 1).Where(row => !row[0].StartsWith('*')).Select(Fields.Spaced))
        {
            // With a field missing, the others would slip into the wrong columns.
            var stamp = row.Count == header.Count ? Fields.Typical(row, 2, firstHour: 1) : null;
            builder.Add(row, stamp ?? throw Fields.Broken(table, row, header.Count));
        }

        var (latitude, longitude) = Location([.. table.Head.Take(at)]);
        var sheet = builder.Build("DWD TRY", header.Cells.Select((name, index) => new SheetColumn(name, index)).Skip(5), isTypical: true);
        return sheet.WithUnits(name =>
            name switch
            {
                "t" => "°C",
                "B" or "D" or "A" or "E" => "W/m2",
                _ => null,
            }
        ) with
        {
            Zone = TimeZones.Default,
            Mark = DecimalMark.Point,
            Main = "t",
            Weather = new(Direct: "B", Diffuse: "D") { Latitude = latitude, Longitude = longitude },
        };
    }

    private static (double? Latitude, double? Longitude) Location(TableRow[] preamble)
    {
        if (
            Fields.Labelled(preamble, "Rechtswert") is > 3e6 and < 5e6 and var east
            && Fields.Labelled(preamble, "Hochwert") is > 2e6 and < 4e6 and var north
        )
        {
            return LambertGrid.Degrees(east, north);
        }

        var angles = Angle()
            .Matches(preamble.Select(row => row[0]).FirstOrDefault(line => line.StartsWith("Lage", StringComparison.Ordinal)) ?? "")
            .Select(match => Fields.Number(match.Groups[1].Value) + Fields.Number(match.Groups[2].Value) / 60)
            .ToArray();
        return angles is [var latitude, var longitude] ? (latitude, longitude) : (null, null);
    }

    [GeneratedRegex("([0-9]{1,2})[^0-9 ]{1,2} ?([0-9]{1,2})'")]
    private static partial Regex Angle();
}
