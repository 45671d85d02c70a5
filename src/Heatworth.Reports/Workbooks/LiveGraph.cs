using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Results;

namespace Heatworth.Reports.Workbooks;

/// <summary>What a change to an input does in the workbook.</summary>
internal enum Liveness
{
    /// <summary>Every figure follows it.</summary>
    Live,

    /// <summary>The formulas follow it, but a simulation or a search that rests on it stays as it was.</summary>
    Partial,

    /// <summary>The sheets cannot follow it.</summary>
    Fixed,
}

/// <summary>The part of the formula graph that a workbook holds, and how far each part of it can be trusted after an edit.</summary>
internal sealed class LiveGraph
{
    private readonly HashSet<Formula> used;
    private readonly HashSet<Formula> grounds;
    private readonly HashSet<Formula> perishable = [];
    private readonly HashSet<Formula> wordy = [];

    public LiveGraph(Appraisal appraisal)
    {
        var outcome = appraisal.Outcome;
        Ledgers = outcome is Comparison comparison ? [.. comparison.Variants.Select(variant => variant.Ledger)] : [];
        Figures =
        [
            .. appraisal
                .Result.Descendants()
                .Where(found => found.Value is ResultFigure)
                .Select(found => KeyValuePair.Create(found.Key, ((ResultFigure)found.Value).Cell)),
        ];
        Flows = [.. outcome.Headlines().Select(headline => headline.Flows).OfType<Row>()];
        Formula[] npvs = [.. outcome.Contenders.Select(contender => contender.Npv)];
        Row[] rows =
        [
            .. Ledgers.SelectMany(ledger =>
                ledger.Accounts.SelectMany(account => account.Lines.Select(line => line.Row)).Append(ledger.CashFlow)
            ),
            .. Flows,
        ];
        // A figure that is nothing whatever the inputs, such as the tax of an untaxed study, needs no line.
        var figures = Figures.Select(figure => figure.Value).Where(cell => cell.Definition != Formula.Zero || cell.Row is not null);
        Order = WithWholeRows([
            .. rows.SelectMany(row => row.Cells),
            .. figures,
            .. npvs,
            .. outcome.Study.Requirements.Select(rule => rule.Margin),
            .. outcome.Cautions(),
        ]);
        used = [.. Order];

        // A finding that the NPV rests on is kept as it is. One that was searched for on live figures is true only of these inputs.
        var behindNpv = Graph.InOrder(npvs, IsFound).ToHashSet();
        var findings = Order
            .Where(IsFound)
            .ToLookup(finding =>
                !behindNpv.Contains(finding) && Graph.InOrder(finding.Parts).Exists(part => part is Input { IsFixed: false })
            );
        grounds = [.. Graph.InOrder(findings[false].SelectMany(finding => finding.Parts))];
        perishable.UnionWith(findings[true]);
        foreach (var formula in Order)
        {
            var parts = IsFound(formula) ? [] : formula.Parts;
            if (formula is Cell { Term.IsPickedByValue: true } || Array.Exists(parts, perishable.Contains))
            {
                perishable.Add(formula);
            }

            if (
                formula is RateOfReturn or Finding { Exists: false } or Cell { Exists: false }
                || perishable.Contains(formula)
                || Array.Exists(parts, wordy.Contains)
            )
            {
                wordy.Add(formula);
            }
        }
    }

    public IReadOnlyList<Ledger> Ledgers { get; }

    /// <summary>The result's figures, by their paths in it.</summary>
    public IReadOnlyList<KeyValuePair<string, Cell>> Figures { get; }

    /// <summary>Rows whose rates of return are wanted, whether or not they have any now.</summary>
    public IReadOnlyList<Row> Flows { get; }

    /// <summary>Parts before what is made of them.</summary>
    public List<Formula> Order { get; }

    /// <summary>Found by a simulation or a search, which no sheet can redo.</summary>
    public static bool IsFound(Formula formula) => formula is Finding and not RateOfReturn;

    /// <summary>It holds only for the inputs as they are, so it gives way to words when any of them changes.</summary>
    public bool IsPerishable(Formula formula) => perishable.Contains(formula);

    /// <summary>For some inputs it does not exist, and its cell then holds words.</summary>
    public bool MayBeWords(Formula formula) => wordy.Contains(formula);

    public Liveness LivenessOf(Input? input) =>
        input is null || !used.Contains(input) || grounds.Contains(input) || (input.IsFixed && input.IsWhole) ? Liveness.Fixed
        : input.IsFixed ? Liveness.Partial
        : Liveness.Live;

    /// <summary>One year of a row brings in all its years.</summary>
    private static List<Formula> WithWholeRows(List<Formula> roots)
    {
        var rows = new HashSet<Row>();
        while (true)
        {
            var (order, count) = (Graph.InOrder(roots, IsFound), roots.Count);
            roots.AddRange(order.OfType<Cell>().Select(cell => cell.Row).OfType<Row>().Where(rows.Add).SelectMany(row => row.Cells));
            if (roots.Count == count)
            {
                return order;
            }
        }
    }
}
