using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Boilers;
using Heatworth.Technologies.Generators;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

internal static class PlantsBinder
{
    public const string StandardName = "standard_plant";

    public static PlantTerms Bind(Entry top, IReadOnlyList<Variant> variants, CarrierBinder carriers, Terms terms)
    {
        var (screening, consumers) = (top[PlantKeys.Screening], Consumers(top));
        return new()
        {
            StandardPayback = top[PlantKeys.StandardPayback].Optional,
            Consumers = consumers,
            Reserve = consumers.Exists(consumer => consumer.PeakHours is not null) ? top[PlantKeys.Reserve].Amount : Formula.One,
            Screens = screening.Flag || screening.Form is GroupShape,
            LoadDuration = screening.Form is GroupShape ? LoadDuration(screening) : [],
            SeparateProduction = Separate(top[PlantKeys.SeparateProduction], variants, carriers, terms),
        };
    }

    public static StandardPlant? StandardPlantOf(Entry variant, Entry top)
    {
        var equivalence = top[PlantKeys.Equivalence];
        if (!equivalence.IsGiven)
        {
            return null;
        }

        static StandardPlant Plant(Entry entry) =>
            new(
                entry[PlantKeys.StandardInvestment].Amount,
                entry[PlantKeys.EnergyCost].Main(PlantKeys.EnergyAmount).ByYear,
                GrowthKeys.OwnEscalation(entry[PlantKeys.EnergyCost])
            );
        var (basePlant, peakPlant) = (Plant(equivalence), Plant(equivalence[PlantKeys.PeakPlant]));
        if (variant[PlantKeys.StandardPlant].Text != "peak")
        {
            return basePlant;
        }

        equivalence.Need(PlantKeys.PeakPlant, new Phrase("{0} asks for it", "wymaga jej {0}").With(variant.Name));
        return peakPlant;
    }

    public static void WarnOfUnknownCapacity(Entry sources, Variant variant)
    {
        foreach (var (entry, source) in sources.Items.Zip(variant.Sources))
        {
            if (
                variant.StandardPlant is { } plant
                && source.Production is { Capacity: null, GrossOutput: not null }
                && entry.IsWhollySound()
            )
            {
                entry.Caution(-plant.Investment, () =>
                    Phrase.WithKeys(
                        "has no capacity, so equivalence counts it as 0 kW, which skews the capacity bought from the standard plant; "
                            + "add its capacity",
                        "nie ma podanej mocy, więc `equivalence` liczy ją jako 0 kW, co zniekształca moc kupowaną w elektrowni wzorcowej; "
                            + "dodaj `capacity`"
                    )
                );
            }
        }
    }

    private static List<Consumer> Consumers(Entry top)
    {
        var all = top[PlantKeys.Consumers];
        var key = all.Items.Count > 0 && all.Items[0][PlantKeys.ConsumerShare].IsGiven ? PlantKeys.ConsumerShare : PlantKeys.ConsumerPower;
        List<Consumer> consumers =
        [
            .. all.Items.Select(entry =>
            {
                var hours = entry[PlantKeys.ConsumerHours].Optional;
                var weight = entry.Need(
                    key,
                    new("all consumers must give a power, or all a share", "wszyscy odbiorcy muszą podać moc albo wszyscy udział")
                );
                return new Consumer(
                    entry.Name,
                    weight.Amount,
                    hours,
                    hours is null ? Formula.One : entry[PlantKeys.PeakParticipation].Amount
                );
            }),
        ];
        if (key == PlantKeys.ConsumerShare && all.Items.All(entry => entry[key].IsSound))
        {
            var total = Formula.Sum(consumers.Select(consumer => consumer.Weight));
            all.Require(1e-6 - Formula.Max(total - 1, 1 - total), () =>
                new Phrase(
                    "have shares that add up to {0}; make them add up to 100%",
                    "mają udziały o sumie {0}; ich suma musi wynosić 100%"
                ).With(Say.Number(total.Peek * 100, 6) + "%")
            );
        }

        if (consumers.Exists(consumer => consumer.PeakHours is not null))
        {
            top.Need(PlantKeys.StandardPayback, new("the cost to a consumer needs it", "wymaga go koszt u odbiorcy"));
        }

        return consumers;
    }

    private static List<DurationPoint> LoadDuration(Entry curve)
    {
        var (hours, load) = (curve[PlantKeys.DurationHours], curve[PlantKeys.DurationLoad]);
        if (!curve.IsWhollySound())
        {
            return [];
        }

        if (hours.Items.Count != load.Items.Count || hours.Items.Count < 2 || hours.Items[0].Amount.Value != 0)
        {
            hours.Refuse(
                new(
                    "must start at 0 h and have one value for each load, two at least; write [0 h, …, 8760 h]",
                    "musi zaczynać się od 0 h i mieć po jednej wartości na każde obciążenie, co najmniej dwie; wpisz [0 h, …, 8760 h]"
                )
            );
            return [];
        }

        for (var i = 1; i < hours.Items.Count; i++)
        {
            hours
                .Items[i]
                .Require(hours.Items[i].Amount - hours.Items[i - 1].Amount - 1e-9, () =>
                    new("does not rise; list the hours in rising order", "nie rośnie; podaj godziny rosnąco")
                );
            load.Items[i]
                .Require(load.Items[i - 1].Amount - load.Items[i].Amount, () =>
                    new("rises; list the loads from the peak down", "rośnie; podaj obciążenia od szczytu w dół")
                );
        }

        return [.. hours.Items.Zip(load.Items, (h, l) => new DurationPoint(h.Amount, l.Amount))];
    }

    private static SeparateProduction? Separate(Entry entry, IReadOnlyList<Variant> variants, CarrierBinder carriers, Terms terms)
    {
        if (!entry.IsGiven)
        {
            return null;
        }

        if (
            entry.Reading.Errors.Count == 0
            && !variants.Any(variant => variant.Sources.Any(source => source.Production?.Cogeneration is not null))
        )
        {
            entry.Warn(
                new(
                    "changes nothing, as no source is a CHP; remove it",
                    "niczego nie zmienia, bo nie ma źródła kogeneracyjnego; usuń ten klucz"
                ),
                ProblemKind.NeedlessKey
            );
        }

        return new(Plant(entry[PlantKeys.BoilerHouse], new Boiler()), Plant(entry[PlantKeys.CondensingPlant], new Generator()));

        Func<Scope, Formula, Formula, Source> Plant(Entry plant, Production type)
        {
            var (carrier, efficiency, perKw) = (
                carriers.Named(plant[PlantKeys.SeparateCarrier]),
                plant[PlantKeys.SeparateEfficiency].Amount,
                plant[PlantKeys.StandardInvestment].Amount
            );
            var life = plant[FinanceKeys.Life] is { IsSound: true } years ? new Life(years.Whole, terms.Inflation) : null;
            Source Sized(Scope scope, Formula capacity, Formula output)
            {
                var outlay = scope.Name(InputTerms.TotalInvestment, perKw * capacity);
                var investment = new Investment([new(0, outlay)], outlay) { Life = life };
                var costs = new AssetBinder(plant, terms, (_, _) => capacity, 1).Costs(investment);
                var conversion = carrier is null ? null : new Conversion(carrier, efficiency);
                return new(
                    new Asset(plant.Name, scope) { Investment = investment, Costs = costs, Vat = terms.Vat ?? Formula.Zero },
                    type with { Capacity = capacity, GrossOutput = output, Conversion = conversion }
                );
            }

            // Its size is the CHP's, known only later; a trial finds any error now.
            Sized(Scope.Study, 1, 1);
            return Sized;
        }
    }
}
