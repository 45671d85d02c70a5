using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Demands;

/// <summary>Binds what an hourly study must supply. Making one reads every series, so that the calendar suits them all.</summary>
internal sealed class DemandBinder
{
    private static readonly Scope Scope = Scope.Study.Under("demand");
    private readonly Entry demand;

    /// <param name="outputs">The series that sources give, such as PV's.</param>
    public DemandBinder(Entry top, Entry carriers, IEnumerable<Entry> outputs)
    {
        demand = top[DemandKeys.Demand];
        Year = new(top[SeriesKeys.Calendar]);
        var prices = CarrierKeys.Prices.SelectMany(key => carriers.Items.Select(carrier => carrier[key]));
        foreach (var price in prices.Where(price => price.Form == PriceKeys.Series))
        {
            Year.Series(price);
        }

        Year.Series(demand[DemandKeys.Profile]);
        Year.Series(demand[DemandKeys.Electricity][DemandKeys.ElectricityProfile]);
        foreach (var output in outputs)
        {
            Year.ReadWeatherLike(output);
        }

        Weather = new(demand, Year);

        // They are facts of the site, which stay true when the tariff or the wall that needs them is taken out.
        _ = Year.Holidays;
        demand.Items.FirstOrDefault(key => key.Field == DemandKeys.IndoorTemperature)?.WasUsed = true;
    }

    public YearBinder Year { get; }

    public WeatherBinder Weather { get; }

    public double IndoorTemperature => demand[DemandKeys.IndoorTemperature].Amount.Value;

    private bool HasElectricity => demand[DemandKeys.Electricity].IsGiven;

    public void NeedFlowTemperature(Phrase why) => demand.Need(DemandKeys.FlowTemperature, why);

    public Demand Bind(CarrierBinder carriers, int years, SiteFacts site)
    {
        var calendar = Year.Calendar;
        var load = new HeatLoadBinder(demand, Year, Weather, Scope, site).Bind(carriers);
        var energy = Scope.Name(InputTerms.Demand, load.Heat + load.Water);
        if (energy.Value <= 0 && !HasElectricity && demand.Reading.Errors.Count == 0)
        {
            demand.Refuse(
                Phrase.WithKeys(
                    "comes to no heat at all; give heat, `hot_water` or a profile above zero",
                    "nie daje żadnego ciepła; podaj `heat`, `hot_water` lub `profile` powyżej zera"
                )
            );
        }

        var hotWater = LoadShapes.Spread(load.Water.Value, load.WaterShape, calendar);
        return new(calendar, energy, LoadShapes.Spread(load.Heat.Value, load.Shape, calendar), hotWater, demand.Place)
        {
            Outdoors = Weather.Outdoors,
            FlowTemperature = Flow(demand[DemandKeys.FlowTemperature]),
            HotWaterTemperature = load.HasWater ? demand[DemandKeys.HotWaterTemperature].Optional?.Value : null,
            Losses = LoadShapes.Spread(demand[DemandKeys.Losses].Optional?.Value ?? 0, null, calendar).Factor,
            Growth = GrowthOver(years),
            Electricity = HasElectricity ? ElectricityBinder.Bind(demand[DemandKeys.Electricity], carriers, Year, Scope) : null,
            UnmetPrice = demand[DemandKeys.UnmetPrice].OptionalByYear,
            MeasuredHeat = load.Measured,
            Learnt = load.Learnt,
            FilledGaps = load.FilledGaps,
            HasLowPeak = load.HasLowPeak,
        };
    }

    private ByYear GrowthOver(int years) =>
        demand[DemandKeys.Growth].OptionalByYear is { } rate
            ? new([.. Scope.Row(InputTerms.DemandIndex, 1, years, (year, before) => year == 1 ? 1 : before * (1 + rate[year])).Cells])
            : ByYear.One;

    public double[]? Flow(Entry flow)
    {
        if (flow.Form is not GroupShape)
        {
            return flow.Optional is { } level ? LoadShapes.Level(Year.Calendar.Steps, level.Value) : null;
        }

        var curve = ListBinder.ByOutdoor(ListBinder.Axis(flow[DemandKeys.Outdoor]), flow[DemandKeys.Flow]);
        if (curve is not null && curve.At(curve.X.Min()) < curve.At(curve.X.Max()))
        {
            flow.Warn(
                new(
                    "is cooler in the cold than in mild weather; check the order of its two lists",
                    "jest niższa w mróz niż przy łagodnej pogodzie; sprawdź kolejność obu list"
                ),
                ProblemKind.ImplausibleValue
            );
        }

        return Weather.NeedTemperatures(flow) is { } outdoor && curve is not null ? LoadShapes.Following(curve, outdoor) : null;
    }
}
