using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Measures;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Stores;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Binds one variant: its sources, measures, meters and aid.</summary>
/// <param name="hourly">Null in a study that is not simulated.</param>
internal sealed class VariantBinder(Entry top, Terms terms, CarrierBinder carriers, DemandBinder? hourly, Demand? demand)
{
    private readonly SourceBinder sourceBinder = new(terms, carriers, hourly);
    private readonly MeasureBinder measureBinder = new(terms, hourly, demand);

    public Variant Bind(Entry entry)
    {
        var (scope, sales, flow) = (Scope.OfVariant(entry.Name), entry[VariantKeys.Sales], entry[VariantKeys.FlowTemperature]);
        var (sourceKeys, measureKeys) = (Sources(entry), Measures(entry));
        Source[] sources =
        [
            .. sourceKeys.Items.Select(source => sourceBinder.Bind(source, scope.Under("sources", source.Name), flow.IsGiven)),
        ];
        Measure[] measures = [.. measureKeys.Items.Select(measure => measureBinder.Bind(measure, scope.Under("measures", measure.Name)))];
        Variant variant = new(entry.Name, sources, entry.Place)
        {
            Title = entry[VariantKeys.Title] is { Text.Length: > 0 } title ? title.Text : null,
            IsCandidate = entry[VariantKeys.Candidate].Flag,
            Demand = flow.IsGiven && demand is not null ? demand with { FlowTemperature = hourly!.Flow(flow) } : demand,
            FlowBefore = demand?.FlowTemperature,
            RunsInOrder = RunsInOrder(entry),
            Measures = measures,
            TakenOver = Inheritance.PathsTakenOver(entry),
            Grants = GrantBinder.Bind(entry[GrantKeys.Grants], scope, [.. sources, .. measures], terms),
            Loan = LoanBinder.Bind(entry[VariantKeys.Loan]),
            Meter = Meter(entry, sources),
            Sales = sales.IsGiven
                ? new(
                    sales[VariantKeys.SalesPrice].ByYear,
                    sales[VariantKeys.SalesShare].Amount,
                    sales[GrowthKeys.Escalation].OptionalByYear ?? terms.Inflation
                )
                : null,
            StandardPlant = PlantsBinder.StandardPlantOf(entry, top),
        };
        PlantsBinder.WarnOfUnknownCapacity(sourceKeys, variant);
        CheckLoan(entry[VariantKeys.Loan], variant);
        CheckOptions(entry, variant);
        variant = variant with { OrderedCapacity = OrderedCapacity(entry, variant) };
        return PlanningBinder.Bind(entry, variant.Keeping(asset => asset.IsIncluded != false));
    }

    private static Entry Measures(Entry variant)
    {
        var (measures, sources) = (variant[MeasureKeys.Measures], variant[VariantKeys.Sources].Items);
        foreach (var twin in measures.Items.Where(measure => sources.Any(source => KeyText.Same(source.Name, measure.Name))))
        {
            twin.Refuse(new("has the name of a source of this variant; give it another", "ma nazwę źródła z tego wariantu; nadaj mu inną"));
        }

        RefuseCount(measures, 0);
        return measures;
    }

    private static void RefuseCount(Entry all, int least)
    {
        if (all.IsSound && (all.Items.Count < least || all.Items.Count > Limits.SourcesInVariant))
        {
            var text = new Phrase("has {0} entries; give from {1} to {2}", "ma pozycji: {0}; podaj od {1} do {2}");
            all.Refuse(text.With(all.Items.Count, least, Limits.SourcesInVariant));
        }
    }

    private static void CheckLoan(Entry loan, Variant variant)
    {
        var outlay = Formula.Sum(variant.Assets.Where(asset => asset.Investment.Loan is null).Select(asset => asset.OutlayWithVat));
        if (loan.IsGiven && outlay == Formula.Zero && loan.Reading.Errors.Count == 0)
        {
            loan.Refuse(
                Phrase.WithKeys(
                    "has nothing to pay for, as no source or measure has an `investment` without a loan of its own; remove it",
                    "nie ma czego finansować, bo żadne źródło ani usprawnienie nie ma `investment` bez własnego kredytu; usuń ten klucz"
                ),
                ProblemKind.NeedlessKey
            );
        }

        LoanBinder.RequireWithin(loan, variant.Loan, outlay);
    }

