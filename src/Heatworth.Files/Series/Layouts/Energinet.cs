using Heatworth.Files.Series.Sheets;
using Heatworth.Series;

namespace Heatworth.Files.Series.Layouts;

/// <summary>
/// Energinet's hourly Elspotprices and quarter-hour DayAheadPrices: newest first, areas interleaved, stamped in UTC and Danish time.
/// </summary>
internal static class Energinet
{
    public static SeriesSheet? Read(StampedTable table)
    {
        if (table.StampHeader is not ("HourUTC" or "TimeUTC" or "HourDK" or "TimeDK"))
        {
            return null;
        }

        var sheet = table.Read("Energinet", isTypical: false);
        return sheet.WithUnits(name =>
            name.Contains("Price", StringComparison.Ordinal) && name[^3..] is "EUR" or "DKK" ? name[^3..] + "/MWh" : null
        ) with
        {
            Stamps = sheet.Zone is null ? sheet.Stamps : [.. sheet.Stamps.Select(stamp => stamp with { Offset = 0 })],
            Zone = TimeZones.Find("Europe/Copenhagen"),
        };
    }
}
