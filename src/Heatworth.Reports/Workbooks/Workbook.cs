using Heatworth.Reports.Sections;
using Heatworth.Reports.Xlsx;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>An appraisal as a spreadsheet that works its figures out again from the inputs, by the formulas of the same graph.</summary>
internal static class Workbook
{
    public static void Write(Appraisal appraisal, Stream stream, Language language) => Package.Write(Of(appraisal, language).Book, stream);

    public static WorkbookContext Of(Appraisal appraisal, Language language)
    {
        var (context, report) = (new WorkbookContext(appraisal, language), ReportBuilder.Of(appraisal));
        var front = context.AddSheet(new("Summary", "Podsumowanie"));
        var inputs = new InputsSheet(context, context.AddSheet(new("Inputs", "Dane")));
        var common =
            context.Graph.Ledgers.Count > 0
                ? context.AddYearSheet(new("Common", "Wspólne"), new("What the variants share", "Wielkości wspólne dla wariantów"))
                : context.AddYearSheet(new("Calculation", "Obliczenia"), new("Calculation", "Obliczenia"));
        string TitleOf(string? variant) => context.Study.Variants.FirstOrDefault(other => other.Name == variant)?.Caption ?? variant ?? "";
        var ledgers = context.Graph.Ledgers.ToDictionary(
            ledger => ledger.Name,
            ledger => context.AddYearSheet(Phrase.Verbatim(ledger.Name), Phrase.Verbatim(TitleOf(ledger.Name)))
        );

        // Everything gets its place before any formula is written, as a formula may point to any of them.
        inputs.Write();
        var items = LedgerLayout.Place(context, common, ledgers);
        var search = new RateSearch(context);
        var rates = context
            .Graph.Flows.Where(flows => !flows.IsEmpty)
            .ToDictionary(flows => flows, flows => search.Add(flows, TitleOf(flows.Scope.Variant)));
        var workings = new Workings(context, common);
        items.ForEach(new LedgerCells(context, workings).Write);

        var (summary, charts) = (new SummarySheet(context, front, rates), new SheetCharts(context));
        summary.Write(report.Title);
        EditNotice.Write(context, front, inputs, workings);
        if (appraisal.Outcome is TankOutcome { Paper.Own: var tank })
        {
            charts.Add(
                front,
                ChartKind.Curves,
                TankCurveSheet.Title,
                TankSections.VolumeAxis.Title,
                tank.Finance.Npv.Term,
                [TankCurveSheet.Write(context, workings, tank)]
            );
        }

        charts.AddTo(front, summary);
        foreach (var (i, ledger) in context.Graph.Ledgers.Index())
        {
            charts.AddTo(ledgers[ledger.Name], ledger, i);
        }

        new FixedSheet(context).Write(report);
        return context;
    }
}
