using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Steps;

namespace Heatworth.Technologies.Pv;

/// <summary>PV behind the variant's meter.</summary>
/// <param name="Capacity">The peak; null for a series that comes without one.</param>
/// <param name="WhenNew">In kW, before the inverter's limit.</param>
internal sealed record PvSystem(Formula? Capacity, Scaled WhenNew) : Technology
{
    public static readonly TechnologyType Type = new(
        "pv",
        [
            TechnologyKeys.Capacity,
            PlaneKeys.Tilt,
            PlaneKeys.Azimuth,
            PvKeys.Arrays,
            PvKeys.Losses,
            PvKeys.TemperatureCoefficient,
            PvKeys.Profile,
            PvKeys.ProfileCapacity,
            PvKeys.Inverter,
            PvKeys.Degradation,
            PvKeys.Curtail,
        ],
        PvBinder.Bind
    );

    public static readonly Term Yield = new("yield_kwh_per_kw", "yield per kW of peak", "uzysk z kWp", new("kWh/kW"));

    public double? Inverter { get; init; }

    public double Degradation { get; init; }

    /// <summary>It exports nothing at a negative price.</summary>
    public bool IsCurtailed { get; init; }

    public override bool NeedsNetting => true;

    public override IEnumerable<Formula?> Sizes => [Capacity];

    /// <summary>What it can give in each step of a year, in kW. It is new again after each renewal.</summary>
    public Scaled Output(Asset asset, int year)
    {
        if (!asset.RunsIn(year))
        {
            return default;
        }

        var age = (year - asset.StartYear) % (asset.Investment.Life?.Years ?? int.MaxValue);
        var output = WhenNew.Times(Math.Pow(1 - Degradation, age));
        return Inverter is { } limit ? Shapes.Capped(output, limit) : output;
    }

    public override IEnumerable<Cell> Figures(SourceYear year) =>
        Capacity is null
            ? []
            :
            [
                year.Source.Scope.Name(
                    Yield,
                    Formula.Ratio(year.Electricity, Capacity, new("its capacity is zero", "jego moc wynosi zero"))
                ),
            ];
}
