using System.Collections.Concurrent;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>
/// The least cost in a unit box of one to four dimensions: a grid, then a local search from its best valleys.
/// An infinite cost marks a design that is ruled out. Costs have kinks and such walls, so no slope is used.
/// </summary>
internal sealed class BoxSearch(Func<double[], double> cost, int dimensions, Job job)
{
    private const double Tolerance = 1e-6;
    private const int Valleys = 2;
    private const int MostRestarts = 8;
    private static readonly Phrase Stage = new("Sizing", "Dobór wielkości");
    private readonly ConcurrentDictionary<string, double> known = new();
    private readonly int steps = dimensions switch
    {
        1 => 20,
        2 => 6,
        3 => 4,
        _ => 3,
    };

    /// <summary>Null if every point tried is ruled out.</summary>
    public double[]? Least()
    {
        var grid = Enumerable
            .Range(0, dimensions)
            .Aggregate<int, IEnumerable<double[]>>(
                [
                    [],
                ],
                (points, _) =>
                    points.SelectMany(point => Enumerable.Range(0, steps + 1).Select(step => (double[])[.. point, (double)step / steps]))
            )
            .ToArray();
        job.Map(grid, Cost, Stage);
        bool AreNeighbours(double[] a, double[] b) => a.Zip(b, (x, y) => Math.Abs(x - y)).Max() < 1.5 / steps;
        double[][] starts =
        [
            .. grid.Where(point =>
                    double.IsFinite(Cost(point)) && !grid.Any(other => AreNeighbours(point, other) && Cost(other) < Cost(point))
                )
                .OrderBy(Cost)
                .Take(Valleys),
        ];
        return job.Map(starts, start => dimensions == 1 ? AlongAxis(start, 0) : Descend(start), Stage).MinBy(Cost);
    }

    private double Cost(double[] point) => known.GetOrAdd(string.Join(' ', point), _ => cost(point));

    private double[] AlongAxis(double[] point, int axis)
    {
        double[] At(double value) => [.. point.Select((other, i) => i == axis ? value : other)];
        return At(
            GoldenSection.Least(
                value => Cost(At(value)),
                Math.Max(0, point[axis] - (1.0 / steps)),
                point[axis],
                Math.Min(1, point[axis] + (1.0 / steps)),
                Tolerance
            )
        );
    }

    /// <summary>A simplex flattens against a wall, so it is started again, turned another way, until that gains nothing twice.</summary>
    private double[] Descend(double[] best)
    {
        var turns = new Random(1);
        for (var (restart, idle) = (0, 0); restart < MostRestarts && idle < 2; restart++)
        {
            job.Report(Stage, (double)restart / MostRestarts);
            var size = (restart % 2 == 0 ? 1.0 : 0.2) / steps;
            double[] Corner(int axis) =>
                [
                    .. best.Select(
                        (value, i) =>
                            value
                            + (
                                size
                                * (
                                    i == axis ? (value + size > 1 ? -1 : 1)
                                    : restart == 0 ? 0
                                    : turns.NextDouble() - 0.5
                                )
                            )
                    ),
                ];
            var found = NelderMead([best, .. Enumerable.Range(0, dimensions).Select(Corner)]);
            idle = Cost(best) - Cost(found) > 1e-7 * Math.Abs(Cost(best)) ? 0 : idle + 1;
            best = found;
        }

        return Enumerable.Range(0, dimensions).Aggregate(best, AlongAxis);
    }

    private double[] NelderMead(double[][] simplex)
    {
        static double[] Inside(double[] point) => [.. point.Select(value => Math.Clamp(value, 0, 1))];
        static double[] Between(double[] from, double[] to, double share) => [.. from.Zip(to, (a, b) => double.Lerp(a, b, share))];
        // A point outside costs a little more than the face that it lies beyond, which draws the simplex back in.
        double Of(double[] point) =>
            Cost(Inside(point)) is var inner && double.IsFinite(inner)
                ? inner + (1e-3 * Math.Abs(inner) * point.Zip(Inside(point), (a, b) => Math.Abs(a - b)).Sum())
                : inner;
        for (var round = 0; round < 60 * dimensions; round++)
        {
            simplex = [.. simplex.OrderBy(Of)];
            var (best, worst) = (simplex[0], simplex[^1]);
            if (simplex.All(point => point.Zip(best, (a, b) => Math.Abs(a - b)).Max() < 100 * Tolerance))
            {
                break;
            }

            double[] centre = [.. Enumerable.Range(0, dimensions).Select(axis => simplex[..^1].Average(point => point[axis]))];
            var reflected = Between(worst, centre, 2);
            var next =
                Of(reflected) < Of(best) ? new[] { reflected, Between(worst, centre, 3) }.MinBy(Of)!
                : Of(reflected) < Of(simplex[^2]) ? reflected
                : Between(worst, centre, Of(reflected) < Of(worst) ? 1.5 : 0.5);
            simplex = Of(next) < Of(worst) ? [.. simplex[..^1], next] : [.. simplex.Select(point => Between(best, point, 0.5))];
        }

        return Inside(simplex.MinBy(Of)!);
    }
}
