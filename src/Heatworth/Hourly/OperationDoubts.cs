using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Ledgers;
using Heatworth.Measures;
using Heatworth.Problems;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Stores;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>
/// What a simulation shows to be doubtful, though each input is sound. A batch asks for every row, so only totals are read.
/// </summary>
internal static class OperationDoubts
{
    private const double LeastTapTemperature = 45;

    /// <summary>The share of a year's heat beyond which it is worth telling that it is left unmet at a price.</summary>
    private const double NotableUnmet = 0.01;

    public static IEnumerable<Doubt> Of(Simulation simulation) =>
        [
            Unmet(simulation),
            .. simulation.Producers.SelectMany(producer => NeverRuns(simulation, producer)),
            .. simulation.Run.Sources.SelectMany(run => run.Source.Technology.Doubts(simulation.FirstYearOf(run))),
            .. TepidWater(simulation),
            .. ThinMargin(simulation),
            .. simulation.Proof is { } proof ? [proof.Doubt()] : Array.Empty<Doubt>(),
            .. simulation.Run.Meters.SelectMany(meter => OfMeter(meter, simulation.Variant)),
            .. CoolerWithoutCause(simulation.Variant),
        ];

    /// <summary>The most by which degree-hours fell short of the metered peaks of buildings.</summary>
    private const double PeakShortfall = 0.26;

    private static Phrase Energy(double kwh) =>
        kwh < 1000 ? Say.Measured(Say.Number(kwh, 3), "kWh") : Say.Measured(Say.Number(kwh / 1000, 3), "MWh");

    private static Doubt Unmet(Simulation simulation)
    {
        var (unmet, isPriced) = (simulation.Run.Unmet.Values, simulation.Demand.UnmetPrice is not null);
        var allowed = isPriced ? NotableUnmet * simulation.Demand.Energy : Formula.Zero;
        return new(allowed - unmet.Aggregate(Formula.Max), simulation.Variant.Place, simulation.Variant.Scope.Path, () =>
        {
            var (index, worst) = unmet.Index().MaxBy(year => (float)year.Item.Peek);
            var what =
                index == 0
                    ? new Phrase("leaves {0} of heat a year unmet", "nie dostarcza rocznie {0} ciepła").With(Energy(worst.Peek))
                    : new Phrase("leaves {0} of heat unmet in year {1}", "nie dostarcza {0} ciepła w roku {1}").With(
                        Energy(worst.Peek),
                        index + 1
                    );
            return what
                + (
                    isPriced
                        ? Phrase.WithKeys(
                            ", and pays `unmet_price` for it; check that this price is what going cold really costs",
                            " i płaci za to `unmet_price`; sprawdź, czy ta cena oddaje rzeczywisty koszt braku ciepła"
                        )
                        : new(
                            ", so it cannot be the best; add capacity or a backup source, or give demand.unmet_price",
                            ", więc nie może być najlepszy; dodaj moc lub źródło szczytowe albo podaj demand.unmet_price"
                        )
                );
        });
    }

    private static IEnumerable<Doubt> NeverRuns(Simulation simulation, DispatchedSource producer)
    {
        if (producer.Source.Production is { MayBeReserve: false } && producer.Available.Energy(simulation.Demand.Calendar) > 0)
        {
            var output = simulation.Run.Sources.First(run => run.Source.Name == producer.Source.Name).Output;
            yield return producer.Source.Doubt(Formula.Sum(output.Values) - double.Epsilon, () =>
                new(
                    "never runs, as other sources always come first; check its prices and the variant's control",
                    "w ogóle nie pracuje, bo inne źródła zawsze mają pierwszeństwo; sprawdź jego ceny i sterowanie wariantu"
                )
            );
        }
    }

    private static IEnumerable<Doubt> OfMeter(MeterRun meter, Variant variant)
    {
        var carrier = meter.Carrier;
        if (meter.HighestDraw is { } draws && variant.OrderedCapacity.TryGetValue(carrier.Name, out var ordered))
        {
            var highest = draws.Values.Aggregate(Formula.Max);
            var path = variant.Scope.PathOf($"{VariantKeys.OrderedCapacity.Key}.{carrier.Name}");
            yield return new((ordered * (1 + 1e-9)) - highest, variant.Place, path, () =>
                new Phrase(
                    "is below the highest draw of {0} kW, so the charge is counted on that, and a supplier may add a penalty; order more",
                    "jest mniejsza od największego poboru, {0} kW, więc opłatę liczy się od niego, a dostawca może doliczyć karę; "
                        + "zamów więcej"
                ).With(Say.Number((highest / carrier.NetToGross).Peek))
            );
        }

        if (meter.Exported is { } exported)
        {
            // A market's few dearest hours may pass a fixed buying price; a mean above it is a slip.
            var buying = (carrier.Price.Mean[1] + (carrier.Distribution?.Mean[1] ?? 0)) * (1 + carrier.Vat);
            var margin = Formula.IfBelow(0, exported.Energy[1], buying - carrier.ExportPrice!.Mean[1], 0);
            var text = Phrase.WithKeys(
                "is above the full buying price, so exports are paid only that; check its unit, and add `distribution` if it is missing",
                "jest wyższa od pełnej ceny zakupu, więc za oddaną energię liczy się tylko tyle; "
                    + "sprawdź jednostkę i dodaj brakujące `distribution`"
            );
            yield return new(margin, carrier.Place, carrier.Scope.PathOf(CarrierKeys.ExportPrice.Key), () => text)
            {
                Kind = ProblemKind.ImplausibleValue,
            };
        }
    }

