using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Tables;
using Heatworth.Series;

namespace Heatworth.Files.Series.Layouts;

/// <summary>
/// Open-Meteo. Every stamp has the one offset that the zone had on the day of the download, also in the other half of the year.
/// </summary>
internal static class OpenMeteo
{
    public static SeriesSheet? Read(StampedTable table)
    {
        TableRow[] preamble = [.. table.Preamble];
        var at = TableParts.IndexOf(preamble, row => row.Cells.Contains("utc_offset_seconds"));
        string Told(string name) => preamble[at + 1][Array.IndexOf(preamble[at].Cells, name)];
        if (
            at < 0
            || at + 1 == preamble.Length
            || Fields.Number(Told("utc_offset_seconds")) is not { } seconds
            || Math.Abs(seconds) > 14 * 3600
        )
        {
            return null;
        }

        // Daily values may follow the hourly ones, under a header of their own.
        var sheet = (table with { EndsAt = row => row[table.Stamps.Date] == table.StampHeader }).Read("Open-Meteo", isTypical: false);
        string? Mean(string name) => sheet.Beginning(name + " ") ?? sheet.Column(name)?.Name;
        var normal = Mean("direct_normal_irradiance");
        var weather = new SheetWeather(
            Mean("shortwave_radiation"),
            normal ?? Mean("direct_radiation"),
            Mean("diffuse_radiation"),
            normal is not null
        );
        return sheet with
        {
            Stamps = [.. sheet.Stamps.Select(stamp => stamp with { Offset = stamp.Offset ?? (int)(seconds / 60) })],
            Columns =
            [
                .. sheet.Columns.Select(column =>
                    column with
                    {
                        LooksBack = column.Name == weather.Global || column.Name == weather.Direct || column.Name == weather.Diffuse,
                    }
                ),
            ],
            Zone = TimeZones.Find(Told("timezone")),
            Main = sheet.Beginning("temperature_2m"),
            Weather = weather with { Latitude = Fields.Number(Told("latitude")), Longitude = Fields.Number(Told("longitude")) },
        };
    }
}
