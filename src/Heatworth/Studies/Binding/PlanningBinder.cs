using Heatworth.Dispatch.Planning;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Stores;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Binds how an hourly variant is planned, and refuses what cannot be.</summary>
internal static class PlanningBinder
{
    public static Variant Bind(Entry entry, Variant variant)
    {
        if (variant.Demand is not { Calendar.StepHours: var hours })
        {
            return variant;
        }

        var foresight = entry[VariantKeys.Foresight];
        RefuseOrder(entry, variant);
        RefuseStates(entry, variant, hours);
        var sources = entry[VariantKeys.Sources].Items;
        if (foresight.IsGiven && sources.FirstOrDefault(source => source.Items.Any(IsCarryOver)) is { } store)
        {
            foresight.Refuse(
                Phrase.WithKeys(
                    "cannot run {0}, whose `carry_over` needs the whole year in view; remove one of the two",
                    "nie pozwala prowadzić zasobnika {0}, bo `carry_over` wymaga znajomości całego roku; usuń jedno z dwojga"
                ).With(store.Name)
            );
        }

        return variant with { ForesightSteps = foresight.Optional is { } ahead ? (int)Math.Round(ahead.Value / hours) : null };
    }

    public static IReadOnlyList<IReadOnlyDictionary<Field, Formula>> Thresholds(Entry list)
    {
        foreach (var empty in list.Items.Where(test => test.IsSound && test.Items.Count == 0))
        {
            empty.Refuse(Phrase.WithKeys("has no share; add one, such as `renewable`: 50%", "nie ma udziału; dodaj np. `renewable`: 50%"));
        }

        return [.. list.Items.Select(test => test.Items.ToDictionary(share => share.Field, share => test[share.Field].Amount))];
    }

    private static bool IsCarryOver(Entry key) => key.Field == StoreKeys.CarryOver && key.Flag;

    private static void RefuseOrder(Entry entry, Variant variant)
    {
        var planned = variant.Sources.FirstOrDefault(source => source.Production is { IsPlanned: true });
        if (variant.RunsInOrder && (planned is not null || entry[VariantKeys.Foresight].IsGiven))
        {
            entry[VariantKeys.Control]
                .Refuse(
                    Phrase.WithKeys(
                        "is `in_order`, which plans no starts, least loads, cooler or foresight, as {0} has; write `cheapest`",
                        "to `in_order`, które nie planuje rozruchów, minimów, chłodnicy ani prognozy, a ma je {0}; wpisz `cheapest`"
                    ).With(planned?.Name ?? variant.Name)
                );
        }
    }

    /// <summary>Only the sources that run in one year are planned together.</summary>
    private static void RefuseStates(Entry entry, Variant variant, double stepHours)
    {
        Source[] ruled = [.. variant.Sources.Where(source => source.Production?.Limits.Units is not null)];
        double StatesOf(IEnumerable<Source> sources) =>
            UnitStates.CountOf(sources.Select(source => source.Production!.Limits.Units!.In(stepHours, 0)));
        var together = ruled.Select(one => ruled.Where(other => other.RunsIn(one.StartYear))).MaxBy(StatesOf);
        if (together is null || StatesOf(together) <= UnitStates.Most)
        {
            return;
        }

        var largest = together.MaxBy(source => StatesOf([source]))!;
        entry.Refuse(
            Phrase.WithKeys(
                "has units with {0} states together, and at most {1} can be planned; {2} has the most, {3}: shorten or remove its "
                    + "`min_run_time`, remove `min_load` and `start_cost` where they matter least, or write equal sources as one "
                    + "with `units`",
                "ma jednostki o łącznej liczbie stanów {0}, a zaplanować można najwyżej {1}; "
                    + "najwięcej ma ich {2} ({3}): skróć lub usuń jego "
                    + "`min_run_time`, usuń `min_load` i `start_cost` tam, gdzie znaczą najmniej, albo połącz jednakowe źródła "
                    + "przez `units`"
            ).With(Say.Number(StatesOf(together), 4), Say.Fixed(UnitStates.Most), largest.Name, Say.Number(StatesOf([largest]), 4)),
            ProblemKind.TooLarge
        );
    }
}
