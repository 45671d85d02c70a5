using Heatworth.Carriers;
using Heatworth.Demands.Learning;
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

/// <summary>A year's space heating and hot water, and the shape of each. A shape that is null is even.</summary>
internal sealed record HeatLoad(Formula Heat, double[]? Shape, Formula Water, double[]? WaterShape)
{
    public bool HasWater => Water != Formula.Zero;

    /// <summary>What the key heat would be, where readings tell it instead.</summary>
    public double? Measured { get; init; }

    public LearntLoad? Learnt { get; init; }

    public FilledGaps? FilledGaps { get; init; }

    public bool HasLowPeak { get; init; }
}

/// <summary>Binds a demand's heat, from degree-hours, a measured load or a fit to readings.</summary>
internal sealed class HeatLoadBinder(Entry demand, YearBinder year, WeatherBinder weather, Scope scope, SiteFacts site)
{
    private const double NetworkKwh = 2e6;

    private bool IsNetwork => demand[DemandKeys.Shape].Text == "network";

    public HeatLoad Bind(CarrierBinder carriers)
    {
        var water = Yearly(demand[DemandKeys.HotWater]);
        var heat = demand[DemandKeys.FuelBill] is { IsGiven: true } bill
            ? FuelBillBinder.Heat(bill, water ?? 0, carriers, scope, site)
            : Yearly(demand[DemandKeys.Heat]);
        return demand[LearningKeys.LearnFrom].IsGiven ? Learnt(heat, water)
            : demand[DemandKeys.Profile].IsGiven ? Measured(heat, water)
            : ByDegrees(heat, water);
    }

    private Formula? Yearly(Entry energy) =>
        energy.Number?.QuantityKind.Dimension == DemandKeys.PerFloorArea.Dimension
            ? energy.Amount * site.FloorArea(new("a demand is given per m²", "zapotrzebowanie podano na m²"))
            : energy.Optional;

    private double EnergyOf(double[] load) => new Scaled(1, load).Energy(year.Calendar);

    private Cell Summed(double energy, Phrase method) => scope.Name(InputTerms.MeasuredHeat, new Finding(energy, method));

    private HeatLoad ByDegrees(Formula? heat, Formula? water)
    {
        var given = demand[DemandKeys.FuelBill].IsGiven ? demand[DemandKeys.FuelBill] : demand[DemandKeys.Heat];
        if (!given.IsGiven && !demand[DemandKeys.HotWater].IsGiven && !demand[DemandKeys.Electricity].IsGiven)
        {
            demand.Need(
                DemandKeys.Heat,
                Phrase.WithKeys("so are `fuel_bill`, profile and `hot_water`", "brak też `fuel_bill`, `profile` i `hot_water`")
            );
        }

        var hours = (heat ?? water) is not null && IsNetwork ? LoadShapes.Daily(year.Calendar, LoadShapes.NetworkHours) : null;
        var load = new HeatLoad(heat ?? 0, null, water ?? 0, water is null ? null : DailyShape() ?? hours);
        if (heat is null)
        {
            return load;
        }

        var limit = demand[DemandKeys.HeatingLimit];
        var felt = IsNetwork ? FeltTemperature.OfNetwork : FeltTemperature.OfBuilding;
        var degrees = weather.NeedTemperatures(given) is { } outdoor
            ? LoadShapes.Degrees(felt.Over(outdoor, year.Calendar), limit.Amount.Value)
            : null;
        if (degrees is not null && heat.Peek > 0 && Shapes.ExtentOf(degrees).Sum == 0)
        {
            limit.Refuse(
                new(
                    "is never undercut by this weather, so the heat has no hours to fall in; raise it, or check the weather",
                    "nie jest przy tej pogodzie ani razu przekroczona w dół, więc nie ma godzin ogrzewania; podnieś ją albo sprawdź pogodę"
                )
            );
        }

        WarnOfNoBaseLoad(heat, water);
        return load with { Shape = Shapes.Product(degrees, hours), HasLowPeak = !IsNetwork && heat.Value is > 0 and < NetworkKwh };
    }

