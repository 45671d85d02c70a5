using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>A study's warnings as a client reads them: without lines and columns, and with variants called by their titles.</summary>
internal static class WarningNotes
{
    private static readonly Phrase MayTurn = new("This may change which variant wins: {0}.", "To może zmienić wynik porównania: {0}.");

    public static IReadOnlyList<Phrase> BesideVerdict(Appraisal appraisal) =>
        [.. Told(appraisal, problem => problem.Kind.MayTurnVerdict).Select(text => MayTurn.With(text))];

    public static IReadOnlyList<Phrase> Others(Appraisal appraisal) => [.. Told(appraisal, problem => !problem.Kind.MayTurnVerdict)];

    /// <summary>Warnings whole, for a checker or in a form, with labels in place of paths and keys.</summary>
    public static IReadOnlyList<Phrase> Labelled(Appraisal appraisal, bool? mayTurnVerdict = null)
    {
        Phrase Told(Problem problem)
        {
            var text = problem.Text.Reworded(
                meaning => meaning is InputPath(var path) ? InputName.Of(appraisal.Outcome.Study, path).Full + new Phrase("", ":") : null
            );
            var file = problem.Path.Length == 0 && problem.File != appraisal.Study.Tree.Place.File
                ? Path.GetFileName(problem.File) + ": "
                : "";
            return Phrase.Verbatim(file) + Figures.Capital(KeyLabels.In(text, null)) + ".";
        }

        return
        [
            .. appraisal.Problems.Where(problem => mayTurnVerdict is null || problem.Kind.MayTurnVerdict == mayTurnVerdict)
                .Select(Told)
                .Distinct(),
        ];
    }

    private static IEnumerable<Phrase> Told(Appraisal appraisal, Func<Problem, bool> isListed)
    {
        Phrase? Titled(object meaning) =>
            meaning is InputPath(var path) && appraisal.Outcome.Study.Variants.FirstOrDefault(one => one.Scope.Path == path) is { } variant
                ? new Phrase("the variant “{0}”", "wariant „{0}”").With(variant.Caption)
                : null;

        // One about another file still names it.
        Phrase Text(Problem problem) =>
            problem.Path.Length == 0 && problem.File.Length > 0 && problem.File != appraisal.Study.Tree.Place.File
                ? Phrase.Verbatim(Path.GetFileName(problem.File) + ": ") + problem.Text
                : problem.Text.Reworded(Titled);
        return appraisal.Problems.Where(isListed).Select(Text).Distinct();
    }
}
