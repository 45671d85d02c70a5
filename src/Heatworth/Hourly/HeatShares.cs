using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;

namespace Heatworth.Hourly;

/// <summary>Where a variant's heat of year 1 comes from.</summary>
/// <param name="MeetsThresholds">Null where the study gives none.</param>
internal sealed record HeatShares(IReadOnlyList<Cell> Cells, bool? MeetsThresholds)
{
    private static readonly HeatOrigin Fossil = new(Formula.Zero, Formula.Zero);

    /// <summary>Null unless the study asks, by its thresholds or by saying of some source what it counts as.</summary>
    public static HeatShares? Of(VariantRun run, StudyModel study)
    {
        Field[] origins = [UnitKeys.Renewable, UnitKeys.Waste];
        if (study.HeatShareThresholds.Count == 0 && !study.Settings.Any(setting => origins.Contains(setting.Field)))
        {
            return null;
        }

        var scope = run.Variant.Scope.UnderPart("heat_shares");
        var makers = run.Sources.Where(source => source.Source.Production is not null).ToArray();
        (Field Field, Cell Cell) Share(Field field, Func<HeatOrigin, bool, Formula> counted)
        {
            Formula Part(Production source) => counted(source.Origin ?? Fossil, source.Cogeneration is not null);
            var heat = Formula.Sum(makers.Select(maker => maker.Output[1] * Part(maker.Source.Production!)));
            var share = Formula.Ratio(heat, Formula.Sum(makers.Select(maker => maker.Output[1])), CostFigures.NoOutput);
            return (field, scope.Name(new(field.Key, field.Label, Gauge.Percent), share));
        }

        // A CHP unit on wood counts under both headings, and once in the two together.
        (Field Field, Cell Cell)[] shares =
        [
            Share(HeatShareKeys.Renewable, (origin, _) => origin.Renewable),
            Share(HeatShareKeys.Waste, (origin, _) => origin.Waste),
            Share(HeatShareKeys.Chp, (_, isChp) => isChp ? 1 : 0),
            Share(HeatShareKeys.RenewableAndWaste, (origin, _) => origin.Renewable + origin.Waste),
            Share(HeatShareKeys.Together, (origin, isChp) => isChp ? 1 : origin.Renewable + origin.Waste),
        ];
        bool Passes(IReadOnlyDictionary<Field, Formula> test) =>
            shares.All(share => !test.TryGetValue(share.Field, out var least) || share.Cell.Peek >= least.Peek - 1e-9);
        return new(
            [.. shares.Select(share => share.Cell)],
            study.HeatShareThresholds.Count == 0 ? null : study.HeatShareThresholds.Any(Passes)
        );
    }
}
