using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Results;
using Heatworth.Studies.Model;

namespace Heatworth.Decisions.Packages;

/// <summary>Works out packages of one variant under the full finance, without reading the study anew or dispatching the others.</summary>
internal sealed class PackageTrials
{
    /// <summary>As for the warning of unequal output.</summary>
    private const double LeastServed = 0.99;

    private readonly StudyModel model;
    private readonly Variant variant;
    private readonly Asset[] options;
    private readonly Dispatching dispatching;
    private readonly double[]? needed;

    public PackageTrials(StudyInputs study, string name)
    {
        (model, dispatching) = (study.Bind(), study.Dispatching);
        variant = model.Variants.First(each => each.Name == name);
        options = [.. variant.Options];

        // A yearly study has no demand, so a package could otherwise be cheap by supplying less.
        if (model.Demand is null && variant.Sales is null)
        {
            var all = Work(variant);
            ByYear[] served = [.. new[] { all[name], all.Reference }.OfType<VariantOutcome>().Select(each => each.Ledger.Run.Served)];
            needed = [.. Enumerable.Range(1, model.Terms.Years).Select(year => LeastServed * served.Min(each => each[year].Peek))];
        }
    }

    public Package Of(int taken)
    {
        var package = new Package(taken, double.PositiveInfinity, double.NaN);
        bool IsTaken(Asset asset) =>
            Array.FindIndex(options, option => ReferenceEquals(option, asset)) is var i && (i < 0 || package.Takes(i));
        var outcome = Work(variant.Keeping(IsTaken))[variant.Name];
        var run = outcome.Ledger.Run;
        var servesEnough = needed is null || needed.Index().All(year => run.Served[year.Index + 1].Peek >= year.Item);
        return run.MeetsDemand && servesEnough ? new(taken, -outcome.Ledger.Worth.Peek, outcome.Costs.Co2.Peek) : package;
    }

    /// <summary>In a yearly study the others may tell what it has to supply; equivalence does so in any study.</summary>
    private Comparison Work(Variant tried)
    {
        bool HasSay(Variant other) => other.StandardPlant is not null || (model.Demand is null && other.Name == model.Reference?.Name);
        Variant[] variants =
        [
            .. model.Variants.Select(each => each.Name == tried.Name ? tried : each).Where(each => each.Name == tried.Name || HasSay(each)),
        ];
        return new(
            model with { Variants = variants, Reference = Array.Find(variants, each => each.Name == model.Reference?.Name) },
            dispatching
        );
    }
}