    private HeatLoad Measured(Formula? heat, Formula? water)
    {
        var (profile, fill) = (demand[DemandKeys.Profile], demand[LearningKeys.FillGaps]);
        var series = year.Series(profile) is { } read && LoadBinder.HasFittingUnit(profile, read, isScaled: heat is not null) ? read : null;
        FilledGaps? gaps = null;
        if (fill.Flag && series is not null)
        {
            var learner = new LearningBinder(year, IsNetwork);
            var completed = weather.NeedTemperatures(fill) is null
                ? null
                : learner.Complete(profile, series, weather.Outdoors!.Weather.Temperature);
            (series, gaps) = (completed?.Series, completed?.Gaps);
        }

        var shape = series is null ? null : LoadBinder.Aligned(profile, series, year, isWeekly: true);
        if (heat is not null && shape is not null)
        {
            WarnOfScale(profile, series!, heat.Value / EnergyOf(shape));
        }

        var sum = heat is null && shape is not null ? Summed(EnergyOf(shape), new("the sum of the profile", "suma profilu")) : null;
        return new(heat ?? sum ?? Formula.Zero, shape, water ?? 0, water is null ? null : DailyShape())
        {
            Measured = sum?.Value,
            FilledGaps = gaps,
        };
    }

    /// <summary>What does not follow the weather is hot water, unless the study says how much of the whole that is.</summary>
    private HeatLoad Learnt(Formula? heat, Formula? water)
    {
        var (keys, bill) = (demand[LearningKeys.LearnFrom], demand[DemandKeys.FuelBill]);
        var found = new LearningBinder(year, IsNetwork).Learn(keys, isScaled: heat is not null);
        if (weather.NeedTemperatures(keys) is not { } outdoor || found is not var (model, yearlyMean))
        {
            return new(1, null, 1, null);
        }

        var (cold, level) = model.Over(outdoor, year.Calendar);
        var (all, ofBase) = (EnergyOf(cold) + EnergyOf(level), EnergyOf(level));
        if (all == 0)
        {
            keys.Refuse(
                new("gives no heat in this study's weather; check the weather", "nie daje ciepła przy pogodzie analizy; sprawdź pogodę")
            );
            return new(1, null, 1, null);
        }

        var total = bill.IsGiven
            ? Corrected(bill, heat! + (water ?? 0), all / (yearlyMean * 8760))
            : heat
                ?? Summed(
                    all,
                    new("the fit to the readings, summed over the study's weather", "dopasowanie do odczytów, zsumowane dla pogody analizy")
                );
        var forWater = water ?? (total * (ofBase / all));
        demand[DemandKeys.HotWater]
            .Require(
                total - forWater,
                () =>
                    Phrase.WithKeys(
                        "is more than the whole load that `learn_from` gives, of which it is a part; lower it, or leave it out",
                        "przekracza całe obciążenie z `learn_from`, którego jest częścią; zmniejsz ją albo pomiń"
                    )
            );

        var scale = total.Value / all;
        var baseLeft = ofBase > 0 && scale > 0 ? Math.Max(0, 1 - (forWater.Value / (scale * ofBase))) : 0;
        var shape = water is null ? cold : Shapes.SharedSum(year.Calendar.Steps, new Scaled(1, cold), new Scaled(baseLeft, level));
        var hasHeating = EnergyOf(shape) > 0;
        return new(hasHeating ? total - forWater : 0, shape, forWater, DailyShape() ?? (ofBase > 0 ? level : null))
        {
            Measured = heat is null ? all : null,
            Learnt = new(model, scale, keys[LearningKeys.DesignTemperature].Amount),
            HasLowPeak = !IsNetwork && total.Value < NetworkKwh,
        };
    }

    /// <param name="factor">
    /// The fit's heat in the study's weather, over that in the bill's; null where the readings are not of a year.
    /// </param>
    private Formula Corrected(Entry bill, Formula heat, double? factor)
    {
        if (factor is null)
        {
            bill.Refuse(
                Phrase.WithKeys(
                    "is of one year, but the readings and weather of `learn_from` are not; give those of the bill's twelve months",
                    "dotyczy jednego roku, a odczyty i pogoda z `learn_from` nie; podaj je z dwunastu miesięcy rachunku"
                )
            );
        }

        var method = new Phrase(
            "the fit's heat in the study's weather, over that in the weather of the readings",
            "ciepło z dopasowania przy pogodzie analizy do ciepła przy pogodzie z okresu odczytów"
        );
        return heat * scope.Name(InputTerms.WeatherCorrection, new Finding(factor ?? 1, method));
    }

    private void WarnOfNoBaseLoad(Formula heat, Formula? water)
    {
        if (heat.Value >= NetworkKwh && !(water?.Value > 0) && !(demand[DemandKeys.Losses].Optional?.Value > 0))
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
    }

    private static void WarnOfScale(Entry profile, TimeSeries series, double scale)
    {
        var unit = series.Unit?.Dimension;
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

        year.WarnOfForeignClock(entry);
        return LoadShapes.Daily(year.Calendar, weights);
    }
}
