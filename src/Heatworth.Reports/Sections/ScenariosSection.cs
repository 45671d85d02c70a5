using Heatworth.Decisions;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

internal static class ScenariosSection
{
    public static Section Of(Answers answers)
    {
        var heading = new Phrase("Scenarios", "Scenariusze");
        if (answers.Scenarios.Count == 0)
        {
            return new("scenarios", heading, []);
        }

        var (outcome, npv) = (answers.Outcome, Phrase.Verbatim("NPV"));
        Outcome[] cases = [outcome, .. answers.Scenarios.Select(scenario => scenario.Outcome)];
        Phrase[] names =
        [
            new("as given", "dane z analizy"),
            .. answers.Scenarios.Select(scenario => Phrase.Verbatim(KeyText.Spaced(scenario.Name))),
        ];
        double NpvOf(Contender contender, Outcome of) =>
            of.Contenders.Zip(Variation.NpvsOf(of)).FirstOrDefault(pair => pair.First.Name == contender.Name).Second?.Peek ?? double.NaN;
        BarSeries[] rows =
        [
            .. outcome
                .Contenders.Where(contender => contender.Path.Length > 0)
                .Index()
                .Where(pair => !pair.Item.IsReference || outcome.Contenders.Count == 1)
                .Select(pair => new BarSeries(pair.Item.Title, pair.Index, [.. cases.Select(of => NpvOf(pair.Item, of))])),
        ];
        double[] all = [.. rows.SelectMany(row => row.Values)];
        var (money, scale) = (MoneyScale.ForTable(all, outcome.Study.Currency), MoneyScale.ForAxis(all, outcome.Study.Currency));
        var table = new Table(
            ["", .. names.Select(name => (TableCell)name)],
            [
                .. rows.Select(row =>
                    (IReadOnlyList<TableCell>)
                        [
                            new(row.Name) { Colour = row.Colour },
                            .. row.Values.Select(value =>
                                double.IsFinite(value) ? RunMethod.Scenario.Cell(money.Show(value)) : Figures.Blank
                            ),
                        ]
                ),
                [
                    new(new("The best", "Najlepszy")) { IsStrong = true },
                    .. cases.Select(of => TableCell.Number(of.Best is { } best ? best.Title : FigureText.None) with { IsStrong = true }),
                ],
            ]
        )
        {
            Caption = money.Titled(npv),
        };
        var bars = new Bars(
            "scenarios",
            new("NPV in each scenario", "NPV w każdym scenariuszu"),
            new(scale.Titled(npv)),
            names,
            [.. rows.Select(row => row with { Values = scale.Scaled(row.Values) })]
        )
        {
            IsDetail = true,
        };
        return new("scenarios", heading, [table, bars]);
    }
}
