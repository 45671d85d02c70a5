using Heatworth.Carriers;
using Heatworth.Demands.Learning;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Keys;
using Heatworth.Technologies;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <param name="IsHeld">It was pushed past what is possible, and stands at its limit.</param>
internal sealed record Shift(double Value, bool IsHeld, Standing Standing);

internal sealed record Swing(Lever Lever, Shift Low, Shift High)
{
    /// <summary>What makes its figures misleading on either side.</summary>
    public IEnumerable<ProblemKind> Artefacts => Low.Standing.Artefacts.Union(High.Standing.Artefacts);

    public double Width(int contender) => Math.Abs(High.Standing.Npv[contender] - Low.Standing.Npv[contender]);
}

/// <summary>Every input lowered and raised in turn.</summary>
internal sealed class Sensitivity
{
    public const double UsualShare = 0.2;

    /// <summary>How far the inputs may be moved.</summary>
    public static readonly QuantityKind Shares = QuantityKinds.Rate with { Example = "20%", Range = new(0, 10, ExcludesLow: true) };

    /// <summary>They say what another input means, or where it is read off.</summary>
    private static readonly Field[] Labels =
    [
        StudyKeys.PriceYear,
        StudyKeys.Built,
        FinanceKeys.ScaledAt,
        LearningKeys.DesignTemperature,
    ];

    private readonly Variation variation;

    /// <param name="isBrief">
    /// For a report. What several variants have alike moves in them all. In an hourly study only the heat demand is simulated anew;
    /// money, rates and efficiencies move with the dispatch held, and other inputs not at all.
    /// </param>
    public Sensitivity(StudyInputs study, double share, Job job, bool isBrief = false)
    {
        var written = study.WithHeatWritten();
        var outcome = written.Work();
        HoldsPlans = study.Dispatching.Held is [_, ..];
        AddedPath = ReferenceEquals(written, study) ? null : StudyInputs.HeatPath;
        // A year of the calendar or of the study is a label: a fifth of it means nothing. A file's prices move by their factor.
        var inputs = outcome.Study.Settings.Where(setting =>
            setting.Input is not null
            && (!setting.IsDefault || setting.Field == PriceKeys.Factor)
            && !Labels.Contains(setting.Field)
            && !Lever.IsOfFilledList(setting)
            && !IsLabel(setting.Path)
        );
        var lists = inputs.GroupBy(setting => ListOf(setting.Path, setting.List));
        var alike = lists.GroupBy(list => isBrief ? Likeness(outcome, list) : list.Key);
        Lever[] levers = [.. alike.Select(same => new Lever(outcome.Study, same.First().Key, [.. same.SelectMany(list => list)]))];
        HoldsDispatch = isBrief && outcome.Study.Demand is not null;
        Lever[] held = [.. levers.Where(lever => HoldsDispatch && lever.IsFixed && ActsThroughFormulas(lever))];
        levers = [.. levers.Where(lever => !HoldsDispatch || !lever.IsFixed || held.Contains(lever) || lever.Path == StudyInputs.HeatPath)];
        (variation, Share) = (Variation.Holding(written, outcome, levers, held), share);
        Swings = job.Map(
            levers,
            lever => new Swing(lever, Shifted(lever, -share), Shifted(lever, share)),
            new("Sensitivity", "Wrażliwość")
        );
    }

    public double Share { get; }

    public bool HoldsDispatch { get; }

    /// <summary>Units start and stop as they did, even where the year is simulated anew.</summary>
    public bool HoldsPlans { get; }

    /// <summary>The path of an input that moves though the study does not write it.</summary>
    public string? AddedPath { get; }

    public Outcome Outcome => variation.Outcome;

    public Standing Base => variation.Base;

    public IReadOnlyList<Swing> Swings { get; }

    /// <summary>The indices of the contenders that have an NPV to move.</summary>
    public IEnumerable<int> Compared => Outcome.Compared;

    public IEnumerable<Swing> Ranked(int contender) => Swings.OrderByDescending(swing => swing.Width(contender));

    public bool ChangesBest(Swing swing) => swing.Low.Standing.Best != Base.Best || swing.High.Standing.Best != Base.Best;

    /// <summary>It makes another variant the best, and not by an artefact such as unequal outputs.</summary>
    public bool Turns(Shift shift) => shift.Standing.Best != Base.Best && shift.Standing.Artefacts.Length == 0;

