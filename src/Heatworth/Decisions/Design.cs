using Heatworth.Decisions.Packages;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Model;

namespace Heatworth.Decisions;

/// <summary>What a study leaves to be chosen: each variant's package, and the sizes that go with them.</summary>
internal sealed record Design(IReadOnlyList<PackageSearch> Packages, Sizing? Sizing)
{
    public static readonly Design AsWritten = new([], null);

    public IEnumerable<Change> Changes => Packages.SelectMany(search => search.Changes).Concat(Sizing?.Changes ?? []);

    public static bool IsOpen(StudyModel model) => model.Questions.Sizing.Count > 0 || model.Variants.Any(variant => variant.Options.Any());

    /// <param name="study">Without its questions.</param>
    /// <param name="model">The study, bound. Its reference is chosen first, as a yearly variant may be measured by it.</param>
    public static Design Of(StudyInputs study, StudyModel model, IReadOnlyList<SizingRange> ranges, Job job, bool drawsCurves = true)
    {
        List<PackageSearch> packages = [];
        foreach (
            var variant in model.Variants.Where(variant => variant.Options.Any()).OrderBy(variant => variant.Name != model.Reference?.Name)
        )
        {
            bool IsAnothers(SizingRange range) =>
                model.Variants.Any(other => other.Name != variant.Name && KeyText.Leads(other.Scope.Path, range.Anchor.Path));
            packages.Add(new(study, variant, [.. ranges.Where(range => !IsAnothers(range))], job));
            study = study.With(packages[^1].Changes);
        }

        SizingRange[] left = [.. ranges.Where(range => !packages.Exists(search => search.LeavesOut(search.Best, range)))];
        return packages.Count + left.Length == 0 ? AsWritten : new(packages, left.Length == 0 ? null : new(study, left, job, drawsCurves));
    }
}
