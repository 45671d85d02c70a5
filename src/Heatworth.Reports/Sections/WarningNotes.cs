using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>A study's warnings as a client reads them: without lines and columns, and with variants called by their titles.</summary>
internal static class WarningNotes
{
    private static readonly Phrase MayTurn = new("This may change which variant wins: {0}.", "To może zmienić wynik porównania: {0}.");

    public static IReadOnlyList<Phrase> BesideVerdict(Appraisal appraisal) =>
        [.. Told(appraisal, problem => problem.Kind.MayTurnVerdict).Select(text => MayTurn.With(text))];

    public static IReadOnlyList<Phrase> Others(Appraisal appraisal) => [.. Told(appraisal, problem => !problem.Kind.MayTurnVerdict)];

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
