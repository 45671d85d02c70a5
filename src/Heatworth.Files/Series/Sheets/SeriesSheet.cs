using Heatworth.Files.Series.Stamps;
using Heatworth.Problems;
using Heatworth.Quantities;
using NodaTime;

namespace Heatworth.Files.Series.Sheets;

/// <summary>A file whose layout is understood: a stamp for each row, and columns from which any number of series can be taken.</summary>
internal sealed record SeriesSheet(string File, string Layout, SheetColumn[] Columns, SheetRow[] Rows, Stamp[] Stamps)
{
    /// <summary>The zone of the place. Stamps without an offset are on its clock.</summary>
    public DateTimeZone? Zone { get; init; }

    public bool IsTypicalYear { get; init; }

    /// <summary>True where a stamp is the end of its step; null where the stamps themselves must show it.</summary>
    public bool? MarksEnd { get; init; } = false;

    /// <summary>The layout's own decimal mark, for a column whose numbers do not show it, as in 1.250.</summary>
    public DecimalMark Mark { get; init; }

    public char? Separator { get; init; }

    /// <summary>A web page's table, whose numbers are written as they were shown.</summary>
    public bool IsPage { get; init; }

    /// <summary>The name of the column that is meant when none is asked for.</summary>
    public string? Main { get; init; }

    /// <summary>A row is written whenever the value changes, and holds until the next.</summary>
    public bool IsLog { get; init; }

    /// <summary>The name of a column that tells several series apart, although their stamps need never clash.</summary>
    public string? SeriesKey { get; init; }

    /// <summary>What was assumed or left out in reading its rows.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    public SheetWeather Weather { get; init; } = new();

    public Place At(int row, int column = 0) => new(File, Rows[row].Line, column + 1);

    public SheetColumn? Column(string? name) => Array.Find(Columns, column => column.Name == name);

    /// <summary>The full name of the first column that begins so.</summary>
    public string? Beginning(string start) =>
        Array.Find(Columns, column => column.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase))?.Name;

    /// <summary>Gives units to columns whose headers have none.</summary>
    public SeriesSheet WithUnits(Func<string, string?> unitOf) =>
        this with
        {
            Columns =
            [
                .. Columns.Select(column =>
                    column.Unit is null && unitOf(column.Name) is { } unit ? column with { Unit = Unit.Parse(unit) } : column
                ),
            ],
        };
}
