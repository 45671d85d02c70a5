using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series;

/// <summary>What was understood of a file. The count and the statistics are of the values as the file gives them.</summary>
/// <param name="Columns">Every column of numbers, for picking another.</param>
internal sealed record SeriesSummary(TimeSeries Series, int Count, double Mean, double Min, double Max, IReadOnlyList<string> Columns)
{
    private const int GapsNamed = 5;

    /// <summary>A long gap is an error only to a study of that year, so here it is a warning.</summary>
    public IReadOnlyList<Problem> Warnings =>
        [
            .. Series.Warnings,
            .. Series
                .Gaps.Where(gap => !gap.IsFilled)
                .Take(GapsNamed)
                .Select(gap => new Problem(
                    ProblemKind.MissingValues,
                    Series.Place,
                    new Phrase(
                        "there are no values from {0} to {1}, which is too long to fill; add them before using that year in a study",
                        "brakuje wartości od {0} do {1}, a to za długo, by je uzupełnić; dopisz je, zanim użyjesz tego roku w analizie"
                    ).With(Series.Show(gap.From), Series.ShowEnd(gap.To) + Series.ClockName)
                )),
            .. Series.ByCurrency.Take(1).Select(_ => new Problem(
                ProblemKind.InvalidUnit,
                Series.Place,
                new Phrase(
                    "the prices are in {0}, so these figures mix them; a study converts each by its exchange rate",
                    "ceny są w {0}, więc te liczby je mieszają; analiza przelicza każdą według jej kursu"
                ).With(string.Join(", ", Series.ByCurrency.Select(part => part.Unit)))
            )),
        ];

    public ResultMap Result =>
        new()
        {
            { "layout", Series.Layout },
            { "column", Series.Column },
            { "unit", Series.Unit?.Symbol },
            { "count", Count },
            { "step_minutes", Series.StepMinutes },
            { "mean", Mean },
            { "min", Min },
            { "max", Max },
            { "start", Series.Show(Series.Start) },
            { "end", Series.ShowEnd(Series.End) },
            { "zone", Series.Zone?.Id },
            { "typical_year", Series.IsTypicalYear },
            {
                "gaps",
                new ResultList(
                    Series.Gaps.Select(gap => new ResultMap
                    {
                        { "from", Series.Show(gap.From) },
                        { "to", Series.ShowEnd(gap.To) },
                        { "filled", gap.IsFilled },
                    })
                )
            },
            { "columns", new ResultList(Columns.Select(name => (ResultValue)name)) },
            { "warnings", new ResultList(Warnings.Select(warning => (ResultValue)Phrase.Each(warning.In))) },
            { "problems", new ResultList(Warnings.Select(ResultMap.Of)) },
        };
}
