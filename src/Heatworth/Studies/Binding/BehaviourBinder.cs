using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Binds how the sources and variants of an hourly study behave.</summary>
internal static class BehaviourBinder
{
    private const double WattsInKw = 1000;
    private const double MostElectricEfficiency = 0.7;

    /// <param name="demand">Null in a study that is not simulated.</param>
    public static Source Bind(Entry entry, Source source, DemandBinder? demand)
    {
        var cop = entry[SourceKeys.Cop];
        if (demand is null)
        {
            if (cop.Form is GroupShape)
            {
                cop.Refuse(
                    new Phrase("by temperature ", "zależny od temperatury ")
                        + KeyReader.NotInThisKind(StudyKinds.Hourly, entry.Reading.Kind)
                );
            }

            return source;
        }

        var (curve, cutOff) = (entry[OperationKeys.CapacityCurve], entry[OperationKeys.CutOff]);
        RefuseIdle(entry, source);
        RefuseCostsOfNoOutput(entry, source);
        DoubtElectricity(entry, source);
        if (curve.IsGiven || cutOff.IsGiven)
        {
            demand.Weather.NeedTemperatures(curve.IsGiven ? curve : cutOff);
        }

        return source with
        {
            Efficiency = cop.Form == OperationKeys.CarnotCop ? cop[OperationKeys.Carnot].Amount : source.Efficiency,
            Behaviour = new(entry.Place)
            {
                Cop = cop.Form is GroupShape ? Cop(cop, demand) : null,
                CapacityCurve = curve.IsGiven
                    ? ListBinder.ByOutdoor(ListBinder.Axis(curve[DemandKeys.Outdoor]), curve[OperationKeys.CapacityShare])
                    : null,
                CutOff = cutOff.Optional?.Value,
                Solar = source.Type == SourceType.Solar ? Solar(entry, demand.Weather) : null,
                Storage =
                    source.Type == SourceType.Store
                        ? new(
                            entry.Need(OperationKeys.Size, new("a store is simulated by it", "od tego zależy praca zasobnika")).Amount,
                            entry[OperationKeys.StandingLoss].Amount
                        )
                        : null,
            },
        };
    }

    /// <summary>Whether the variant runs its sources as listed. It may have one store, and then only the cheapest control.</summary>
    public static bool RunsInOrder(Entry variant)
    {
        if (variant.Reading.Kind != StudyKinds.Hourly)
        {
            return false;
        }

        var control = variant[OperationKeys.Control];
        Entry[] stores = [.. variant[VariantKeys.Sources].Items.Where(source => source[SourceKeys.Type].Text == "store")];
        if (stores.Length > 1)
        {
            stores[1]
                .Refuse(
                    new Phrase(
                        "is a second store beside {0}, but a variant has one at most; add their sizes and capacities up",
                        "jest drugim zasobnikiem obok {0}, a wariant może mieć tylko jeden; zsumuj ich pojemności i moce"
                    ).With(stores[0].Name)
                );
        }

        if (stores.Length > 0 && control.Text == OperationKeys.InOrder)
        {
            control.Refuse(
                new Phrase(
                    "is in_order, which cannot run the store {0}; write cheapest, or remove the store",
                    "to in_order, a tak nie da się sterować zasobnikiem {0}; wpisz cheapest albo usuń zasobnik"
                ).With(stores[0].Name)
            );
        }

        return control.Text == OperationKeys.InOrder;
    }

    /// <summary>Refuses what a simulation could not run. A source of type other may be nothing but a cost.</summary>
    private static void RefuseIdle(Entry entry, Source source)
    {
        if (source.Type == SourceType.Generator)
        {
            entry[SourceKeys.Type]
                .Refuse(
                    new(
                        "is generator, which gives no heat to meet the demand; write chp, or appraise it in a study without demand",
                        "to generator, który nie daje ciepła na pokrycie zapotrzebowania; wpisz chp albo oceń go w analizie bez demand"
                    )
                );
        }
        else if (source.Type is not (SourceType.Solar or SourceType.Other) || source.Carrier is not null)
        {
            entry.Need(SourceKeys.Capacity, new("the source is simulated by it", "od tego zależy praca źródła"));
        }
    }

