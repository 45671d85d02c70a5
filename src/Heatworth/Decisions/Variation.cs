using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Model;

namespace Heatworth.Decisions;

/// <summary>How each contender fares in one case.</summary>
internal sealed record Standing(double[] Npv, double[] Worth, bool[] IsEligible, bool[] IsCandidate)
{
    /// <summary>What makes this case misleading, though the study itself is free of it. Empty unless it was watched for.</summary>
    public ProblemKind[] Artefacts { get; init; } = [];

    /// <summary>The index of the best; −1 if none is eligible.</summary>
    public int Best => Enumerable.Range(0, Npv.Length).Where(MayBeBest).DefaultIfEmpty(-1).MaxBy(i => i < 0 ? 0 : Npv[i]);

    public bool MayBeBest(int contender) => IsEligible[contender] && IsCandidate[contender];

    public static Standing Of(Outcome outcome) =>
        new(
            [.. Variation.NpvsOf(outcome).Select(npv => npv.Peek)],
            [.. outcome.Contenders.Select(contender => contender.Worth.Peek)],
            [.. outcome.Contenders.Select(contender => contender.IsEligible)],
            [.. outcome.Contenders.Select(contender => contender.IsCandidate)]
        );
}

/// <summary>A study with some of its inputs moved. It replays the graph where it can, and works the study out anew where it must.</summary>
internal sealed class Variation
{
    private readonly StudyInputs study;
    private readonly HashSet<Lever> rebuilding;
    private readonly Input[] free;
    private readonly Dictionary<Input, int> slots;
    private readonly Lazy<Tape> tape;
    private readonly Artefacts? artefacts;

    public Variation(StudyInputs study, Outcome outcome, IReadOnlyList<Lever> levers)
        : this(study, outcome, levers, new(outcome, outcome), held: []) { }

    private Variation(StudyInputs study, Outcome outcome, IReadOnlyList<Lever> levers, Artefacts? artefacts, Lever[] held)
    {
        rebuilding = [.. levers.Where(lever => lever.IsFixed).Except(held)];
        this.artefacts = artefacts;
        (this.study, Outcome, Levers, Base) = (study, outcome, levers, Standing.Of(outcome));
        free = [.. levers.Except(rebuilding).SelectMany(lever => lever.Inputs).Distinct()];
        slots = free.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var latent = artefacts?.Latent.Select(doubt => doubt.Margin) ?? [];
        var worths = outcome.Contenders.Select(contender => contender.Worth);
        tape = new(() => new(free, [.. NpvsOf(outcome), .. worths, .. Margins, .. latent]));
    }

    public Outcome Outcome { get; }

    public IReadOnlyList<Lever> Levers { get; }

    public Standing Base { get; }

    /// <summary>A case is possible only where none of these is below zero.</summary>
    public IEnumerable<Formula> Margins =>
        Outcome.Study.Requirements.Where(requirement => !requirement.IsCaution).Select(requirement => requirement.Margin);

    /// <summary>Sets each path to its anchor value, and takes a lever for each.</summary>
    /// <param name="watchesArtefacts">False for a search, whose trials nobody sees.</param>
    public static Variation Anchored(StudyInputs study, IReadOnlyList<Change> anchors, bool watchesArtefacts = true)
    {
        var anchored = study.With(anchors);
        var outcome = anchored.Work();
        return new(
            anchored,
            outcome,
            [.. anchors.Select(anchor => Lever.Find(outcome.Study, anchor.Path) ?? throw Lever.NoNumber(anchor.Path, anchor.Place))],
            watchesArtefacts ? new(study.Work(), outcome) : null,
            held: []
        );
    }

    /// <param name="held">These replay the graph even where they decide a dispatch, which so stays as it is.</param>
    public static Variation Holding(StudyInputs study, Outcome outcome, IReadOnlyList<Lever> levers, Lever[] held) =>
        new(study, outcome, levers, new(outcome, outcome), held);

    /// <summary>A lone variant has nothing to be compared with, so its NPV is that against doing nothing.</summary>
    public static IEnumerable<Formula> NpvsOf(Outcome outcome) =>
        outcome.Contenders.Select(contender => outcome.Contenders.Count == 1 ? contender.Worth : contender.Npv);

    /// <summary>Null where the values are impossible.</summary>
    public Standing? At(IReadOnlyList<double> values) => At([.. Levers.Zip(values)]);

    public Standing? At(Lever lever, double value) => At([(lever, value)]);

    public Standing? Rebuilt(IEnumerable<(Lever Lever, double Value)> moves)
    {
        try
        {
            var moved = study.With(moves.SelectMany(move => move.Lever.Changes(move.Value))).Work();
            return Standing.Of(moved) with { Artefacts = artefacts?.In(moved) ?? [] };
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The value nearest to the impossible one that is still possible.</summary>
    public double Edge(Lever lever, double possible, double impossible) => Edge(lever, possible, impossible, _ => true);

    /// <summary>The value nearest to the one outside that is possible, and at which a condition still holds.</summary>
    public double Edge(Lever lever, double inside, double outside, Predicate<Standing> holds)
    {
        for (var i = 0; i < 30 && !(lever.Lead.IsWhole && Math.Abs(outside - inside) <= 1); i++)
        {
            var middle = lever.Snapped((inside + outside) / 2);
            (inside, outside) = At(lever, middle) is { } standing && holds(standing) ? (middle, outside) : (inside, middle);
        }

        return inside;
    }

    private Standing? At((Lever Lever, double Value)[] moves)
    {
        var values = Array.ConvertAll(free, input => input.Peek);
        foreach (var (lever, value) in moves)
        {
            foreach (var input in lever.Inputs)
            {
                var working = lever.Written(input, value) * input.Unit.Scale;
                if (!input.Range.Contains(working))
                {
                    return null;
                }

                if (slots.TryGetValue(input, out var slot))
                {
                    values[slot] = working;
                }
            }
        }

        if (Array.Exists(moves, move => rebuilding.Contains(move.Lever)))
        {
            return Rebuilt(moves);
        }

        var results = tape.Value.Evaluate(values);
        var (count, firstLatent) = (Base.Npv.Length, results.Length - (artefacts?.Latent.Count ?? 0));
        var isFinite = results.Take(2 * count).All(value => Math.Abs(value) < Limits.Result);
        if (!isFinite || results[(2 * count)..firstLatent].Any(margin => margin < 0))
        {
            return null;
        }

        return Base with
        {
            Npv = results[..count],
            Worth = results[count..(2 * count)],
            Artefacts = artefacts?.In(results[firstLatent..]) ?? [],
        };
    }
}