    /// <summary>A search could drop the insulation and keep the cool flow that it allowed.</summary>
    private static IEnumerable<Doubt> CoolerWithoutCause(Variant variant)
    {
        if (
            variant is { FlowBefore: { } before, Demand.FlowTemperature: { } own }
            && variant.LeftOut.OfType<Measure>().FirstOrDefault(measure => measure is { Use: HeatUse.Heating, Saving: not ShareSaving })
                is { } left
        )
        {
            var text = new Phrase(
                "is lower than the study's, though the variant leaves out {0}; check that the radiators still suffice, "
                    + "or make that measure required",
                "jest niższa niż w zapotrzebowaniu, choć wariant pomija {0}; sprawdź, czy grzejniki wystarczą, albo uczyń to usprawnienie "
                    + "obowiązkowym"
            );
            var path = variant.Scope.PathOf(VariantKeys.FlowTemperature.Key);
            yield return new(Shapes.ExtentOf(own).Most - Shapes.ExtentOf(before).Most, variant.Place, path, () => text.With(left.Name))
            {
                Kind = ProblemKind.ImplausibleValue,
            };
        }
    }

    /// <summary>A store counts with what it can give for the two hours or so that such a peak lasts.</summary>
    private static IEnumerable<Doubt> ThinMargin(Simulation simulation)
    {
        if (!simulation.Demand.HasLowPeak || !simulation.Run.MeetsDemand)
        {
            yield break;
        }

        var load = simulation.FirstLoad;
        var peak = Shapes.ExtentOf(load).Most;
        var step = Array.IndexOf(load, peak);
        var running = simulation.Producers.Where(producer => producer.Source.RunsIn(1));
        var stores = simulation.Variant.Sources.Select(source => source.Technology).OfType<HeatStore>();
        var capacity =
            running.Sum(producer => producer.Available.Factor * (producer.Available.Shape?[step] ?? 1))
            + Formula.Sum(stores.Select(store => Formula.Min(store.Capacity, store.Size / 2)));
        var text = new Phrase(
            "has {0} kW for a simulated peak of {1} kW, but metered buildings peak a quarter to a third higher than degree-hours show; "
                + "size it by a heat-loss calculation, or add a backup",
            "ma {0} kW przy symulowanym szczycie {1} kW, a zmierzone szczyty budynków są o 25–35% wyższe niż ze stopniogodzin; "
                + "dobierz moc z obliczeń strat ciepła albo dodaj źródło szczytowe"
        );
        var margin = Formula.IfBelow(capacity, peak, 0, (capacity * (1 - PeakShortfall)) - peak);
        yield return new(
            margin,
            simulation.Variant.Place,
            simulation.Variant.Scope.Path,
            () => text.With(Say.Number(capacity.Peek, 3), Say.Number(peak, 3))
        )
        {
            Kind = VerdictKinds.ThinMargin,
        };
    }

    private static IEnumerable<Doubt> TepidWater(Simulation simulation)
    {
        bool IsFlattered(Production? source) => source?.Conversion?.Cop is not null && source.Limits.Serves.Contains(HeatUse.HotWater);
        if (
            simulation.Demand is { HotWater.Factor: > 0, HotWaterTemperature: null, FlowTemperature: { } flow }
            && simulation.Producers.Any(producer => IsFlattered(producer.Source.Production))
        )
        {
            var least = Shapes.ExtentOf(flow).Least;
            yield return new(least - LeastTapTemperature, simulation.Demand.Place, "demand.hot_water", () =>
                Phrase
                    .WithKeys(
                        "is made at the heating's flow temperature, down to {0} °C, which flatters a heat pump; "
                            + "add `hot_water_temperature`: 55 °C",
                        "jest przygotowywana przy temperaturze zasilania ogrzewania, nawet {0} °C, co zawyża COP pompy ciepła; "
                            + "dodaj `hot_water_temperature`: 55 °C"
                    )
                    .With(Say.Number(least, 3))
            );
        }
    }
}
