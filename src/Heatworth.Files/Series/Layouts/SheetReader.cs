using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Tables;

namespace Heatworth.Files.Series.Layouts;

/// <summary>
/// Recognises a file's layout by its content. Each layout returns null, having read only the head, for a file that is not its own.
/// </summary>
internal static class SheetReader
{
    public static SeriesSheet Read(TableReader table) => Epw.Read(table) ?? Dwd.Read(table) ?? PolishMinistry.Read(table) ?? ReadAny(table);

    private static SeriesSheet ReadAny(TableReader table)
    {
        if (SpacedRows.Fit(table.Head))
        {
            table.Part(row => SpacedRows.Parted(row));
        }

        return StampedTable.Find(table) is { } stamped ? Read(stamped) : BareColumn.Read(table);
    }

    private static SeriesSheet Read(StampedTable table) =>
        Pvgis.Read(table)
        ?? OpenMeteo.Read(table)
        ?? Entsoe.Read(table)
        ?? Smard.Read(table)
        ?? Pse.Read(table)
        ?? Energinet.Read(table)
        ?? EnergyCharts.Read(table)
        ?? Tmy3.Read(table)
        ?? HomeAssistant.Read(table)
        ?? DayRows.Read(table)
        ?? SideBySide.Read(table)
        ?? PlainTable.Read(table);
}
