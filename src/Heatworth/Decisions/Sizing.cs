using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <param name="Owner">The contender that it sizes; null for an input that all share.</param>
/// <param name="Costs">
/// Discounted cost less revenue at each of the sizes, the other inputs being at their optimum; NaN where heat is left unmet.
/// </param>
internal sealed record Optimum(Lever Lever, SizingRange Range, Contender? Owner, double Value, double Cost, double[] Sizes, double[] Costs)
{
    public bool IsOnBound => Math.Min(Value - Range.Least, Range.Most - Value) <= 1e-4 * (Range.Most - Range.Least);

    /// <summary>The sizes of the curve that cost the same as the optimum, where they span a part of the range worth telling.</summary>
    public (double From, double To)? Ties =>
        Sizes.Where((_, i) => Math.Abs(Costs[i] - Cost) <= 1e-10 * Math.Abs(Cost)).ToArray() is [var from, .., var to]
        && to - from > (Range.Most - Range.Least) / 50
            ? (from, to)
            : null;
}

/// <summary>
/// The values of one to four inputs with the least cost net of revenue. A variant's own inputs are chosen for that variant, or for the
/// best of those that take them over; where an input is shared, all are chosen for whichever variant is then the best.
/// </summary>
internal sealed class Sizing
{
    private const int CurveSteps = 24;
    private readonly IReadOnlyList<SizingRange> ranges;
    private readonly Variation variation;

    /// <summary>For each input, the contenders of which the best decides it. Inputs with the same array are searched together.</summary>
    private readonly int[][] judged;

    private readonly double[] values;
    private readonly List<Problem> warnings = [];

    public Sizing(StudyInputs study, IReadOnlyList<SizingRange> ranges, Job job, bool drawsCurves = true)
    {
        this.ranges = ranges;
        variation = Variation.Anchored(study.For(job.Inner()), [.. ranges.Select(range => range.Anchor)], watchesArtefacts: false);
        var contenders = variation.Outcome.Contenders;
        judged = Judged(variation);
        values = [.. ranges.Select(range => range.Most)];
        foreach (var group in Enumerable.Range(0, ranges.Count).GroupBy(i => judged[i]))
        {
            Search([.. group], job);
        }

        Optima =
        [
            .. variation.Levers.Select(
                (lever, i) =>
                {
                    double[] sizes = drawsCurves
                        ?
                        [
                            .. Enumerable
                                .Range(0, CurveSteps + 1)
                                .Select(step => SizeAt(i, (double)step / CurveSteps))
                                .Append(values[i])
                                .Distinct()
                                .Order(),
                        ]
                        : [];
                    var costs = job.Map(
                        sizes,
                        size =>
                            Cost(judged[i], [.. values.Select((value, j) => j == i ? size : value)]) is var cost && double.IsFinite(cost)
                                ? cost
                                : double.NaN
                    );
                    return new Optimum(
                        lever,
                        ranges[i],
                        judged[i] is [var owner] ? contenders[owner] : null,
                        values[i],
                        Cost(judged[i], values),
                        sizes,
                        costs
                    );
                }
            ),
        ];
        foreach (var optimum in Optima.Where(optimum => double.IsFinite(optimum.Cost)))
        {
            if (Doubt(optimum) is { } text)
            {
                warnings.Add(About(optimum.Range, text));
            }
        }
    }

    public IReadOnlyList<Optimum> Optima { get; }

    public IReadOnlyList<Problem> Warnings => warnings;

    public IEnumerable<Change> Changes => Optima.SelectMany(optimum => optimum.Lever.Changes(optimum.Value));

    public ResultMap Result() =>
        ResultMap.Of(
            Optima,
            optimum => optimum.Lever.Path,
            optimum => new ResultMap
            {
                { "value", optimum.Value },
                { "unit", optimum.Lever.Unit },
                { "on_bound", optimum.IsOnBound },
                {
                    "curve",
                    new ResultMap { { "values", optimum.Sizes }, { "net_costs", optimum.Costs } }
                },
            }
        );

