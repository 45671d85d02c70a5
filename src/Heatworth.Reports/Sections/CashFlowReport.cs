using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

internal static class CashFlowReport
{
    public static Report Of(CashFlowOutcome flows, string name)
    {
        var figures = new Figures("", new(1, Phrase.Empty));
        var npv = Say.Fixed(flows.Npv.Peek, Math.Abs(flows.Npv.Peek) < 1000 ? 2 : 0);
        var verdict = (
            flows.DiscountedPayback.Exists
                ? new Phrase("At {0} these flows pay: their NPV is {1}.", "Przy stopie {0} te przepływy się opłacają: NPV wynosi {1}.")
                : new(
                    "At {0} these flows never pay back: their NPV is {1}.",
                    "Przy stopie {0} te przepływy nigdy się nie zwracają: NPV wynosi {1}."
                )
        ).With(Say.Number(flows.Rate.Peek * 100) + "%", npv);
        var table = new Table(
            ["", ""],
            [
                [
                    new Phrase("Flows read, from year 0", "Liczba przepływów, od roku 0"),
                    TableCell.Number(Say.Fixed(flows.NpvByYear.Cells.Count)),
                ],
                [CriteriaTerms.Npv.Label, TableCell.Number(npv)],
                [CriteriaTerms.Irr.Label, ComparisonSection.Rates(flows.Returns, Scope.Study)],
                figures.Row(CriteriaTerms.DiscountedPayback, [flows.DiscountedPayback]),
                figures.Row(CriteriaTerms.SimplePayback, [flows.Returns.SimplePayback]),
            ]
        );
        var plot = new Plot(
            "npv",
            new("NPV by year", "NPV w kolejnych latach"),
            new(new("Year", "Rok")),
            new(CriteriaTerms.Npv.Label),
            [CurvesSection.TraceOf(CriteriaTerms.Npv.Label, 0, flows.NpvByYear, figures.Money)]
        );
        return new(
            Phrase.Verbatim(name),
            [
                new(
                    "cashflow",
                    Phrase.Empty,
                    [new Verdict(verdict), table, .. flows.Returns.RateNote is { } note ? [new Notes([note])] : Array.Empty<Block>(), plot]
                ),
            ]
        );
    }
}
