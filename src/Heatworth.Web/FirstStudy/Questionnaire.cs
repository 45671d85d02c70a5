using Heatworth.Problems;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>The replies so far. They are kept in the address, so a reload loses none.</summary>
internal sealed class Questionnaire(Tab tab)
{
    private const string Tried = "tried";

    /// <summary>Stands for no reply, since an empty one unticks everything.</summary>
    private const string Unasked = "\0";

    public FirstJob Job { get; } = FirstJob.Of(id => tab.Or(id, Unasked) is not Unasked and var reply ? reply : null, tab.Language);

    public IEnumerable<QuestionGroup> Groups =>
        Job.Groups.Prepend(new(new("What kind of job is it?", "Czego dotyczy zlecenie?"), [FirstJob.Kind]));

    /// <summary>By the question that each is about; none until the replies have been sent once.</summary>
    public ILookup<string, Phrase> Errors => Told(tab[Tried].Length > 0 ? Try(out _) : []);

    public void Reply(Question question, string reply)
    {
        if (question == FirstJob.Kind)
        {
            // Another job asks other things under the same names.
            foreach (
                var id in Job.Groups.SelectMany(group => group.Questions).Select(other => other.Id).Append(Tried).Except(["place"]).ToList()
            )
            {
                tab.Forget(id);
            }
        }

        tab[question.Id] = reply;
    }

    public void Toggle(TickQuestion question, string value) =>
        Reply(
            question,
            string.Join(' ', Job.Ticked(question) is var ticked && ticked.Contains(value) ? ticked.Except([value]) : ticked.Append(value))
        );

    public async Task Submit()
    {
        if (Told(Try(out var text)).FirstOrDefault() is { } first)
        {
            tab[Tried] = "1";
            tab.FocusOn($"#{first.Key}");
            return;
        }

        var study = tab.Workspace.Create(Job.FileName.In(tab.Language), text!);
        await study.Calculator.Settled;
        if (study.Calculator.Progress.Current is { IsWhole: false })
        {
            await study.Inquiries.AnswerQuestions();
        }

        tab.Open(study);
    }

    /// <summary>An error that is of no one reply is told beside the first number.</summary>
    private ILookup<string, Phrase> Told(IEnumerable<Problem> problems)
    {
        Question[] all = [.. Job.Groups.SelectMany(group => group.Questions).Where(question => question.Path is not null)];
        Question About(Problem problem) =>
            Array.Find(
                all,
                question =>
                    question is TickQuestion
                        ? problem.Path == question.Path
                        : problem.Path.Contains(question.Path!, StringComparison.Ordinal)
            )
            ?? all[0];
        return problems
            .Select(problem => (About(problem).Id, Text: FormWords.Told(problem, About(problem).Label)))
            .DistinctBy(told => told.Text.English)
            .ToLookup(told => told.Id, told => told.Text);
    }

    private IReadOnlyList<Problem> Try(out string? text)
    {
        try
        {
            text = Job.Write();
            return [];
        }
        catch (InputException refusal)
        {
            text = null;
            return refusal.Problems;
        }
    }
}