    private static Problem About(SizingRange range, Phrase text) => StudyReading.About(range.Anchor.Place, range.Anchor.Path, text);

    private static Phrase? Doubt(Optimum optimum)
    {
        Phrase Show(double value) => optimum.Lever.Lead.Show(value);
        return optimum switch
        {
            { Ties: var (from, to) } => new Phrase(
                "costs the same at {0} as at {1}, so the value shown is only one of many; "
                    + "if more of it costs more, give the outlay per unit",
                "kosztuje tyle samo przy {0} i przy {1}, więc pokazana wartość jest tylko jedną z wielu; "
                    + "jeśli większa kosztuje więcej, podaj nakłady na jednostkę"
            ).With(Show(from), Show(to)),
            { IsOnBound: false } => null,
            { Value: 0 } => new Phrase(
                "is best at {0}, its lower bound, so none of it pays; a fixed outlay that goes with it is still counted",
                "jest najlepsze przy {0}, na dolnej granicy, więc nie opłaca się wcale; związane z tym stałe nakłady są nadal liczone"
            ).With(Show(0)),
            _ => new Phrase(
                "is best at {0}, on a bound of its range, so a better value may lie beyond; widen the range",
                "jest najlepsze przy {0}, na granicy zakresu, więc lepsza wartość może leżeć poza nim; poszerz zakres"
            ).With(Show(optimum.Value)),
        };
    }

    private double SizeAt(int input, double share) =>
        variation.Levers[input].Snapped(double.Lerp(ranges[input].Least, ranges[input].Most, share));

    /// <summary>An empty array stands for all.</summary>
    private static int[][] Judged(Variation variation)
    {
        var (contenders, variants) = (variation.Outcome.Contenders, variation.Outcome.Study.Variants);
        IEnumerable<string> PathsOf(Contender contender) =>
            variants.Where(variant => variant.Name == contender.Name).SelectMany(variant => variant.TakenOver).Append(contender.Path);
        int[] Users(Lever lever) =>
            [
                .. Enumerable
                    .Range(0, contenders.Count)
                    .Where(i => PathsOf(contenders[i]).Any(path => path.Length > 0 && KeyText.Leads(path, lever.Path))),
            ];
        int[][] users = [.. variation.Levers.Select(Users)];
        var isShared = Array.Exists(users, own => own.Length == 0);
        for (var i = 0; i < users.Length; i++)
        {
            var own = users[i];
            int[] joined = isShared ? [] : [.. users.Where(other => other.Intersect(own).Any()).SelectMany(other => other).Distinct()];
            users = Array.ConvertAll(users, other => isShared || other.Intersect(own).Any() ? joined : other);
        }

        return users;
    }

    private double Cost(int[] contenders, double[] sizes)
    {
        if (variation.At(sizes) is not { } standing)
        {
            return double.PositiveInfinity;
        }

        var candidates = Array.FindAll(contenders, i => variation.Outcome.Contenders[i].IsCandidate);
        return (
            contenders.Length == 0 ? [standing.Best]
            : candidates.Length > 0 ? candidates
            : contenders
        ).Where(i => i >= 0 && standing.IsEligible[i]).Select(i => -standing.Worth[i]).DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    private void Search(int[] inputs, Job job)
    {
        double[] Sizes(double[] point) =>
            [.. values.Select((value, i) => Array.IndexOf(inputs, i) is >= 0 and var axis ? SizeAt(i, point[axis]) : value)];
        if (new BoxSearch(point => Cost(judged[inputs[0]], Sizes(point)), inputs.Length, job).Least() is { } best)
        {
            Sizes(best).CopyTo(values, 0);
        }
        else
        {
            warnings.Add(
                About(
                    ranges[inputs[0]],
                    new(
                        "has no value in its range that meets the demand, so the largest is shown; raise the upper bound",
                        "nie ma w zakresie wartości pokrywającej zapotrzebowanie, więc pokazano największą; podnieś górną granicę"
                    )
                )
            );
        }
    }
}
