using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Sections;
using Heatworth.Reports.Xlsx;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>
/// The result's single figures, with a column for each variant. Every one only points to the cell where it is worked out.
/// </summary>
internal sealed class SummarySheet(WorkbookContext context, Sheet sheet, IReadOnlyDictionary<Row, RateCells> rates)
{
    public const int HeaderRow = 3;
    private const int FirstColumn = 3;
    private const int LeastColumns = 6;
    private const int ColumnWidth = 17;
    private static readonly Phrase Unmet = new("demand unmet", "niedobór ciepła");
    private static readonly Phrase NotToStay = new("may not stay", "nie może pozostać");

    private static readonly Phrase TwoTotals = new(
        "The life-cycle cost is discounted to the day of commissioning, and decides the choice. "
            + "The discounted total cost is the same sum moved back to the start of building.",
        "Koszt w cyklu życia jest zdyskontowany na dzień uruchomienia i to on decyduje o wyborze. "
            + "Zdyskontowany koszt całkowity to ta sama suma sprowadzona na początek budowy."
    );

    private readonly IReadOnlyList<Contender> variants = context.Study.Variants.Count > 0 ? context.Appraisal.Outcome.Contenders : [];

    public int Columns => Math.Max(LeastColumns, FirstColumn - 1 + variants.Count);

    /// <summary>The lines that give where the money goes, for a chart.</summary>
    public List<int> CostLines { get; } = [];

    public Strip Across(int row) => new(sheet[row, FirstColumn], sheet[row, FirstColumn + variants.Count - 1]);

    /// <summary>The cell with a variant's title; null for what is no variant.</summary>
    public Address? TitleOf(string? variant) => IndexOf(variant) is >= 0 and var index ? sheet[HeaderRow, FirstColumn + index] : null;

    public int IndexOf(string? variant) => variants.Select(other => other.Name).ToList().IndexOf(variant ?? "");

    public void Write(Phrase title)
    {
        (sheet.Widths, sheet.Frozen) = ([52, 11, ColumnWidth], (HeaderRow, 0));
        sheet.IsWide = Columns > LeastColumns + 2;
        sheet.Paragraph(1, LeastColumns, context.In(title), Role.Title);
        sheet.Band(HeaderRow, Role.Header, Columns, "", context.In(SheetWords.Unit));
        string[] titles = variants.Count == 0 ? [context.In(SheetWords.Value)] : [.. variants.Select(variant => context.In(variant.Title))];
        foreach (var (i, name) in titles.Index())
        {
            sheet.Set(HeaderRow, FirstColumn + i, name, new(Role.Header) { IsRight = true, Wraps = true });
        }

        sheet.Heights[HeaderRow] = 4 + (13 * Math.Min(6, Math.Ceiling(titles.Max(name => name.Length) / (ColumnWidth - 3.0))));
        if (variants.Count > 1)
        {
            WriteChoice();
        }

        foreach (var note in WarningNotes.BesideVerdict(context.Appraisal).Concat(AssumptionNotes.Of(context.Appraisal)))
        {
            sheet.Paragraph(sheet.LastRow + 1, LeastColumns, context.In(note), Role.Alarm);
        }

        // Lists, and figures that belong under no variant's column, stay on their own sheets.
        var figures = context
            .Graph.Figures.Where(figure =>
                figure.Value is { Row: null, Definition: not RateOfReturn, Scope: var scope }
                && (variants.Count == 0 || scope is { Variant: not null, Part: null })
                && (figure.Value.Term.Label == CriteriaTerms.Irr.Label || !char.IsAsciiDigit(figure.Key[figure.Key.LastIndexOf('.') + 1]))
            )
            .Select(figure => figure.Value)
            .Distinct();
        var general = new Phrase("Main figures", "Główne wyniki");
        foreach (
            var group in figures
                .GroupBy(cell => SheetWords.HeadingOf(cell.Scope) ?? general)
                .OrderBy(group => group.Any(cell => cell.Term == CriteriaTerms.Npv) ? 0 : 1)
        )
        {
            sheet.Band(sheet.LastRow + 1, Role.Heading, Columns, context.In(group.Key));
            foreach (
                var same in group
                    .GroupBy(cell => (cell.Term.Key, cell.Term.Label, cell.Scope.Variant is null ? cell.Path : ""))
                    .Where(same => same.Any(cell => cell.Definition != Formula.Zero))
            )
            {
                Write([.. same]);
            }
        }

        foreach (var note in variants.Count > 0 ? [TwoTotals, MoneySections.VatNote(context.Study)] : Array.Empty<Phrase>())
        {
            sheet.Paragraph(sheet.LastRow + 1, LeastColumns, context.In(note));
        }

        if (context.Appraisal.Problems.Count > 0)
        {
            var warning = new Phrase(
                "The study has warnings ({0}); read them on the sheet “{1}”.",
                "Analiza ma ostrzeżenia ({0}); przeczytaj je w arkuszu „{1}”."
            );
            sheet.Paragraph(
                sheet.LastRow + 2,
                LeastColumns,
                context.In(warning.With(context.Appraisal.Problems.Count, FixedSheet.Name)),
                Role.Alarm
            );
        }
    }

