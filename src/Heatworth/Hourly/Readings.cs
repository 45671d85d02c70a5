using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>
/// The findings of a variant's dispatches. Each remembers how it is read off their totals, so that it can be read off others.
/// </summary>
/// <param name="years">The totals of each year until they stop changing.</param>
/// <param name="grounds">What a reader should see that the simulation rests on.</param>
internal sealed class Readings(double[][] years, Formula[] grounds)
{
    public static readonly Phrase Summed = new("the sum over the simulated year's steps", "suma ze wszystkich kroków symulowanego roku");

    private readonly List<Finding> findings = [];
    private readonly List<Func<double[][], double[]>> readers = [];

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>A figure of each year's totals.</summary>
    public ByYear Yearly(Scope scope, Term term, Func<double[], double> read, Phrase method)
    {
        var found = Find(all => Array.ConvertAll(all, totals => read(totals)), method, method == Summed ? grounds : []);
        return scope.Yearly(term, found.Length, year => found[year - 1]);
    }

    public Finding OfFirstYear(int probe) => Find(all => [all[0][probe]], Summed, [])[0];

    /// <summary>Any figures of all the years' totals.</summary>
    public Finding[] Find(Func<double[][], double[]> read, Phrase method, Formula[] parts)
    {
        var found = Array.ConvertAll(read(years), value => new Finding(value, method, parts));
        readers.Add(read);
        findings.AddRange(found);
        return found;
    }

    public double[] Of(double[][] other)
    {
        var (values, at) = (new double[findings.Count], 0);
        foreach (var read in readers)
        {
            var found = read(other);
            found.CopyTo(values, at);
            at += found.Length;
        }

        return values;
    }
}
