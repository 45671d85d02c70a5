using Heatworth.Ledgers;

namespace Heatworth.Files.Tables;

/// <summary>A row with at least one cell. Its cells are trimmed, and empty ones at its end are dropped.</summary>
/// <param name="Line">The line of a text file, or the row of a sheet, from 1.</param>
/// <param name="Stored">In a workbook, which cells were stored as numbers and so say nothing of the decimal mark in its texts.</param>
internal readonly record struct TableRow(int Line, string[] Cells, bool[]? Stored = null)
{
    public int Count => Cells.Length;

    /// <summary>Empty beyond the last cell.</summary>
    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";

    public bool IsStoredNumber(int column) => Stored is not null && (uint)column < (uint)Stored.Length && Stored[column];

    /// <summary>Null where every cell is empty.</summary>
    public static TableRow? Of(int line, string[] cells, bool[]? stored = null)
    {
        var count = cells.Length;
        while (count > 0 && cells[count - 1].Length == 0)
        {
            count--;
        }

        return count == 0 ? null : new(line, count == cells.Length ? cells : cells[..count], stored);
    }
}