    private void Write(Cell[] cells)
    {
        var (row, term) = (sheet.LastRow + 1, cells[0].Term);
        var role = LedgerLayout.IsMain(term) ? Role.Strong : Role.Plain;
        context.Label(sheet, row, term, role);
        var isFixed = cells.Any(cell => cell.Definition is Finding || context.Graph.IsPerishable(cell));
        if (isFixed)
        {
            sheet.Set(row, 1, context.In(Model.Figures.Capital(term.Label) + " (" + SheetWords.Fixed + ")"));
        }

        var style = Notation.StyleOf(term, cells.Select(cell => cell.Peek), isFixed ? Role.Fixed : role);
        foreach (var cell in cells)
        {
            sheet.Set(
                row,
                FirstColumn + Math.Max(0, IndexOf(cell.Scope.Variant)),
                context.ValueOf(cell),
                style,
                context.Places.Has(cell) ? context.Places[cell].Name : null
            );
        }

        CostLines.AddRange(cells[0].Scope.Path.EndsWith(".present_values", StringComparison.Ordinal) ? [row] : []);
        if (term == CriteriaTerms.Npv && rates.Count > 0)
        {
            WriteRates(found => found.Rate);
            WriteRates(found => found.Kind);
        }
    }

    private void WriteRates(Func<RateCells, Address> pick)
    {
        var row = sheet.LastRow + 1;
        foreach (var (flows, found) in rates)
        {
            var source = pick(found);
            var given = source.Sheet.Find(source.Row, source.Column)!;
            sheet.Set(row, 1, source.Sheet.Find(source.Row, 1)!.Value);
            sheet.Set(row, FirstColumn + Math.Max(0, IndexOf(flows.Scope.Variant)), given.Value, given.Style, source.From(sheet));
        }
    }

    /// <summary>The first of the eligible with the highest NPV is the best, as in the result.</summary>
    private void WriteChoice()
    {
        var (bestRow, row) = (sheet.LastRow + 1, sheet.LastRow + 2);
        context.Label(sheet, row, CriteriaTerms.Npv with { Label = new("NPV by which it is chosen", "NPV, według której go wybrano") });
        var style = Notation.StyleOf(CriteriaTerms.Npv, []);
        foreach (var (i, variant) in variants.Index())
        {
            sheet.Set(
                row,
                FirstColumn + i,
                variant.MayBeBest ? variant.Npv.Peek : context.In(variant.IsEligible ? NotToStay : Unmet),
                variant.MayBeBest ? style : style with { Role = Role.Fixed },
                variant.MayBeBest && context.Places.Has(variant.Npv) ? context.Places[variant.Npv].Name : null
            );
        }

        var (npvs, titles, best) = (Across(row).From(sheet), Across(HeaderRow).From(sheet), context.Appraisal.Outcome.Best);
        var words = context.In(new("Best variant: ", "Najlepszy wariant: "));
        sheet.Paragraph(
            bestRow,
            LeastColumns,
            words + context.In(best?.Title ?? FigureText.None),
            Role.Strong,
            best is null ? null : $"{Notation.Quoted(words)}&INDEX({titles},MATCH(MAX({npvs}),{npvs},0))"
        );
        context.Book.AddName("best_variant", sheet[bestRow, 1]);
    }
}
