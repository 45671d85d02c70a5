using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Measures;
using Heatworth.Problems;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Boilers;
using Heatworth.Technologies.Stores;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

internal static class VariantsBinder
{
    public static StudyModel Bind(Entry top, StudyModel model)
    {
        var all = top[StudyKeys.Variants];
        Inheritance.Apply(all);
        RefuseSize(all, model.Terms);
        var building = top[StudyKeys.Building];
        var hourly = model.Kind == StudyKinds.Hourly ? new DemandBinder(top, top[StudyKeys.Carriers], SeriesOfSources(all)) : null;
        var carriers = new CarrierBinder(top[StudyKeys.Carriers], model.Terms, hourly?.Year);
        SiteFacts site = new(why => building.Need(StudyKeys.FloorArea, why).Amount, carrier => PresentEfficiency(top, carrier));
        var demand = hourly?.Bind(carriers, model.Terms.Years, site);
        RefuseSteps(all, demand?.Calendar.Steps ?? 0);
        var binder = new VariantBinder(top, model.Terms, carriers, hourly, demand);
        List<Variant> variants = [.. all.Items.Select(binder.Bind)];
        var reference = Reference(top, variants);
        RefuseRestOfNothing(all, reference, variants);
        RequireSavingsWithin(all, reference, variants);
        var plants = PlantsBinder.Bind(top, variants, carriers, model.Terms);
        carriers.WarnOfUnused();
        WarnOfIdleTerms(top, model.Terms, variants);
        _ = building[StudyKeys.Built];
        return model with
        {
            Demand = demand,
            Carriers = carriers.Carriers,
            Variants = variants,
            Reference = reference,
            Plants = plants,
            HeatShareThresholds = PlanningBinder.Thresholds(top[HeatShareKeys.Thresholds]),
            Building = new(building[StudyKeys.FloorArea].Optional, building[StudyKeys.Flats].Optional),
        };
    }

    private static Formula? PresentEfficiency(Entry top, string carrier)
    {
        static Entry? Given(Entry source, Field key) => source.Items.FirstOrDefault(item => item.Field == key);
        var named = top[StudyKeys.Reference];
        var reference = top[StudyKeys.Variants].Items.FirstOrDefault(variant => !named.IsGiven || KeyText.Same(variant.Name, named.Text));
        var boilers = reference?[VariantKeys.Sources].Items.Where(source =>
            source.Type.Text == Boiler.Type.Name && KeyText.Same(Given(source, TechnologyKeys.Carrier)?.Text, carrier)
        );
        return boilers?.ToArray() is [var only] ? Given(only, TechnologyKeys.Efficiency)?.Optional : null;
    }

    private static IEnumerable<Entry> SeriesOfSources(Entry variants) =>
        variants
            .Items.SelectMany(variant => variant[VariantKeys.Sources].Items)
            .SelectMany(source => source.Items)
            .Where(key => key.Field.Shape == SeriesKeys.PathOrSeries);

    /// <summary>In a yearly study, whose measures come off the reference's output.</summary>
    private static void RequireSavingsWithin(Entry all, Variant? reference, List<Variant> variants)
    {
        if (all.Reading is not { Kind: StudyKinds.Yearly, Errors.Count: 0 } || reference is null)
        {
            return;
        }

        Formula Net(Source source) => source.Production is { GrossOutput: { } gross } production ? production.Net(gross) : Formula.Zero;
        var whole = Formula.Sum(reference.Sources.Where(source => source.RunsIn(1)).Select(Net));
        foreach (var variant in variants.Where(variant => variant.Measures.Count > 0 && variant.Name != reference.Name))
        {
            var savings = variant.Measures.Select(measure => measure.Saving);
            var saved = Formula.Sum(
                savings.Select(saving => saving is ShareSaving share ? share.Share * whole : ((EnergySaving)saving).Energy)
            );
            all.Items.First(entry => entry.Name == variant.Name)[MeasureKeys.Measures]
                .Require((whole * 1.000000001) - saved, () =>
                    new Phrase(
                        "save {0} kWh a year, more than the whole {1} kWh of the reference; check their units, or lower them",
                        "oszczędzają {0} kWh rocznie, więcej niż całe {1} kWh wariantu odniesienia; sprawdź jednostki albo je zmniejsz"
                    ).With(Say.Fixed(saved.Peek), Say.Fixed(whole.Peek))
                );
        }
    }

    /// <summary>The rest, and a yearly measure's share, are counted from the reference's output.</summary>
    private static void RefuseRestOfNothing(Entry all, Variant? reference, List<Variant> variants)
    {
        foreach (var variant in all.Items.Where(_ => all.Reading.Kind == StudyKinds.Yearly))
        {
            var hasNone = reference is not { Sources.Count: > 0 };
            var outputs = variant[VariantKeys.Sources]
                .Items.SelectMany(source => source.Items)
                .Where(key => key.Field == TechnologyKeys.Output);
            var rests = outputs.Where(output => output.Form is ChoiceShape && (hasNone || variant.Name == reference!.Name));
            var shares = variant[MeasureKeys.Measures].Items.Select(measure => measure[MeasureKeys.Saves]);
            foreach (var key in rests.Concat(shares.Where(saves => hasNone && saves.Number?.QuantityKind.IsPercent == true)))
            {
                key.Refuse(
                    new(
                        "is counted from the output of a reference that states its own; write an energy here",
                        "liczy się od produkcji wariantu odniesienia, który sam ją podaje; wpisz tu energię"
                    )
                );
            }
        }

        if (all.IsWhollySound() && variants.Count > 0 && !variants.Exists(variant => variant.IsCandidate))
        {
            all.Warn(
                Phrase.WithKeys(
                    "all have `candidate`: false, so none can be the best; add the replacements",
                    "wszystkie mają `candidate`: false, więc żaden nie może być najlepszy; dodaj warianty zastępcze"
                )
            );
        }
    }

