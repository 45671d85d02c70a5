using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>One of the choices that a study weighs.</summary>
/// <param name="Path">Where its figures stand in the result, such as variants.hybrid.</param>
/// <param name="Npv">Against the reference, or against doing nothing. The highest among the eligible is the best.</param>
internal sealed record Contender(string Name, string Path, Formula Npv, bool IsReference = false, bool IsEligible = true)
{
    /// <summary>What sizing makes as high as it can. Unlike the NPV, it does not rise when the reference gets worse.</summary>
    public Formula Worth { get; init; } = Npv;

    /// <summary>False for one that may be the reference, but never the best.</summary>
    public bool IsCandidate { get; init; } = true;

    public bool MayBeBest => IsEligible && IsCandidate;

    public Phrase Title { get; init; } = Phrase.Verbatim(Name);
}

/// <summary>A figure that a batch writes for each row: a cell, or the rates of return of a row of flows.</summary>
internal sealed record Headline(string Path, Cell? Figure, Row? Flows = null)
{
    public static Headline Of(Cell figure) => new(figure.Path, figure);
}

/// <summary>
/// A study worked out once, of whatever kind. Making one must be cheap, since a search or a batch makes thousands:
/// what only a reader needs is worked out when first asked for.
/// </summary>
internal abstract class Outcome(StudyModel study)
{
    public StudyModel Study { get; } = study;

    public abstract IReadOnlyList<Contender> Contenders { get; }

    /// <summary>The indices of the contenders that have an NPV: all but the reference, unless it stands alone.</summary>
    public IEnumerable<int> Compared =>
        Enumerable.Range(0, Contenders.Count).Where(i => !Contenders[i].IsReference || Contenders.Count == 1);

    /// <summary>Null where none is eligible. The first wins a tie.</summary>
    public Contender? Best => Contenders.Where(contender => contender.MayBeBest).MaxBy(contender => contender.Npv.Peek);

    /// <summary>Those of the calculation; those of the reading are the study's.</summary>
    public abstract IEnumerable<Problem> Warnings();

    /// <summary>Those of the reading, then those of the calculation.</summary>
    public IEnumerable<Problem> AllWarnings() => Study.Warnings.Concat(Warnings());

    /// <summary>The warnings that other values of the inputs could bring about or end, due or not.</summary>
    public virtual IEnumerable<Doubt> Doubts() => [];

    /// <summary>Formulas that fall below zero where one of those warnings is due, for a batch that replays the graph.</summary>
    public virtual IEnumerable<Formula> Cautions() => [];

    /// <summary>The cautions, and those that rest on a dispatch, which a spreadsheet cannot redo.</summary>
    public virtual IEnumerable<Formula> AllCautions() => Cautions();

    public virtual IEnumerable<Rerun> Reruns() => [];

    /// <summary>
    /// What the calculation chose for itself. Scenarios, risk and sensitivity keep it, as one cannot build anew for each future.
    /// </summary>
    public virtual IEnumerable<Change> Choices() => [];

    public abstract IEnumerable<Headline> Headlines();

    public abstract void AddFigures(ResultMap result);

    public static Outcome Of(StudyModel study, Dispatching dispatching = default)
    {
        Outcome outcome = study.Tank is { } tank ? new TankOutcome(study, tank) : new Comparison(study, dispatching);
        return outcome.Contenders.All(contender => Math.Abs(contender.Worth.Peek) < Limits.Result) ? outcome : throw Overflow(study);
    }

    private static InputException Overflow(StudyModel study) =>
        new(
            study.Inputs.First().Place with
            {
                Line = 0,
            },
            new Phrase(
                "the sums grow too large to calculate with; check the rates, the years and the largest amounts",
                "kwoty rosną zbyt mocno, by na nich liczyć; sprawdź stopy, liczbę lat i największe kwoty"
            )
        );
}
