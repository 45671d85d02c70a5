using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Steps;
using Heatworth.Technologies;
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
        ];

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
                Phrase.WithKeys(
                    "is made at the heating's flow temperature, down to {0} °C, which flatters a heat pump; "
                        + "add `hot_water_temperature`: 55 °C",
                    "jest przygotowywana przy temperaturze zasilania ogrzewania, nawet {0} °C, co zawyża COP pompy ciepła; "
                        + "dodaj `hot_water_temperature`: 55 °C"
                ).With(Say.Number(least, 3))
            );
        }
    }
}
