using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>Puts a study's sections in their order. A section with nothing to say is left out.</summary>
internal static class ReportBuilder
{
    /// <summary>For the study's author, who is told how to mend what is doubtful.</summary>
    public static Report Of(Appraisal appraisal) => Of(appraisal, WarningNotes.BesideVerdict(appraisal));

    public static Report Of(Appraisal appraisal, IReadOnlyList<Phrase> warnings)
    {
        var study = appraisal.Outcome.Study;
        IEnumerable<Section> body = appraisal.Outcome switch
        {
            Comparison comparison => Of(comparison, appraisal),
            TankOutcome tank => TankSections.Of(tank),
            _ => throw new ArgumentOutOfRangeException(nameof(appraisal)),
        };
        var title = study.Title is null ? new Phrase("Appraisal", "Ocena opłacalności") : Phrase.Verbatim(study.Title);
        var answers = appraisal.Answers;
        // The packages and sizes come straight after the verdict, as all that follows rests on them.
        Section[] sections =
        [
            WithNotes(body.First(), [.. warnings, .. AssumptionNotes.Of(appraisal)]),
            PackagesSection.Of(answers),
            SizingSection.Of(answers),
            .. body.Skip(1),
            ScenariosSection.Of(answers),
            RiskSection.Of(answers.Risk, study.Currency),
        ];
        return new(title, [.. sections.Where(section => section.Blocks.Count > 0)]);
    }

    private static Section WithNotes(Section verdict, Phrase[] notes)
    {
        if (notes.Length == 0)
        {
            return verdict;
        }

        // The sentences that follow the verdict go on from it, and stay with it.
        var said = verdict.Blocks.TakeWhile(block => block is Verdict or Paragraph).Count();
        return verdict with { Blocks = [.. verdict.Blocks.Take(said), new Notes(notes, AreWarnings: true), .. verdict.Blocks.Skip(said)] };
    }

    private static IEnumerable<Section> Of(Comparison comparison, Appraisal appraisal) =>
        [
            VerdictSection.Of(comparison, appraisal),
            .. comparison.IsOfPlant()
                ? [ComparisonSection.Of(comparison), MoneySections.Bills(comparison)]
                : new[] { MoneySections.Bills(comparison), ComparisonSection.Of(comparison) },
            EquipmentSection.Of(comparison),
            BuildingSections.Measures(comparison),
            BuildingSections.Grants(comparison),
            CurvesSection.Of(comparison),
            BreakdownSection.Of(comparison),
            BuildingSections.Environment(comparison),
            ElectricitySection.Of(comparison),
            .. OperationSection.Of(comparison),
            SubstitutionSection.Of(comparison),
            PlantsSection.Of(comparison),
            ScreeningSection.Of(comparison),
            SharingSections.Consumers(comparison),
            SharingSections.Cogeneration(comparison),
        ];
}