    /// <summary>A lone variant is compared with the standard plant, which then joins the variants. It cannot be simulated.</summary>
    private static Variant? Reference(Entry top, List<Variant> variants)
    {
        var entry = top[StudyKeys.Reference];
        if (!entry.IsSound)
        {
            if (
                top.Reading.Kind == StudyKinds.Yearly
                && variants is [{ StandardPlant: not null, Name: not PlantsBinder.StandardName } lone]
            )
            {
                variants.Insert(
                    0,
                    new(PlantsBinder.StandardName, [], lone.Place) { Sales = lone.Sales, StandardPlant = lone.StandardPlant }
                );
            }

            return variants.FirstOrDefault();
        }

        var named = variants.Find(variant => KeyText.Same(variant.Name, entry.Text));
        if (named is null && variants.Count > 0 && !KeyText.Same(entry.Text, "none"))
        {
            entry.Refuse(
                new Phrase("names {0}, which is not among the variants; {1}", "wskazuje {0}, a takiego wariantu nie ma; {1}").With(
                    Spelling.Quote(entry.Text),
                    Spelling.Remedy(entry.Text, [.. variants.Select(variant => variant.Name), "none"])
                )
            );
        }

        return named;
    }

    private static void RefuseSize(Entry all, Terms terms)
    {
        const int LinesOfAnySource = 10;
        var sources = all.Items.SelectMany(variant => variant[VariantKeys.Sources].Items.Concat(variant[MeasureKeys.Measures].Items));
        // Each stage brings lines of its own for its loan and its depreciation.
        var lines = sources.Sum(source =>
            LinesOfAnySource
            + source[FinanceKeys.Costs].Items.Count
            + (3 * source[SourceKeys.Auxiliary].Items.Count)
            + (3 * source[FinanceKeys.Investment].Items.Count)
        );
        if (all.IsSound && all.Items.Count is 0 or > Limits.Variants)
        {
            all.Refuse(
                new Phrase(
                    "has {0} variants; give from 1 to {1}, and run more as a batch",
                    "ma wariantów: {0}; podaj od 1 do {1}, a więcej policz poleceniem batch"
                ).With(all.Items.Count, Limits.Variants)
            );
        }
        else if ((long)lines * terms.Years > Limits.LedgerCells && all.Reading.Errors.Count == 0)
        {
            all.Refuse(
                new Phrase(
                    "make a ledger of more than {0} lines times years; use fewer sources or years",
                    "dają księgę większą niż {0} pozycji razy lata; zmniejsz liczbę źródeł lub lat"
                ).With(Say.Fixed(Limits.LedgerCells))
            );
        }
    }

    /// <summary>Ends the reading, since binding the sources would already take the memory.</summary>
    private static void RefuseSteps(Entry all, int steps)
    {
        var count = all.Items.Sum(variant => 1L + variant[VariantKeys.Sources].Items.Count);
        if (count * steps > Limits.SimulatedSteps)
        {
            all.Refuse(
                new Phrase(
                    "and their sources number {0}, but a year of {1} steps admits {2}; "
                        + "use fewer, run more as a batch, or give series with a longer step",
                    "i ich źródła to razem {0}, a rok o {1} krokach dopuszcza {2}; "
                        + "zmniejsz ich liczbę, resztę policz poleceniem batch albo podaj szeregi o dłuższym kroku"
                ).With(Say.Fixed(count), Say.Fixed(steps), Say.Fixed(Limits.SimulatedSteps / steps))
            );
            all.Reading.ThrowIfRefused();
        }
    }

    private static void WarnOfIdleTerms(Entry top, Terms terms, List<Variant> variants)
    {
        var sells = variants.Exists(variant => variant.Sales is not null);
        if (terms.Tax is { HasOtherIncome: false } && !sells)
        {
            top[StudyKeys.Tax]
                .Warn(
                    Phrase.WithKeys(
                        "changes nothing, as no variant has sales; add `other_income`: true to tax a business's savings",
                        "niczego nie zmienia, bo żaden wariant nie ma sprzedaży; "
                            + "dodaj `other_income`: true, aby opodatkować oszczędności firmy"
                    ),
                    ProblemKind.NeedlessKey
                );
        }

        if (terms.IncomeDiscountRate is not null && !sells)
        {
            top[StudyKeys.IncomeDiscountRate]
                .Warn(
                    new(
                        "changes nothing, as no variant has sales; remove it",
                        "niczego nie zmienia, bo żaden wariant nie ma sprzedaży; usuń ten klucz"
                    ),
                    ProblemKind.NeedlessKey
                );
        }
    }
}
