using Heatworth.Formulas;
using Heatworth.Quantities;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>Puts figures into tables: labels with their units, and values rounded for their kind.</summary>
internal sealed class Figures(string currency, MoneyScale money)
{
    public static readonly TableCell Blank = TableCell.Number(Phrase.Verbatim("–"));

    public MoneyScale Money => money;

    /// <summary>Sums are not rounded to four digits, so that their differences can be checked.</summary>
    public bool AreSumsWhole { get; init; }

    /// <summary>Scaled to suit these figures' sums of money.</summary>
    public static Figures For(IEnumerable<Cell?> cells, string currency) =>
        new(
            currency,
            MoneyScale.ForTable(cells.OfType<Cell>().Where(cell => cell.Term.Gauge == Gauge.Money).Select(cell => cell.Peek), currency)
        );

    /// <summary>The same, with every sum to the last whole unit.</summary>
    public static Figures Whole(IEnumerable<Cell?> cells, string currency) =>
        new(currency, For(cells, currency).Money) { AreSumsWhole = true };

    public static Phrase Capital(Phrase text) =>
        Phrase.Each(language => text.In(language) is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "");

    /// <summary>A figure on its own, with its unit.</summary>
    public static Phrase Spoken(Cell cell, string currency) =>
        !cell.Exists ? Missing(cell)
        : cell.Term.Gauge == Gauge.Money ? Say.Money(cell.Peek, currency)
        : cell.Term.Gauge == Gauge.Years ? Say.Years(cell.Peek)
        : cell.Term.Gauge == Gauge.Percent ? Say.Percent(cell.Peek)
        : Say.Measured(Plain(cell), cell.Term.Gauge.Symbol(currency));

    public static KeyFigure Key(Cell cell, string currency) => new(Capital(cell.Term.Label), Spoken(cell, currency), cell.Path);

    public Phrase Label(Term term) =>
        Capital(
            term.Gauge == Gauge.Money ? money.Titled(term.Label)
            : term.Gauge == Gauge.Years ? term.Label + new Phrase(", years", ", lata")
            : term.Gauge == Gauge.Percent || term.Gauge.Pattern.Length == 0 ? term.Label
            : term.Label + ", " + Say.Unit(term.Gauge.Symbol(currency))
        );

    public TableCell Of(Cell? cell) =>
        cell is null
            ? Blank
            : TableCell.Number(
                !cell.Exists ? Missing(cell)
                    : cell.Term.Gauge == Gauge.Money ? AreSumsWhole ? money.Whole(cell.Peek) : money.Show(cell.Peek)
                    : cell.Term.Gauge == Gauge.Years ? Say.Fixed(cell.Peek, 1)
                    : cell.Term.Gauge == Gauge.Percent ? Say.Percent(cell.Peek)
                    : Plain(cell),
                cell.Path
            );

    /// <summary>A row for one term: its label, then each owner's figure.</summary>
    public IReadOnlyList<TableCell> Row(Term term, IEnumerable<Cell?> cells) => [Label(term), .. cells.Select(Of)];

    /// <summary>A row for each term, from owners that list their figures in the same order. A shorter list ends in blanks.</summary>
    public IEnumerable<IReadOnlyList<TableCell>> Rows(IReadOnlyList<IReadOnlyList<Cell>> owners) =>
        owners.MaxBy(cells => cells.Count)!.Select((cell, row) => Row(cell.Term, owners.Select(cells => cells.ElementAtOrDefault(row))));

    public static Phrase Missing(Cell cell) =>
        cell.Term.Key.Contains("payback", StringComparison.Ordinal) ? new("never", "nigdy") : FigureText.None;

    private static Phrase Plain(Cell cell) =>
        cell.Term.Gauge.IsWhole ? Say.Fixed(cell.Shown)
        : cell.Term.Gauge == Gauge.Number ? Say.Fixed(cell.Shown, Math.Abs(cell.Shown) < 100 ? 2 : 0)
        : Math.Abs(cell.Shown) is >= 1000 or 0 || (cell.Term.Gauge == Gauge.Hours && cell.Shown >= 24)
            ? Say.Fixed(Say.Significant(cell.Shown, 4))
        : Math.Abs(cell.Shown) >= 0.1 ? Say.Fixed(cell.Shown, Math.Abs(cell.Shown) < 1 ? 2 : 1)
        : Say.Number(Math.Round(cell.Shown, 6), 2);
}
