using Heatworth.Climates;
using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Technologies.Generators;
using Heatworth.Words;

namespace Heatworth.Technologies.Pv;

internal static class PvBinder
{
    private static readonly Phrase Why = new("the output of PV follows from it", "od tego zależy produkcja fotowoltaiki");

    public static PvSystem Bind(TechnologyReader reader)
    {
        var entry = reader.Entry;
        if (reader.HourlyOr(Generator.Type) is not { } demand)
        {
            return new(null, default);
        }

        var output = entry[PvKeys.Profile].IsGiven ? FromSeries(entry, demand.Year) : FromWeather(entry, demand);
        return new(entry[TechnologyKeys.Capacity].Optional, output)
        {
            Inverter = entry[PvKeys.Inverter].Optional?.Value,
            Degradation = entry[PvKeys.Degradation].Amount.Value,
            IsCurtailed = entry[PvKeys.Curtail].Flag,
        };
    }

    private static Scaled FromSeries(Entry entry, YearBinder year)
    {
        var (behind, capacity) = (entry[PvKeys.ProfileCapacity], entry[TechnologyKeys.Capacity]);
        var scale = behind.IsGiven ? (entry.Need(TechnologyKeys.Capacity, Why).Amount / behind.Amount).Value : 1;
        if (LoadBinder.Measured(entry[PvKeys.Profile], year, isScaled: false, isWeekly: false) is not { } series)
        {
            return default;
        }

        if (capacity.IsSound && !behind.IsGiven && Shapes.ExtentOf(series).Most is var peak)
        {
            // Otherwise a search would shrink the outlay and keep the output.
            var what = new Phrase("does not fit the series, which peaks at {0} kW; ", "nie pasuje do szeregu, którego szczyt to {0} kW; ");
            var remedy = Phrase.WithKeys(
                "to scale the series, add `profile_capacity`",
                "aby przeskalować szereg, dodaj `profile_capacity`"
            );
            var margin = Formula.Min((1.15 * capacity.Amount) - peak, peak - (0.4 * capacity.Amount));
            capacity.Caution(margin, () => what.With(Say.Number(peak, 3)) + remedy, ProblemKind.ImplausibleValue);
        }

        return new(scale, series);
    }

    private static Scaled FromWeather(Entry entry, DemandBinder demand)
    {
        var peak = (entry.Need(TechnologyKeys.Capacity, Why).Amount * (1 - entry[PvKeys.Losses].Amount)).Value;
        var (arrays, coefficient) = (entry[PvKeys.Arrays], entry[PvKeys.TemperatureCoefficient].Amount.Value);
        (double Share, Plane Plane)[] planes = arrays.IsGiven
            ? [.. arrays.Items.Select(array => (array[PvKeys.ArrayShare].Amount.Value, PlaneKeys.Bind(array, demand.Weather, Why)))]
            : [(1, PlaneKeys.Bind(entry, demand.Weather, Why))];
        if (planes.Sum(each => each.Share) is var total && Math.Abs(total - 1) > 1e-3 && arrays.IsWhollySound())
        {
            var text = new Phrase(
                "have shares that add up to {0}; make them add up to 100%",
                "mają udziały o sumie {0}; ich suma musi wynosić 100%"
            );
            arrays.Refuse(text.With(Say.Percent(total)));
        }

        if (entry.Reading.Errors.Count > 0 || demand.Weather.Outdoors is not { Site: { } site } outdoors)
        {
            return default;
        }

        var calendar = demand.Year.Calendar;
        double[] PerKw(Plane plane) =>
            Memo.Shared.Get(new Key(plane, coefficient, outdoors.Weather, site, calendar), () =>
            {
                var light = Sunlight.On(plane, outdoors.Weather, site, calendar, PvModule.Transmitted);
                return Shapes.Of(calendar.Steps, step => PvModule.Output(light[step], outdoors.Temperature[step], coefficient));
            });
        return new(peak, Shapes.SharedSum(calendar.Steps, planes.Select(each => new Scaled(each.Share, PerKw(each.Plane)))));
    }

    private sealed record Key(Plane Plane, double Coefficient, Weather Weather, Site Site, YearCalendar Calendar);
}
