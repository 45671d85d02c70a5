using Heatworth.Formulas;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>A named formula's value and name, for a reader.</summary>
internal static class FigureText
{
    public static readonly Phrase None = new("none", "brak");

    /// <summary>With its unit, and enough digits to check the arithmetic by hand.</summary>
    public static Phrase Exact(Formula formula, string currency) =>
        formula switch
        {
            Input input => input.Show(input.Written, 10),
            { Exists: false } => None,
            Cell { Term.Gauge: var gauge } cell when gauge == Gauge.Percent => Say.Number(cell.Peek * 100, 6) + "%",
            Cell { Term.Gauge: var gauge } cell when gauge == Gauge.Years => Say.Number(cell.Peek, 5) + new Phrase(" years", " lat"),
            Cell { Term.Gauge: var gauge } cell => Say.Measured(
                gauge == Gauge.Money ? Say.Fixed(cell.Peek, 2) : Say.Number(cell.Shown, 6),
                gauge.Symbol(currency)
            ),
            _ => Say.Number(formula.Peek, 6),
        };

    /// <summary>Its label, with whose it is and its year where those differ from the figure that it is part of.</summary>
    public static Phrase Name(Formula formula, Cell? within = null)
    {
        if (formula is not Cell cell)
        {
            return formula is Input input ? input.Label : Phrase.Empty;
        }

        var owner =
            cell.Scope.Owner == within?.Scope.Owner ? ""
            : cell.Scope.Variant == within?.Scope.Variant ? cell.Scope.Part ?? cell.Scope.Owner
            : cell.Scope.Owner;
        List<Phrase> notes = owner.Length == 0 ? [] : [Phrase.Verbatim(owner)];
        if (cell.Row is not null && (within?.Row is null || within.Year != cell.Year))
        {
            notes.Add(new Phrase("year {0}", "rok {0}").With(cell.Year));
        }

        return notes.Count == 0 ? cell.Term.Label : cell.Term.Label + " [" + Phrase.Join(", ", notes) + "]";
    }
}
