using Heatworth.Files.Series.Sheets;
using Heatworth.Quantities;
using Heatworth.Series;

namespace Heatworth.Files.Series.Layouts;

/// <summary>
/// SMARD in German or English, as CSV or xlsx, in German local time. Its column of ends is wrong at clock changes, and is not read.
/// </summary>
internal static class Smard
{
    public static SeriesSheet? Read(StampedTable table)
    {
        // Anybody's table may have such stamps, so SMARD's own words must be there too.
        string[] words = ["auflösung", "resolution", "SMARD", "Luxemburg", "Luxembourg"];
        var isGerman = table.Header.Cells is ["Datum von", "Datum bis", ..] or ["Datum", "Anfang" or "Uhrzeit", ..];
        var isEnglish = table.Header.Cells is ["Start date", "End date", ..] or ["Date", "Start" or "Time of day", ..];
        return
            (isGerman || isEnglish)
            && table
                .Preamble.SelectMany(row => row.Cells)
                .Any(cell => words.Any(word => cell.Contains(word, StringComparison.OrdinalIgnoreCase)))
            ? table.Read("SMARD", isTypical: false) with
            {
                Zone = TimeZones.Find("Europe/Berlin"),
                Mark = isGerman ? DecimalMark.Comma : DecimalMark.Point,
            }
            : null;
    }
}
