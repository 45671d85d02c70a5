using Heatworth.Decisions;
using Heatworth.Reports.Model;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

internal static class SizingSection
{
    public static Section Of(Answers answers)
    {
        var optima = answers.Sizing?.Optima ?? [];
        var table = new Table(
            ["", new Phrase("Optimum", "Wartość optymalna"), new Phrase("Searched from", "Szukano od"), new Phrase("to", "do")],
            [
                .. optima.Select(optimum =>
                    (IReadOnlyList<TableCell>)
                        [
                            Figures.Capital(optimum.Lever.Name),
                            RunMethod.Optimum.Cell(
                                optimum.Lever.Lead.Show(optimum.Value)
                                    + (optimum.IsOnBound ? new Phrase(" (on a bound)", " (na granicy)") : Phrase.Empty)
                            ) with
                            {
                                IsStrong = true,
                            },
                            RunMethod.Optimum.Cell(optimum.Lever.Lead.Show(optimum.Range.Least)),
                            RunMethod.Optimum.Cell(optimum.Lever.Lead.Show(optimum.Range.Most)),
                        ]
                ),
            ]
        );
        var note =
            new Phrase(
                "Every other figure describes the study at this optimum.",
                "Wszystkie pozostałe wartości opisują analizę w tym optimum."
            )
            + (
                optima.Any(optimum => optimum.Costs.Any(double.IsNaN))
                    ? new Phrase(
                        " A curve has no points where heat would be left unmet.",
                        " Krzywa nie ma punktów tam, gdzie zabrakłoby ciepła."
                    )
                    : Phrase.Empty
            );
        return new(
            "sizing",
            new("The best size", "Najlepsza wielkość"),
            optima.Count == 0
                ? []
                :
                [
                    table,
                    new Paragraph(note),
                    .. optima.Index().Where(pair => double.IsFinite(pair.Item.Cost)).Select(pair => Curve(pair.Item, pair.Index, answers)),
                ]
        );
    }

    private static Plot Curve(Optimum optimum, int index, Answers answers)
    {
        var scale = MoneyScale.ForAxis(optimum.Costs, answers.Outcome.Study.Currency);
        var points = optimum.Sizes.Zip(optimum.Costs).Where(point => double.IsFinite(point.Second)).ToArray();
        var (name, cost) = (
            Figures.Capital(optimum.Lever.Name),
            new Phrase("Discounted cost less any revenue", "Zdyskontowany koszt po odjęciu przychodów")
        );
        var colour = answers
            .Outcome.Contenders.Where(contender => contender.Path.Length > 0)
            .TakeWhile(contender => optimum.Owner is not null && contender.Name != optimum.Owner.Name)
            .Count();
        return new(
            index == 0 ? "sizing" : $"sizing-{index + 1}",
            new Phrase("Cost against {0}", "Koszt a {0}").With(optimum.Lever.Name),
            new(optimum.Lever.Unit.Length == 0 ? name : name + ", " + Say.Unit(optimum.Lever.Unit)),
            new(scale.Titled(cost)),
            [new(cost, colour, [.. points.Select(point => point.First)], scale.Scaled(points.Select(point => point.Second)))]
        )
        {
            Markers = [new(optimum.Value, optimum.Cost / scale.Divisor, optimum.Lever.Lead.Show(optimum.Value))],
        };
    }
}
