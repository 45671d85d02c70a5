using Heatworth.Files.Series.Sheets;

namespace Heatworth.Files.Series.Layouts;

/// <summary>Home Assistant's history: a row for each change of a sensor's state.</summary>
internal static class HomeAssistant
{
    public static SeriesSheet? Read(StampedTable table) =>
        table.StampHeader == "last_changed" && table.Header.Cells.Contains("state")
            ? (table with { IsLog = true }).Read("Home Assistant", isTypical: false) with
            {
                Main = "state",
                SeriesKey = "entity_id",
            }
            : null;
}
