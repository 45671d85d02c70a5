using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>The first cell of each row names it.</summary>
internal sealed record Table(IReadOnlyList<TableCell> Header, IReadOnlyList<IReadOnlyList<TableCell>> Rows) : Block
{
    public Phrase? Caption { get; init; }

    public Table Transposed()
    {
        IReadOnlyList<TableCell>[] all = [Header, .. Rows];
        TableCell[][] turned = [.. Enumerable.Range(0, Header.Count).Select(column => all.Select(row => row[column]).ToArray())];
        return this with { Header = turned[0], Rows = turned[1..] };
    }
}

/// <param name="Path">What to explain when it is clicked.</param>
internal sealed record TableCell(Phrase Text, bool IsNumber = false, string? Path = null)
{
    /// <summary>A total, or the best variant.</summary>
    public bool IsStrong { get; init; }

    /// <summary>Its row is a part of the last one above it that is not.</summary>
    public bool IsIndented { get; init; }

    /// <summary>The variant whose colour goes with it.</summary>
    public int? Colour { get; init; }

    public static implicit operator TableCell(Phrase text) => new(text);

    public static implicit operator TableCell(string text) => new(Phrase.Verbatim(text));

    public static TableCell Number(Phrase text, string? path = null) => new(text, true, path);
}
