using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>Where a contender leaves heat unmet that has no price, so that its cost is too low.</summary>
/// <param name="Below">It does so at every value under this; else NaN.</param>
/// <param name="Above">It does so at every value over this; else NaN.</param>
internal sealed record Shortfall(Contender Contender, double Below, double Above, bool IsEverywhere);

/// <summary>The values of one input at which a contender begins or ceases to pay, found by scanning all that the input can be.</summary>
internal sealed class BreakEven
{
    private const int Doublings = 14;

    /// <summary>An NPV below this share of the costs behind it is rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly Variation variation;
    private readonly int index;

    /// <param name="variant">May be null where only one has an NPV.</param>
    public BreakEven(StudyInputs study, string path, string? variant, Job job)
    {
        study = KeyText.Same(KeyText.Dotted(path), StudyInputs.HeatPath) ? study.WithHeatWritten() : study;
        var outcome = study.Work();
        (Outcome, index) = (outcome, IndexOf(outcome, variant));
        variation = Lever.Find(outcome.Study, path) is { } lever
            ? new(study, outcome, [lever])
            : Added(study, path, PartsUnder(outcome, path));
        IsInStudy = variation.Outcome == outcome;
        ReplacesParts = !IsInStudy && PartsUnder(outcome, path).Length > 0;
        var scan = Scan(job);
        var judged = Outcome.Contenders.Index().Where(pair => pair.Index == index || pair.Item.IsReference).ToArray();
        Shortfalls = [.. judged.Select(pair => ShortfallOf(pair.Index, scan)).OfType<Shortfall>()];
        var isFlat = scan.TrueForAll(point =>
            point.Sign == scan[0].Sign && (point.Sign == 0 || Math.Abs((point.Npv / scan[0].Npv) - 1) <= 1e-9)
        );
        // A tank that is never worth building has an NPV of zero throughout, though the input does count.
        IsIdle = isFlat && !(scan[0].Sign == 0 && variation.Outcome is TankOutcome { IsVolumeSearched: true });
        var telling = isFlat ? scan : WithoutTouches(scan);
        (Least, Most, PaysAtLeast) = (telling[0].Value, telling[^1].Value, telling[0].Sign > 0);
        IsEverLevel = telling.Exists(point => point.Sign == 0);
        Values = IsIdle
            ? []
            :
            [
                .. telling
                    .Zip(telling.Skip(1))
                    .Where(pair => pair.First.Sign > 0 != pair.Second.Sign > 0)
                    .Select(pair => Root(pair.First, pair.Second)),
            ];
        IsZeroAtNothing = !IsEverLevel && !Values.Contains(0) && scan.Exists(point => point is { Value: 0, Sign: 0 });
        bool IsFair(double value) =>
            Shortfalls.Count == 0 || (variation.At(Lever, value) is { } standing && judged.All(pair => standing.IsEligible[pair.Index]));
        Value = Values.OrderByDescending(IsFair).ThenBy(value => Math.Abs(value - Lever.Value)).FirstOrDefault(double.NaN);
        ArtefactsAtValue = double.IsNaN(Value) ? [] : variation.At(Lever, Value)?.Artefacts ?? [];
    }

    public Outcome Outcome { get; }

    public Contender Contender => Outcome.Contenders[index];

    public Lever Lever => variation.Levers[0];

    /// <summary>False for a key that the study leaves out, which so has no present value.</summary>
    public bool IsInStudy { get; }

    /// <summary>One level value stands in place of a tariff or a file.</summary>
    public bool ReplacesParts { get; }

    /// <summary>Ascending.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The one nearest to the study's own, of those that meet the demand if any does; NaN if there is none.</summary>
    public double Value { get; }

    /// <summary>What makes the comparison misleading at <see cref="Value"/>.</summary>
    public IReadOnlyList<ProblemKind> ArtefactsAtValue { get; }

    /// <summary>Of the contender and its reference.</summary>
    public IReadOnlyList<Shortfall> Shortfalls { get; }

    /// <summary>The NPV is zero over a stretch, as where no tank is worth building.</summary>
    public bool IsEverLevel { get; }

    /// <summary>The NPV is zero at 0 with no change of sign, as where a store of no size is all that parts two variants.</summary>
    public bool IsZeroAtNothing { get; }

    public double Least { get; }

    public double Most { get; }

    public bool PaysAtLeast { get; }

    public bool IsIdle { get; }

