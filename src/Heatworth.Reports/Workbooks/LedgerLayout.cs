using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>A row of years, or a single figure, as one line of a sheet.</summary>
internal sealed record Item(Scope Scope, Term Term, Row? Row, Cell? Single);

/// <summary>Gives every row and figure of the graph a line: on its variant's sheet, or on the common one.</summary>
internal static class LedgerLayout
{
    private static readonly Phrase Totals = new("The variant as a whole", "Wariant jako całość");

    /// <summary>
    /// What the payments are made of comes first, then the payments, so that each total sums neighbours, and then what is made of them.
    /// </summary>
    private enum Stage
    {
        Ingredient,
        OwnOutlay,
        Capital,
        Running,
        Tax,
        DerivedRow,
        DerivedFigure,
    }

    public static List<Item> Place(WorkbookContext context, Sheet common, IReadOnlyDictionary<string, Sheet> variants)
    {
        var graph = context.Graph;
        var lines = graph
            .Ledgers.SelectMany(ledger => ledger.Accounts)
            .SelectMany(account => account.Lines)
            .ToDictionary(line => line.Row);
        var afterLines = new HashSet<Formula>();
        afterLines.UnionWith(
            graph.Order.Where(formula =>
                (formula is Cell { Row: { } row } && lines.ContainsKey(row)) || Array.Exists(formula.Parts, afterLines.Contains)
            )
        );

        Stage StageOf(Item item)
        {
            if (item.Row is { } row && lines.TryGetValue(row, out var line))
            {
                return line switch
                {
                    { IsOwnOutlay: true } => Stage.OwnOutlay,
                    { IsCapital: true } => Stage.Capital,
                    { Kind.Purpose: Purpose.Tax } => Stage.Tax,
                    _ => Stage.Running,
                };
            }

            return !(item.Row?.Cells ?? [item.Single!]).Any(afterLines.Contains) ? Stage.Ingredient
                : item.Row is null ? Stage.DerivedFigure
                : Stage.DerivedRow;
        }

        // Rates of return have lines of their own, which do not depend on how many there are now. A row comes after all that its last year
        // is made of.
        List<Item> items =
        [
            .. graph
                .Order.OfType<Cell>()
                .Where(cell => cell.Definition is not RateOfReturn)
                .Reverse()
                .DistinctBy(cell => (object?)cell.Row ?? cell)
                .Reverse()
                .Select(cell => new Item(cell.Scope, cell.Term, cell.Row, cell.Row is null ? cell : null)),
        ];
        foreach (var owned in items.GroupBy(item => item.Scope.Variant is { } name ? variants.GetValueOrDefault(name, common) : common))
        {
            var (sheet, general) = (owned.Key, owned.Key == common ? new("The study as a whole", "Analiza jako całość") : Totals);
            var groups = owned
                .GroupBy(item => SheetWords.HeadingOf(item.Scope) ?? general)
                .OrderBy(group =>
                    sheet != common && group.Any(item => item is { Scope.Part: not null, Row: not null }) ? 0
                    : group.Key == general ? 1
                    : 2
                );
            foreach (var group in groups)
            {
                sheet.Band(sheet.LastRow + 1, Role.Heading, Math.Max(Places.ValueColumn, context.Places.LastColumn), context.In(group.Key));
                foreach (var item in group.OrderBy(StageOf))
                {
                    Place(context, sheet, item);
                }
            }
        }

        return items;
    }

    public static bool IsMain(Term term) =>
        term == LedgerTerms.CashFlow
        || term == LedgerTerms.CumulativeCost
        || term == LedgerTerms.LifeCycleCost
        || term.Key == Criteria.CriteriaTerms.Npv.Key;

    private static void Place(WorkbookContext context, Sheet sheet, Item item)
    {
        var line = sheet.LastRow + 1;
        context.Label(sheet, line, item.Term, IsMain(item.Term) ? Role.Strong : Role.Plain);
        if (item.Row is { } row)
        {
            context.Places.Add(row, sheet[line, 1]);
        }
        else
        {
            context.Places.Add(item.Single!, sheet[line, Places.ValueColumn], item.Single!.Path, item.Term.Gauge.Scale);
        }
    }
}
