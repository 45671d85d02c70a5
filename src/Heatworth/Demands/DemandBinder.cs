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
    }

    public YearBinder Year { get; }

    public WeatherBinder Weather { get; }

    public double IndoorTemperature => demand[DemandKeys.IndoorTemperature].Amount.Value;

    private bool HasElectricity => demand[DemandKeys.Electricity].IsGiven;

    public void NeedFlowTemperature(Phrase why) => demand.Need(DemandKeys.FlowTemperature, why);

    public Demand Bind(CarrierBinder carriers, int years)
    {
        var (calendar, water) = (Year.Calendar, demand[DemandKeys.HotWater]);
        var heat = demand[DemandKeys.FuelBill] is { IsGiven: true } bill
            ? FuelBillBinder.Heat(bill, water, carriers, Scope)
            : demand[DemandKeys.Heat].Optional;
        var shape = demand[DemandKeys.Profile].IsGiven
            ? LoadBinder.Measured(demand[DemandKeys.Profile], Year, isScaled: heat is not null)
            : ByDegrees(heat, water);
        WarnOfShape(heat, shape, water);
        var isMeasured = heat is null && shape is not null;
        heat ??= shape is null
            ? 0
            : Scope.Name(
                InputTerms.MeasuredHeat,
                new Finding(Shapes.ExtentOf(shape).Sum * calendar.StepHours, new("the sum of the profile", "suma profilu"))
            );
        var energy = Scope.Name(InputTerms.Demand, heat + (water.Optional ?? 0));
        if (energy.Value <= 0 && !HasElectricity && demand.Reading.Errors.Count == 0)
        {
            demand.Refuse(
                Phrase.WithKeys(
                    "comes to no heat at all; give heat, `hot_water` or a profile above zero",
                    "nie daje żadnego ciepła; podaj `heat`, `hot_water` lub `profile` powyżej zera"
                )
            );
        }

        var hotWater = water.IsGiven ? LoadShapes.Spread(water.Amount.Value, DailyShape(), calendar) : default;
        return new(calendar, energy, LoadShapes.Spread(heat.Value, shape, calendar), hotWater, demand.Place)
        {
            Outdoors = Weather.Outdoors,
            FlowTemperature = Flow(demand[DemandKeys.FlowTemperature]),
            HotWaterTemperature = water.IsGiven ? demand[DemandKeys.HotWaterTemperature].Optional?.Value : null,
            Losses = LoadShapes.Spread(demand[DemandKeys.Losses].Optional?.Value ?? 0, null, calendar).Factor,
            Growth = GrowthOver(years),
            Electricity = HasElectricity ? ElectricityBinder.Bind(demand[DemandKeys.Electricity], carriers, Year, Scope) : null,
            UnmetPrice = demand[DemandKeys.UnmetPrice].OptionalByYear,
            MeasuredHeat = isMeasured ? heat.Value : null,
        };
    }

    private ByYear GrowthOver(int years) =>
        demand[DemandKeys.Growth].OptionalByYear is { } rate
            ? new([.. Scope.Row(InputTerms.DemandIndex, 1, years, (year, before) => year == 1 ? 1 : before * (1 + rate[year])).Cells])
            : ByYear.One;

    private void WarnOfShape(Formula? heat, double[]? shape, Entry water)
    {
        const double NetworkKwh = 2e6;
        var profile = demand[DemandKeys.Profile];
        if (heat is null || shape is null)
        {
            return;
        }

        if (
            !profile.IsGiven && heat.Value >= NetworkKwh && !(water.Optional?.Value > 0) && !(demand[DemandKeys.Losses].Optional?.Value > 0)
        )
        {
            demand.Warn(
                Phrase.WithKeys(
                    "is as large as a network's but falls to nothing in summer, which misjudges base-load sources and stores; "
                        + "add `hot_water` and `losses`, or give a measured `profile`",
                    "jest tak duże jak w sieci ciepłowniczej, a latem spada do zera, co zniekształca ocenę źródeł podstawowych i "
                        + "zasobników; dodaj `hot_water` i `losses` albo podaj zmierzony `profile`"
                ),
                VerdictKinds.NoBaseLoad
            );
        }

        var unit = profile.IsGiven ? Year.Series(profile)?.Unit?.Dimension : null;
        var scale = heat.Value / new Scaled(1, shape).Energy(Year.Calendar);
        if ((unit == Dimension.Power || unit == Dimension.Energy) && scale is > 2 or (< 0.5 and > 0))
        {
            profile.Warn(
                new Phrase(
                    "is scaled by {0} to fit the year's heat, but a system of another size has other peaks and another base load; "
                        + "check the heat and the file's unit, or use a load of about this size",
                    "jest przeskalowany {0} razy do rocznego ciepła, a system innej wielkości ma inne szczyty i inne obciążenie "
                        + "podstawowe; sprawdź ciepło i jednostkę pliku albo użyj obciążenia o zbliżonej wielkości"
                ).With(Say.Number(scale, 2)),
                VerdictKinds.ProfileRescaled
            );
        }
    }

    private double[]? ByDegrees(Formula? heat, Entry water)
    {
        var given = demand[DemandKeys.FuelBill].IsGiven ? demand[DemandKeys.FuelBill] : demand[DemandKeys.Heat];
        if (!given.IsGiven && !water.IsGiven && !HasElectricity)
        {
            demand.Need(
                DemandKeys.Heat,
                Phrase.WithKeys("so are `fuel_bill`, profile and `hot_water`", "brak też `fuel_bill`, `profile` i `hot_water`")
            );
        }

        if (heat is null)
        {
            return null;
        }

        var limit = demand[DemandKeys.HeatingLimit];
        var degrees = Weather.NeedTemperatures(given) is { } outdoor ? LoadShapes.Degrees(outdoor, limit.Amount.Value) : null;
        if (degrees is not null && heat.Peek > 0 && Shapes.ExtentOf(degrees).Sum == 0)
        {
            limit.Refuse(
                new(
                    "is never undercut by this weather, so the heat has no hours to fall in; raise it, or check the weather",
                    "nie jest przy tej pogodzie ani razu przekroczona w dół, więc nie ma godzin ogrzewania; podnieś ją albo sprawdź pogodę"
                )
            );
        }

        return degrees;
    }

    private double[]? DailyShape()
    {
        var entry = demand[DemandKeys.HotWaterShape];
        if (ListBinder.Numbers(entry, 24, new("hour of the day", "każdą godzinę doby")) is not { } weights)
        {
            return null;
        }

        if (weights.Sum() == 0)
        {
            entry.Refuse(
                new("is zero in every hour; give the hours of use a weight", "wynosi zero w każdej godzinie; nadaj wagę godzinom rozbioru")
            );
        }

        Year.WarnOfForeignClock(entry);
        return LoadShapes.Daily(Year.Calendar, weights);
    }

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