    public Phrase Sentence => BreakEvenText.Of(this, Phrase.Verbatim(Lever.Path));

    public ResultMap Result() =>
        new()
        {
            { "value", Value },
            { "unit", Lever.Unit },
            { "values", Values.ToArray() },
            { "note", Sentence },
            { "problems", new ResultList(Outcome.AllWarnings().Concat(ArtefactsAtValue.Select(ProblemOf)).Select(ResultMap.Of)) },
        };

    private static int IndexOf(Outcome outcome, string? name)
    {
        int[] found = [.. outcome.Compared.Where(i => name is null || KeyText.Same(outcome.Contenders[i].Name, name))];
        var remedy = Spelling.Remedy(name ?? "", outcome.Compared.Select(i => outcome.Contenders[i].Name));
        return found.Length == 1
            ? found[0]
            : throw new InputException(
                new Place("--variant"),
                (
                    name is null
                        ? new Phrase(
                            "the study has several variants, so one must be named; {1}",
                            "analiza ma kilka wariantów, więc trzeba wskazać jeden; {1}"
                        )
                    : outcome.Contenders.Any(contender => KeyText.Same(contender.Name, name))
                        ? new(
                            "{0} is the reference, whose NPV is always zero; {1}",
                            "{0} jest wariantem odniesienia, którego NPV zawsze wynosi zero; {1}"
                        )
                    : new("there is no variant {0}; {1}", "nie ma wariantu {0}; {1}")
                ).With(Spelling.Quote(name ?? ""), remedy)
            );
    }

    private static Setting[] PartsUnder(Outcome outcome, string path) =>
        [.. outcome.Study.Settings.Where(setting => !setting.IsDefault && KeyText.Leads(KeyText.Dotted(path), setting.Path))];

    /// <summary>
    /// A key that the study leaves out is given a trial value, which tells its unit. One in place of a tariff keeps the tariff's unit.
    /// </summary>
    private static Variation Added(StudyInputs study, string path, Setting[] parts)
    {
        var place = new Place("PATH");
        Change[] Trial(string text) => [new(path, new Scalar(text, place), place)];
        study.With(Trial("0"));
        InputException? first = null;
        foreach (
            var text in parts
                .Select(part => part.Input?.Write(0))
                .OfType<string>()
                .Take(1)
                .Concat(["0", "10", "50%", "0 °C", "1000 m3", "100 MWh"])
        )
        {
            try
            {
                var variation = Variation.Anchored(study, Trial(text));
                var setting = Studies.Binding.BorrowedValues.SettingAt(variation.Outcome.Study, path);
                var isShare = setting?.Number?.QuantityKind.IsPercent == true;
                return isShare && text == "0" ? Variation.Anchored(study, Trial("0%")) : variation;
            }
            catch (InputException refusal)
            {
                first ??= refusal;
            }
        }

        throw first!.Problems.Any(problem => KeyText.Same(problem.Path, path)) ? Lever.NoNumber(path, place) : first;
    }

    private Problem ProblemOf(ProblemKind kind)
    {
        var text = new Phrase("breaks even where ", "osiąga próg tam, gdzie ") + Artefacts.Told(kind);
        return StudyReading.About(Lever.Lead.Place, Lever.Path, text, kind);
    }

    private double Npv(double value) => variation.At(Lever, value)?.Npv[index] ?? double.NaN;

    private int SignOf(Standing standing) =>
        Math.Abs(standing.Npv[index]) > Rounding * Math.Abs(standing.Worth[index]) ? Math.Sign(standing.Npv[index]) : 0;

    private Point PointAt(double value) =>
        variation.At(Lever, value) is { } standing
            ? new(value, standing.Npv[index], SignOf(standing), standing.IsEligible)
            : new(value, double.NaN, 0, []);

    /// <summary>Keeps a zero only in a level stretch. Any other is a mere touch, or a crossing that its neighbours show as well.</summary>
    private List<Point> WithoutTouches(List<Point> scan)
    {
        var tiny = Lever.Value == 0 ? 1 : Math.Abs(Lever.Value) / 100;
        bool IsLevel(int i, int other) =>
            other >= 0
            && other < scan.Count
            && scan[other].Sign == 0
            && Math.Max(Math.Abs(scan[i].Value), Math.Abs(scan[other].Value)) >= tiny;
        bool IsWholeRoot(int i) => Lever.Lead.IsWhole && i > 0 && i < scan.Count - 1 && scan[i - 1].Sign * scan[i + 1].Sign < 0;
        return [.. scan.Where((point, i) => point.Sign != 0 || IsLevel(i, i - 1) || IsLevel(i, i + 1) || IsWholeRoot(i))];
    }

