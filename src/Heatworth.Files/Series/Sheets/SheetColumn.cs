using Heatworth.Files.Tables;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files.Series.Sheets;

/// <summary>A column of a file other than its stamps.</summary>
/// <param name="Index">The cell's index in a row.</param>
internal sealed record SheetColumn(string Name, int Index, Unit? Unit = null)
{
    /// <summary>The layout's filler: this value and any above it stand for a missing one.</summary>
    public double MissingFrom { get; init; } = double.PositiveInfinity;

    /// <summary>True where a value is the mean of the step before its stamp, although the other columns' are not.</summary>
    public bool LooksBack { get; init; }

    /// <summary>True where the values are in UTC, although the file names no zone.</summary>
    public bool IsInUtc { get; init; }

    /// <summary>The sheet's rows that belong to it, where tables stand side by side.</summary>
    public Range Rows { get; init; } = Range.All;

    /// <summary>
    /// Takes its name and unit from its header. It goes by its number where that is empty, and with it where that stands twice.
    /// </summary>
    public static SheetColumn Under(TableRow header, int index)
    {
        var (name, number) = (header[index], Say.Plain(index + 1));
        var isTwin = Array.IndexOf(header.Cells, name) != Array.LastIndexOf(header.Cells, name);
        return new(name.Length == 0 ? number : isTwin ? $"{name} #{number}" : name, index, HeaderText.UnitIn(name));
    }
}
