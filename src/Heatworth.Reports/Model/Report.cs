using Heatworth.Files;
using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>The one description of a report, in both languages. The terminal, the HTML file and the web page all render it.</summary>
internal sealed record Report(Phrase Title, IReadOnlyList<Section> Sections)
{
    /// <summary>Null for what is shown on a screen.</summary>
    public Cover? Cover { get; init; }

    public IEnumerable<Chart> Charts => Sections.SelectMany(section => section.Blocks).OfType<Chart>();
}

/// <param name="Heading">Empty for the opening section.</param>
internal sealed record Section(string Id, Phrase Heading, IReadOnlyList<Block> Blocks)
{
    public bool StartsPage { get; init; }
}

/// <summary>A document's first page, on which its contents are listed too.</summary>
/// <param name="Kind">What sort of document it is.</param>
internal sealed record Cover(Phrase Kind, IReadOnlyList<(Phrase Label, Phrase Text)> Details, Picture? Logo)
{
    public static readonly Phrase Contents = new("Contents", "Spis treści");
}

internal abstract record Block
{
    /// <summary>For a document or a page; the terminal leaves it out.</summary>
    public bool IsDetail { get; init; }
}

/// <summary>The answer, in a sentence.</summary>
internal sealed record Verdict(Phrase Text) : Block;

internal sealed record Paragraph(Phrase Text) : Block;

internal sealed record Subheading(Phrase Text) : Block;

/// <summary>A place to sign, as a label under each dotted line.</summary>
internal sealed record Signature(IReadOnlyList<Phrase> Lines) : Block;

internal sealed record Notes(IReadOnlyList<Phrase> Items, bool AreWarnings = false) : Block;

/// <summary>The few figures that matter most.</summary>
internal sealed record KeyFigures(IReadOnlyList<KeyFigure> Items) : Block;

/// <param name="Path">What to explain when it is clicked.</param>
internal sealed record KeyFigure(Phrase Label, Phrase Value, string? Path = null);