    /// <summary>A store's outlay may be given per kWh of its size, so upkeep written that way would pass unseen as nothing.</summary>
    private static void RefuseCostsOfNoOutput(Entry entry, Source source)
    {
        if (source is not ({ Type: SourceType.Store } or { Type: SourceType.Other, Capacity: null }))
        {
            return;
        }

        var costs = entry[FinanceKeys.Costs].Items.Prepend(entry[FinanceKeys.Maintenance]);
        foreach (var cost in costs.Select(cost => cost.Main(FinanceKeys.Amount).Each[0]).Where(cost => cost.Is(FinanceKeys.CostPerOutput)))
        {
            cost.Refuse(
                new(
                    "is per unit of output, but this source makes no heat, so it would cost nothing; write an amount a year, or a share of the investment",
                    "podano na jednostkę produkcji, a to źródło nie wytwarza ciepła, więc koszt wyniósłby zero; wpisz kwotę roczną albo procent nakładów"
                )
            );
        }
    }

    private static void DoubtElectricity(Entry entry, Source source)
    {
        if (source is { ElectricPower: { } power, Capacity: { } heat } && entry.IsWhollySound())
        {
            var efficiency = source.Efficiency * power / (power + heat);
            entry.Caution(MostElectricEfficiency - efficiency, () =>
                new Phrase(
                    "turns {0} of its fuel into electricity, more than any plant does; check its capacity, which is of heat, and its power",
                    "zamienia {0} paliwa w energię elektryczną, więcej niż jakakolwiek elektrownia; sprawdź moc cieplną (capacity) i elektryczną (power)"
                ).With(Say.Percent(efficiency.Peek, 0))
            );
        }
    }

    private static CopModel? Cop(Entry cop, DemandBinder demand)
    {
        demand.NeedFlowTemperature();
        if (cop.Form == OperationKeys.CarnotCop && cop[OperationKeys.SourceTemperature] is { IsGiven: true } source)
        {
            return new CarnotCop(source.Amount.Value);
        }

        demand.Weather.NeedTemperatures(cop);
        return cop.Form == OperationKeys.CarnotCop ? new CarnotCop(SourceTemperature: null) : Table(cop);
    }

    private static TableCop? Table(Entry cop)
    {
        var (outdoor, flow, values) = (
            ListBinder.Axis(cop[DemandKeys.Outdoor]),
            ListBinder.Axis(cop[DemandKeys.Flow]),
            cop[OperationKeys.CopValues]
        );
        if (flow is null || !ListBinder.HasCount(values, flow.Count, new("flow temperature", "każdą temperaturę zasilania")))
        {
            return null;
        }

        var rows = new ValueList<Curve>(values.Items.Select(row => ListBinder.ByOutdoor(outdoor, row)).OfType<Curve>());
        return rows.Count == flow.Count ? new(flow, rows) : null;
    }

    private static SolarField Solar(Entry entry, WeatherBinder weather)
    {
        weather.NeedSun(entry);
        Entry Needed(Field field) => entry.Need(field, new("the collectors' yield follows from it", "od tego zależy uzysk kolektorów"));
        var azimuth = entry[SolarKeys.Azimuth];
        if (weather.Outdoors?.Site?.Latitude > 23.5 && azimuth is { IsSound: true, Amount.Peek: < 60 or > 300 })
        {
            azimuth.Warn(
                new(
                    "faces north, as it counts from there; for south write 180",
                    "wskazuje północ, bo od niej się go liczy; dla południa wpisz 180"
                )
            );
        }

        return new(
            Needed(SolarKeys.Area).Amount,
            new(Needed(SolarKeys.Tilt).Amount.Value, azimuth.Amount.Value),
            new(
                Needed(SolarKeys.PeakEfficiency).Amount.Value,
                Needed(SolarKeys.LinearLoss).Amount.Value * WattsInKw,
                Needed(SolarKeys.QuadraticLoss).Amount.Value * WattsInKw,
                entry[SolarKeys.ModifierAt50].Amount.Value
            ),
            Needed(SolarKeys.FluidTemperature).Amount.Value
        );
    }
}