    private static void CheckOptions(Entry entry, Variant variant)
    {
        if (variant.Options.Count() is > Limits.OptionalItems and var count)
        {
            entry.Refuse(
                new Phrase(
                    "has {0} optional sources and measures; leave at most {1} to the search, and settle the others with {2}",
                    "ma opcjonalnych źródeł i usprawnień: {0}; zostaw do wyboru najwyżej {1}, a pozostałe rozstrzygnij przez {2}"
                ).With(count, Limits.OptionalItems, FinanceKeys.Included.Mention),
                ProblemKind.TooLarge
            );
        }
    }

    /// <summary>Whether the variant runs its sources as listed. It may have one store, and then only the cheapest control.</summary>
    private static bool RunsInOrder(Entry variant)
    {
        if (variant.Reading.Kind != StudyKinds.Hourly)
        {
            return false;
        }

        var control = variant[VariantKeys.Control];
        Entry[] stores = [.. variant[VariantKeys.Sources].Items.Where(source => source[SourceKeys.Type].Text == HeatStore.Type.Name)];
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

        if (stores.Length > 0 && control.Text == VariantKeys.InOrder)
        {
            control.Refuse(
                Phrase
                    .WithKeys(
                        "is `in_order`, which cannot run the store {0}; write `cheapest`, or remove the store",
                        "to `in_order`, a tak nie da się sterować zasobnikiem {0}; wpisz `cheapest` albo usuń zasobnik"
                    )
                    .With(stores[0].Name)
            );
        }

        return control.Text == VariantKeys.InOrder;
    }

    /// <summary>Where there is no heat to supply, a variant may be nothing but buying its electricity.</summary>
    private Entry Sources(Entry variant)
    {
        var needsNone = demand is { HasHeat: false, Electricity: not null };
        var sources = needsNone ? variant[VariantKeys.Sources] : variant.Need(VariantKeys.Sources);
        RefuseCount(sources, needsNone ? 0 : 1);
        return sources;
    }

    private Carrier? Meter(Entry variant, Source[] sources)
    {
        var behind = variant[VariantKeys.Sources].Items.Zip(sources).Where(pair => pair.Second.Technology.NeedsNetting).ToArray();
        if (hourly is null || (behind.Length == 0 && demand?.Electricity is null))
        {
            return null;
        }

        var named = variant[VariantKeys.Meter];
        var meter = named.IsGiven ? carriers.Named(named) : demand?.Electricity?.Carrier;
        if (behind is [var (source, _), ..] && meter is not { IsNetted: true } && variant.Reading.Errors.Count == 0)
        {
            source.Refuse(
                meter is null
                    ? Phrase.WithKeys(
                        "needs a meter; add `electricity` to the demand, or `meter` to the variant, naming a carrier with an "
                            + "`export_price`",
                        "wymaga licznika; dodaj `electricity` w zapotrzebowaniu albo `meter` w wariancie i wskaż nośnik z `export_price`"
                    )
                    : new Phrase(
                        "needs a meter that nets, but {0} has no price for exports; add {1} to it, 0 if they earn nothing",
                        "wymaga licznika bilansującego, a {0} nie ma ceny energii oddanej; dodaj mu {1}, 0 jeśli nic się za nią nie dostaje"
                    ).With(meter.Name, CarrierKeys.ExportPrice.Mention)
            );
        }

        return meter;
    }

    private Dictionary<string, Formula> OrderedCapacity(Entry entry, Variant variant)
    {
        var ordered = new Dictionary<string, Formula>();
        foreach (var order in entry[VariantKeys.OrderedCapacity].Items)
        {
            if (carriers.Named(order.Name, order) is not { } carrier)
            {
                continue;
            }

            carriers.EntryOf(carrier).Need(CarrierKeys.CapacityCharge, new("a capacity is ordered", "podano moc zamówioną"));
            ordered[carrier.Name] = order.Amount * carrier.NetToGross;
            if (!variant.Carriers.Any(used => used.Name == carrier.Name) && entry.Reading.Errors.Count == 0)
            {
                order.Refuse(
                    new(
                        "is of a carrier that this variant does not use; remove it",
                        "dotyczy nośnika, którego ten wariant nie używa; usuń ten klucz"
                    ),
                    ProblemKind.NeedlessKey
                );
            }
        }

        var sources = hourly is null ? entry[VariantKeys.Sources].Items.Zip(variant.Sources) : [];
        foreach (var (keys, source) in sources)
        {
            if (source.Production?.Conversion?.Carrier is { CapacityCharge: not null } charged && !ordered.ContainsKey(charged.Name))
            {
                var why = Phrase.WithKeys(
                    "a `capacity_charge` is paid on it, or on an `ordered_capacity`",
                    "płaci się od niej, albo od `ordered_capacity`, `capacity_charge`"
                );
                keys.Need(TechnologyKeys.Capacity, why);
            }
        }

        return ordered;
    }
}
