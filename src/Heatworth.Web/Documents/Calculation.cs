using Heatworth.Decisions;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Web.Forms;
using Heatworth.Words;

namespace Heatworth.Web.Documents;

/// <summary>A study's result, with the report that shows it.</summary>
/// <param name="IsWhole">It is all that <c>heatworth run</c> gives: no scenario, risk or sizing is left to work out.</param>
internal sealed record Calculation(Appraisal Appraisal, Report Report, bool IsWhole)
{
    /// <summary>The figures are those of the sizes as written and of all options, where <c>run</c> gives the optimum's.</summary>
    public bool LacksSizing => !IsWhole && Design.IsOpen(Appraisal.Outcome.Study);

    public IReadOnlyList<Problem> Warnings { get; } = QuestionProblems.Placed(Appraisal.Problems, Appraisal.Study.Tree);

    /// <summary>Without the study's questions, so that it is quick enough to follow typing.</summary>
    public static Calculation Quick(Study study, CancellationToken overtaken = default)
    {
        var model = Bound(study);
        var appraisal = new Appraisal(study, Answers.Unasked(study.Inputs, Outcome.Of(model, new(new Job(null, overtaken)))));
        return new(
            appraisal,
            Document.Of(appraisal),
            model.Questions is { Scenarios.Count: 0, Uncertainty: null } && !Design.IsOpen(model)
        );
    }

    public static Calculation Whole(Study study, Job job)
    {
        var appraisal = study.Appraise(job);
        return new(appraisal, Document.Of(appraisal), IsWhole: true);
    }

    /// <summary>What to tell of any failure. One that is no fault of the input must not end the server, or show a stack trace.</summary>
    public static IReadOnlyList<Problem> ProblemsOf(Exception failure) =>
        failure switch
        {
            InputException refusal => refusal.Problems,
            Files.Output.OutputException output => [output.Problem],
            _ =>
            [
                new(
                    new(""),
                    new Phrase(
                        "Heatworth failed through a fault of its own, not of your input: {0} Your work is kept; please report it.",
                        "Heatworth zawiódł z własnej winy, a nie z powodu danych: {0} Twoja praca jest zachowana; prosimy o zgłoszenie."
                    ).With(failure.Message)
                ),
            ],
        };

    private static StudyModel Bound(Study study)
    {
        try
        {
            return study.Bind();
        }
        catch (InputException refusal)
        {
            throw new InputException(QuestionProblems.Placed(refusal.Problems, study.Tree));
        }
    }
}
