using System.Collections.Concurrent;
using Heatworth.Decisions;
using Heatworth.Inputs.Reading;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Words;

namespace Heatworth.Web.Documents;

/// <summary>The latest long work of each kind on one study. It belongs to the study, so a reload does not lose it.</summary>
internal sealed class Inquiries(Calculator calculator, Action changed)
{
    private readonly ConcurrentDictionary<Topic, Inquiry> latest = new();

    public Inquiry? this[Topic topic] => latest.GetValueOrDefault(topic);

    public Task AnswerQuestions() => Start(Topic.Questions, (study, job) =>
        {
            var whole = Calculation.Whole(study, job);
            calculator.Complete(whole);
            return whole.Report.Sections;
        });

    /// <param name="share">As it was typed.</param>
    public Task FindSensitivity(string share) => Start(Topic.Sensitivity, (study, job) =>
        {
            var by = LoneQuantity.Read("±", share, Phrase.Empty, Sensitivity.Shares).Peek;
            return [SensitivitySection.Of(new(study.Settled(job), by, job)) with { Heading = Phrase.Empty }];
        });

    public Task FindBreakEven(string path, string? variant) => Start(Topic.BreakEven, (study, job) =>
        {
            var found = new BreakEven(study.Settled(job), path, variant, job);
            return
            [
                new(
                    "break-even",
                    Phrase.Empty,
                    [new Verdict(BreakEvenText.Of(found, new Phrase("“{0}”", "„{0}”").With(found.Lever.Name)))]
                ),
            ];
        });

    public void CancelAll()
    {
        foreach (var inquiry in latest.Values)
        {
            inquiry.Dispose();
        }
    }

    private async Task Start(Topic topic, Func<Study, Job, IReadOnlyList<Section>> work)
    {
        await calculator.Settled;
        if (calculator.Progress.Current?.Appraisal.Study is { } study)
        {
            this[topic]?.Dispose();
            latest[topic] = new(study, job => work(study, job), changed);
            changed();
        }
    }
}