    /// <summary>Where a count jumps past zero, the count on the paying side; where a level stretch ends, its end.</summary>
    private double Root(Point a, Point b)
    {
        var (paying, other) = a.Sign > 0 ? (a, b) : (b, a);
        return other.Sign == 0 ? variation.Edge(Lever, other.Value, paying.Value, standing => SignOf(standing) <= 0)
            : Lever.Lead.IsWhole ? paying.Value
            : a.Value < 0 && b.Value > 0 && PointAt(0) is { Sign: 0, Npv: not double.NaN } ? 0
            : Roots.Between(Npv, a.Value, b.Value);
    }

    private Shortfall? ShortfallOf(int contender, List<Point> scan)
    {
        bool Meets(Point point) => point.IsEligible[contender];
        double Edge(int inside, int outside) =>
            outside < 0 || outside == scan.Count
                ? double.NaN
                : variation.Edge(Lever, scan[inside].Value, scan[outside].Value, standing => standing.IsEligible[contender]);
        var (first, last, who) = (scan.FindIndex(Meets), scan.FindLastIndex(Meets), Outcome.Contenders[contender]);
        return scan.TrueForAll(Meets) ? null
            : first < 0 || !scan[first..last].TrueForAll(Meets) ? new(who, double.NaN, double.NaN, IsEverywhere: first < 0)
            : new(who, Edge(first, first - 1), Edge(last, last + 1), IsEverywhere: false);
    }

    private List<Point> Scan(Job job)
    {
        var points = job.Map(
            [.. Trials().Where(Lever.Range.Contains).Append(Lever.Value).Distinct().Order()],
            PointAt,
            new("Break-even", "Próg opłacalności")
        );
        var extra = new List<double>();
        for (var i = 1; i < points.Length && !Lever.Lead.IsWhole; i++)
        {
            var (a, b, c) = (points[i - 1], points[i], points[Math.Min(i + 1, points.Length - 1)]);
            if (double.IsNaN(a.Npv) != double.IsNaN(b.Npv))
            {
                extra.Add(double.IsNaN(a.Npv) ? variation.Edge(Lever, b.Value, a.Value) : variation.Edge(Lever, a.Value, b.Value));
            }
            else if (a.Sign * b.Sign > 0 && b.Sign * c.Sign > 0 && Math.Abs(b.Npv) < 0.999 * Math.Min(Math.Abs(a.Npv), Math.Abs(c.Npv)))
            {
                // The curve turns back between its neighbours, and may dip through zero on the way.
                extra.Add(GoldenSection.Least(value => b.Sign * Npv(value), a.Value, b.Value, c.Value, 1e-6 * (c.Value - a.Value)));
            }
        }

        return
        [
            .. points
                .Concat(extra.Select(PointAt))
                .Where(point => double.IsFinite(point.Npv))
                .DistinctBy(point => point.Value)
                .OrderBy(point => point.Value),
        ];
    }

    private IEnumerable<double> Trials()
    {
        var (range, scale) = (Lever.Range, Lever.Lead.Unit.Scale);
        if (Lever.Lead.IsWhole)
        {
            return Enumerable
                .Range((int)range.Low, (int)Math.Min(2 * Limits.Years, range.High - range.Low + 1))
                .Select(value => (double)value);
        }

        // A study that must be simulated anew gets a coarser net. With no size to start from, the net is cast wider.
        var (perDoubling, upwards) = (Lever.IsFixed ? 2 : 6, Lever.Value == 0 ? 3 * Doublings : Doublings);
        var sizes = Enumerable
            .Range(-Doublings * perDoubling, ((Doublings + upwards) * perDoubling) + 1)
            .Select(step => Math.Abs(Lever.Value == 0 ? 1 : Lever.Value) * Math.Pow(2, (double)step / perDoubling));
        var (from, to) = (Math.Max(range.Low, -0.99 / scale), range.High);
        var even = double.IsFinite(to)
            ? Enumerable.Range(0, (10 * perDoubling) + 1).Select(step => double.Lerp(from, to, step / (10.0 * perDoubling)))
            : [];
        return sizes.SelectMany(size => new[] { size, -size }).Concat(even).Append(0);
    }

    private sealed record Point(double Value, double Npv, int Sign, bool[] IsEligible);
}
