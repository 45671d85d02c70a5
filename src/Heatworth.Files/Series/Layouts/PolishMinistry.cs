using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Tables;
using Heatworth.Quantities;

namespace Heatworth.Files.Series.Layouts;

/// <summary>
/// The Polish ministry's typical meteorological years, with or without rows above them. Hours run from 0 to 23, and no zone is named.
/// </summary>
internal static class PolishMinistry
{
    private static readonly string[] Names =
    [
        "N",
        "M",
        "D",
        "H",
        "DBT",
        "RH",
        "HR",
        "WS",
        "WD",
        "ITH",
        "IDH",
        "ISH",
        "TSKY",
        "N_0",
        .. from tilt in "30 45 60 90".Split(' ') from facing in "N NE E SE S SW W NW".Split(' ') select $"{facing}_{tilt}",
    ];

    public static SeriesSheet? Read(TableReader table)
    {
        var first = TableParts.IndexOf(table.Head, row =>
            Fields.Spaced(row) is { Cells: ["1", "1", "1", "0", ..] } spaced && spaced.Count == Names.Length
        );
        if (first < 0)
        {
            return null;
        }

        var builder = new SheetBuilder(table.Name, 1);
        foreach (var row in table.Rows(first).Select(Fields.Spaced))
        {
            var stamp = row.Count == Names.Length ? Fields.Typical(row, 1, firstHour: 0) : null;
            builder.Add(row, stamp ?? throw Fields.Broken(table, row, Names.Length));
        }

        return builder.Build("Polish typical year", Names.Select(Column).Skip(4), isTypical: true) with
        {
            Mark = table.Separator is ';' or '\t' ? DecimalMark.Unknown : DecimalMark.Point,
            Main = "DBT",
            Weather = new("ITH", "IDH", "ISH") { SunShiftMinutes = -30 },
        };
    }

    // The radiation peaks where the stamps, read as UTC, put solar noon.
    private static SheetColumn Column(string name, int index) =>
        name switch
        {
            "DBT" or "TSKY" => new(name, index, Unit.Parse("°C")),
            "RH" or "HR" or "WS" or "WD" => new(name, index),
            _ => new(name, index, Unit.Parse("W/m2")) { IsInUtc = true },
        };
}
