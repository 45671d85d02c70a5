using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>What a simulation shows to be doubtful, though each input is sound. A batch asks for every row, so only totals are read.</summary>
internal static class OperationWarnings
{
    private const double LeastLikelyCop = 1.5,
        MostLikelyCop = 6.5;
    private const double LeastTapTemperature = 45;

    /// <summary>The shares of a year's heat beyond which a simplification is worth telling.</summary>
    private const double NotableUnmet = 0.01,
        NotablyOffTable = 0.05,
        NotablyLost = 0.3;

    public static IEnumerable<Problem> Of(Simulation simulation) =>
        [
            .. Doubts(simulation)
                .Where(doubt => doubt.Margin.Peek < 0)
                .Select(doubt => StudyReading.About(doubt.Place, doubt.Path, doubt.Text())),
            .. TepidWater(simulation).Select(text => StudyReading.About(simulation.Demand.Place, "demand.hot_water", text)),
        ];

    /// <summary>Each falls below zero where a warning is due.</summary>
    public static IEnumerable<Formula> Margins(Simulation simulation) => Doubts(simulation).Select(doubt => doubt.Margin);

    private static IEnumerable<Doubt> Doubts(Simulation simulation) =>
        simulation.Producers.SelectMany((producer, i) => Of(simulation, producer, simulation.OffTable[i])).Prepend(Unmet(simulation));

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
                        ? new Phrase(
                            ", and pays unmet_price for it; check that this price is what going cold really costs",
                            " i płaci za to unmet_price; sprawdź, czy ta cena oddaje rzeczywisty koszt braku ciepła"
                        )
                        : new(
                            ", so it cannot be the best; add capacity or a backup source, or give demand.unmet_price",
                            ", więc nie może być najlepszy; dodaj moc lub źródło szczytowe albo podaj demand.unmet_price"
                        )
                );
        });
    }

    private static IEnumerable<Doubt> Of(Simulation simulation, Producer producer, Formula offTable)
    {
        var (source, run) = (producer.Source, simulation.RunOf(producer.Source));
        var (heat, potential) = (run.Output[1], producer.Potential(simulation.Demand.Calendar));
        Doubt Doubt(Formula margin, Func<Phrase> text) => new(margin, producer.Behaviour.Place, source.Scope.Path, text);

        // A boiler that never runs is an ordinary reserve.
        if (source.Type != SourceType.Boiler && potential > 0)
        {
            yield return Doubt(Formula.Sum(run.Output.Values) - double.Epsilon, () =>
                new(
                    "never runs, as other sources always come first; check its prices and the variant's control",
                    "w ogóle nie pracuje, bo inne źródła zawsze mają pierwszeństwo; sprawdź jego ceny i sterowanie wariantu"
                )
            );
        }

        if (producer.Intake is not null)
        {
            var cop = heat / run.Taken[1];
            yield return Doubt(Formula.Min(cop - LeastLikelyCop, MostLikelyCop - cop), () =>
                new Phrase(
                    "comes to a seasonal COP of {0}, which is unusual; check its cop and the flow temperature",
                    "osiąga sezonowy COP {0}, co jest nietypowe; sprawdź cop i temperaturę zasilania"
                ).With(Say.Number(cop.Peek, 2))
            );
            yield return Doubt((NotablyOffTable * heat) - offTable, () =>
                new Phrase(
                    "makes {0} of its heat in colder air or at a hotter flow than its table covers, where the COP is likely too high; extend the table",
                    "wytwarza {0} ciepła przy zimniejszym powietrzu lub wyższej temperaturze zasilania, niż obejmuje tabela, więc COP jest tam pewnie zawyżony; rozszerz tabelę"
                ).With(Say.Percent(offTable.Peek / heat.Peek, 0))
            );
        }

        if (producer.Behaviour.Solar is not null)
        {
            yield return Doubt(heat - ((1 - NotablyLost) * potential), () =>
                new Phrase(
                    "loses {0} of its yield, which comes when it is not needed; make the area smaller, or add a store",
                    "traci {0} uzysku, bo pojawia się on, gdy nie jest potrzebny; zmniejsz powierzchnię albo dodaj zasobnik"
                ).With(Say.Percent(1 - (heat.Peek / potential), 0))
            );
        }
    }

    private static IEnumerable<Phrase> TepidWater(Simulation simulation)
    {
        if (
            simulation.Demand is { HotWater.Factor: > 0, HotWaterTemperature: null, Flow: { } flow }
            && Shapes.ExtentOf(flow).Least is < LeastTapTemperature and var least
            && simulation.Producers.Any(producer => producer.Intake is not null)
        )
        {
            yield return new Phrase(
                "is made at the heating's flow temperature, down to {0} °C, which flatters a heat pump; add hot_water_temperature: 55 °C",
                "jest przygotowywana przy temperaturze zasilania ogrzewania, nawet {0} °C, co zawyża COP pompy ciepła; dodaj hot_water_temperature: 55 °C"
            ).With(Say.Number(least, 3));
        }
    }

    private sealed record Doubt(Formula Margin, Place Place, string Path, Func<Phrase> Text);
}