    public bool Turns(Swing swing) => Turns(swing.Low) || Turns(swing.High);

    /// <summary>Those that meet the demand in the study, but not after this move.</summary>
    public IEnumerable<Contender> FallingShort(Shift shift) =>
        Outcome.Contenders.Where((_, i) => Base.IsEligible[i] && !shift.Standing.IsEligible[i]);

    public ResultMap Result()
    {
        ResultValue BestOf(Standing standing) => standing.Best < 0 ? ResultText.Null : Outcome.Contenders[standing.Best].Name;
        ResultMap Side(Shift shift) =>
            new()
            {
                { "value", shift.Value },
                { "held_at_limit", shift.IsHeld },
                { "best", BestOf(shift.Standing) },
                {
                    "leaves_heat_unmet",
                    new ResultList(
                        Outcome.Contenders.Where((_, i) => !shift.Standing.IsEligible[i]).Select(contender => (ResultValue)contender.Name)
                    )
                },
            };
        var result = new ResultMap { { "by", Share }, { "best", BestOf(Base) } };
        foreach (var contender in Compared)
        {
            var figures = Answers.PlaceOf(result, Outcome.Contenders[contender]);
            foreach (var swing in Ranked(contender))
            {
                figures.Add(
                    swing.Lever.Path,
                    new ResultMap { { "low", swing.Low.Standing.Npv[contender] }, { "high", swing.High.Standing.Npv[contender] } }
                );
            }
        }

        result.Add(
            "inputs",
            ResultMap.Of(
                Swings,
                swing => swing.Lever.Path,
                swing => new ResultMap
                {
                    { "value", swing.Lever.Value },
                    { "unit", swing.Lever.Unit },
                    { "changes_best", ChangesBest(swing) },
                    { "low", Side(swing.Low) },
                    { "high", Side(swing.High) },
                }
            )
        );
        result.Add("problems", new ResultList(Outcome.AllWarnings().Concat(Swings.SelectMany(ProblemsOf)).Select(ResultMap.Of)));
        return result;
    }

    private static IEnumerable<Problem> ProblemsOf(Swing swing) =>
        swing.Artefacts.Select(kind =>
        {
            var text = new Phrase("moves alone, and then ", "zmienia się osobno, a wtedy ") + Artefacts.Told(kind);
            return StudyReading.About(swing.Lever.Lead.Place, swing.Lever.Path, text, kind);
        });

    private static bool ActsThroughFormulas(Lever lever) =>
        lever.Lead.Unit.Currency is not null
        || lever.Field == CarrierKeys.HeatingValue
        || lever.Field == GrowthKeys.Escalation
        || lever.Field == StudyKeys.Inflation
        || lever.Field == TechnologyKeys.Efficiency
        || lever.Field == HeatPumpKeys.Cop
        || lever.Field == HeatPumpKeys.Carnot
        || lever.Field == HeatPumpKeys.FieldFactor;

    /// <summary>The same for inputs of several variants that have one name and one value.</summary>
    private static string Likeness(Outcome outcome, IGrouping<string, Setting> list) =>
        outcome.Study.Variants.FirstOrDefault(variant => KeyText.Leads(variant.Scope.Path, list.Key)) is { } owner
            ? $"{list.Key[owner.Scope.Path.Length..]}="
                + string.Join(';', list.Select(setting => setting.Input!.Write(setting.Input.Written)))
            : list.Key;

    private static bool IsLabel(string path) => path.StartsWith("calendar.", StringComparison.Ordinal) || DecisionKeys.IsQuestion(path);

    /// <summary>A table, being a list of lists, moves as one too.</summary>
    private static string ListOf(string path, string? list) =>
        list is null ? path
        : list.LastIndexOf('.') is > 0 and var dot && int.TryParse(list.AsSpan(dot + 1), out _) ? list[..dot]
        : list;

    private Shift Shifted(Lever lever, double share)
    {
        var wanted = lever.Snapped(lever.Value * (1 + share));
        var value = lever.MovedBy(share);
        if (variation.At(lever, value) is not { } standing)
        {
            value = variation.Edge(lever, lever.Value, value);
            standing = variation.At(lever, value) ?? Base;
        }

        return new(value, value != wanted, standing);
    }
}
