using Heatworth.Finance;
using Heatworth.Inputs.Trees;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions.Packages;

/// <summary>
/// The best choice of one variant's optional sources and measures. Every package is worked out. With sizing, every one of a few is
/// sized. Of many, those that are best at some sizes are, and those one item away from the best, until none of them beats it.
/// </summary>
internal sealed class PackageSearch
{
    private const int MostSizedInFull = 8;
    private const int Promising = 3;
    private const int MostRounds = 12;
    private const double KgInTonne = 1000;
    private static readonly Phrase Stage = new("Trying packages", "Przegląd zestawów");

    private readonly StudyInputs study;
    private readonly IReadOnlyList<SizingRange> ranges;
    private readonly Job job;
    private readonly Dictionary<int, (Package Package, Change[] Sizes)> sized = [];

    /// <param name="ranges">Those that bear on this variant.</param>
    public PackageSearch(StudyInputs study, Variant variant, IReadOnlyList<SizingRange> ranges, Job job)
    {
        (this.study, this.ranges, this.job) = (study.For(job.Inner()), ranges, job);
        (Variant, Options) = (variant, [.. variant.Options]);
        All = ranges.Count == 0 ? AllAt([]) : AllAtBestSizes();
        Front = PackageFront.Of(All);
        Best = Front.Count > 0 ? Front[0].Package : All[^1];
    }

    public Variant Variant { get; }

    public IReadOnlyList<Asset> Options { get; }

    /// <summary>At the sizes of the best.</summary>
    public IReadOnlyList<Package> All { get; }

    /// <summary>Empty where no package meets the demand.</summary>
    public IReadOnlyList<FrontPoint> Front { get; }

    /// <summary>Where none meets the demand, the one that takes everything.</summary>
    public Package Best { get; }

    public IEnumerable<Change> Changes => ChangesOf(Best);

    private int Everything => (1 << Options.Count) - 1;

    public static string PathOf(Asset option) => option.Scope.PathOf(FinanceKeys.Included.Key);

    public IEnumerable<Asset> TakenBy(Package package) => Options.Where((_, i) => package.Takes(i));

    /// <summary>Whether an input belongs to an option that a package leaves out, so that it has no best size.</summary>
    public bool LeavesOut(Package package, SizingRange range) =>
        Options.Except(TakenBy(package)).Any(option => KeyText.Leads(option.Scope.Path, range.Anchor.Path));

    public ResultMap Result()
    {
        IEnumerable<string> Names(Package package) => TakenBy(package).Select(option => option.Name).Order(StringComparer.Ordinal);
        ResultMap Of(FrontPoint point) =>
            new()
            {
                { "package", new ResultList(Names(point.Package).Select(name => (ResultValue)name)) },
                { "net_cost", point.Package.NetCost },
                { "co2_tonnes", point.Package.Co2 / KgInTonne },
                { "cost_per_tonne", point.CostPerKg * KgInTonne ?? double.NaN },
            };
        return new()
        {
            { "tried", All.Count },
            { "eligible", All.Count(package => package.IsEligible) },
            { "front", new ResultList(Front.Select(Of)) },
        };
    }

    private IEnumerable<Change> ChangesOf(Package package) =>
        Options.Select(
            (option, i) => new Change(PathOf(option), new Scalar(package.Takes(i) ? "true" : "false", option.Place), option.Place)
        );

    private Package[] AllAt(IEnumerable<Change> sizes) =>
        job.Map([.. Enumerable.Range(0, Everything + 1)], new PackageTrials(study.With(sizes), Variant.Name).Of, Stage);

    private Package[] AllAtBestSizes()
    {
        static IEnumerable<int> Cheapest(Package[] all) => Package.ByCost(all).Take(Promising).Select(package => package.Taken);
        Size([Everything]);

        // Sizes that suit every measure together can be too small for fewer, which the largest are not.
        Change[] Largest() =>
            [
                .. Variation
                    .Anchored(study, [.. ranges.Select(range => range.Anchor)])
                    .Levers.Zip(ranges)
                    .SelectMany(pair => pair.First.Changes(pair.Second.Most)),
            ];
        Size(
            Everything < MostSizedInFull
                ? Enumerable.Range(0, Everything)
                : Cheapest(AllAt(Largest())).Concat(Cheapest(AllAt(sized[Everything].Sizes)))
        );
        for (var round = 1; ; round++)
        {
            var best = BestSized();
            var all = AllAt([.. sized[Everything].Sizes, .. sized[best].Sizes]);
            Size(Cheapest(all).Concat(Options.Select((_, option) => best ^ (1 << option))));
            if (BestSized() == best || round == MostRounds)
            {
                return all;
            }
        }
    }

    private int BestSized() =>
        Package.ByCost(sized.Values.Select(each => each.Package)).Select(package => package.Taken).FirstOrDefault(Everything);

    private void Size(IEnumerable<int> packages)
    {
        foreach (var taken in packages.Where(taken => !sized.ContainsKey(taken)))
        {
            var package = new Package(taken, 0, 0);
            SizingRange[] own = [.. ranges.Where(range => !LeavesOut(package, range))];
            Change[] sizes = own.Length == 0 ? [] : [.. new Sizing(study.With(ChangesOf(package)), own, job, drawsCurves: false).Changes];
            sized[taken] = (new PackageTrials(study.With(sizes), Variant.Name).Of(taken), sizes);
        }
    }
}
