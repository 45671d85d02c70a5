using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Text;

internal enum Emphasis
{
    None,
    Heading,
    Verdict,
    Faint,
}

internal sealed record TextLine(string Text, Emphasis Emphasis = Emphasis.None);

/// <summary>A report, or an explanation, as lines of at most 80 columns.</summary>
internal static class TextReport
{
    private static readonly TextLine Blank = new("");

    public static IEnumerable<TextLine> Of(Report report, Language language) =>
        [
            .. Wrapped(report.Title, language, Emphasis.Heading),
            .. report
                .Sections.Where(section => section.Blocks.Any(block => !block.IsDetail))
                .SelectMany(section =>
                    (section.Heading == Phrase.Empty ? [] : Heading(section.Heading, language)).Concat(
                        section.Blocks.Where(block => !block.IsDetail).SelectMany(block => Of(block, language).Prepend(Blank))
                    )
                ),
        ];

    public static IEnumerable<TextLine> Of(Explanation explanation, Language language) =>
        [
            .. Wrapped(Figures.Capital(explanation.Name) + ": " + explanation.Value, language, Emphasis.Verdict),
            .. explanation
                .Formula.In(language)
                .Split('\n')
                .SelectMany(line => TextLayout.Hanging("  ", line))
                .Select(line => new TextLine(line)),
            .. explanation.Source is { } source ? Wrapped(new Phrase("  Follows ", "  Według: ") + source, language, Emphasis.Faint) : [],
            .. explanation.Parts.Count > 0 ? [Blank] : Array.Empty<TextLine>(),
            // A path is not wrapped, so that it can be copied into the next command.
            .. explanation.Parts.SelectMany(part =>
                TextLayout
                    .Hanging("  ", $"{part.Name.In(language)}: {part.Value.In(language)}")
                    .Select(line => new TextLine(line))
                    .Append(new("    " + TextLayout.Printable(part.Path), Emphasis.Faint))
            ),
        ];

    private static IEnumerable<TextLine> Heading(Phrase heading, Language language) =>
        [Blank, .. Wrapped(Phrase.Each(each => heading.In(each).ToUpperInvariant()), language, Emphasis.Heading)];

    private static IEnumerable<TextLine> Of(Block block, Language language) =>
        block switch
        {
            Verdict verdict => Wrapped(verdict.Text, language, Emphasis.Verdict),
            Subheading heading => Wrapped(heading.Text, language, Emphasis.Heading),
            Paragraph paragraph => Wrapped(paragraph.Text, language),
            Notes notes => Plain(notes.Items.SelectMany(note => TextLayout.Hanging("- ", note.In(language)))),
            KeyFigures key => Of(
                new Table(["", ""], [.. key.Items.Select(item => (IReadOnlyList<TableCell>)[item.Label, TableCell.Number(item.Value)])]),
                language
            ),
            Table table =>
            [
                .. table.Caption is { } caption ? Wrapped(caption, language) : [],
                .. Plain(new TextTable(table, language).Lines()),
            ],
            Plot plot => Plain(TextPlot.Lines(plot, language)),
            Bars bars => [.. Wrapped(bars.Title, language), .. Plain(TextBars.Lines(bars, language))],
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static IEnumerable<TextLine> Plain(IEnumerable<string> lines) => lines.Select(line => new TextLine(line));

    private static IEnumerable<TextLine> Wrapped(Phrase text, Language language, Emphasis emphasis = Emphasis.None) =>
        TextLayout.Wrap(text.In(language), TextLayout.Width).Select(line => new TextLine(line, emphasis));
}
