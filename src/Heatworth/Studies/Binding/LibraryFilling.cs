using System.Globalization;
using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Demands.Learning;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Measures;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Technologies;
using Heatworth.Technologies.Chp;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Fills a study's tree from the library before it is read, so that nothing later needs to know of the library.</summary>
internal sealed class LibraryFilling
{
    private readonly MapNode root;
    private readonly StudyReading reading;
    private readonly string[] conditions;
    private readonly Lazy<LibraryEntry[]> entries;
    private bool hasWarnedOfVat;

    private LibraryFilling(MapNode root, StudyReading reading)
    {
        (this.root, this.reading) = (root, reading);
        conditions =
        [
            CountryOf(root),
            reading.Kind == StudyKinds.Hourly ? Conditions.Hourly : Conditions.Yearly,
            .. root.Find(StudyKeys.Vat.Key) is null ? Array.Empty<string>() : [Conditions.Vat],
        ];
        entries = new(() => [.. OwnEntries(), .. Edition.First.Entries]);
    }

    /// <exception cref="InputException">An entry cannot be found, after which every key that it would give is missing too.</exception>
    public static MapNode Fill(MapNode root, StudyReading reading)
    {
        if (reading.Kind == StudyKinds.Tank)
        {
            return root;
        }

        var filling = new LibraryFilling(root, reading);
        if (root.Find(LibraryKeys.PriceList.Key) is not null)
        {
            _ = filling.entries.Value;
        }

        var fuelled = EachUnder(
            root,
            StudyKeys.Carriers,
            "",
            (carrier, path) => filling.Filled(carrier, Shelf.Fuels, path, CarrierKeys.Carrier)
        );
        var filled = filling.WithDemandByAge(EachUnder(fuelled, StudyKeys.Variants, "", filling.FilledVariant));
        reading.ThrowIfRefused();
        return filled;
    }

    public static string CountryOf(MapNode root) =>
        Array.Find(Conditions.Countries, country => KeyText.Same(country, TextOf(root, LibraryKeys.Country)))
        ?? Conditions.CountryOf(StudyReading.CurrencyOf(root));

    private static string? TextOf(Node? map, Field key) => ((map as MapNode)?.Find(key.Key) as Scalar)?.Text;

    private static MapNode With(MapNode map, string key, Node value) =>
        ReferenceEquals(map.Find(key), value)
            ? map
            : new([.. map.Pairs.Select(pair => KeyText.Same(pair.Key, key) ? pair with { Value = value } : pair)], map.Place);

    /// <summary>Changes each of the groups that a key holds under names.</summary>
    private static MapNode EachUnder(MapNode owner, Field key, string above, Func<MapNode, string, MapNode> change)
    {
        if (owner.Find(key.Key) is not MapNode named)
        {
            return owner;
        }

        Pair Changed(Pair pair) =>
            pair.Value is MapNode group ? pair with { Value = change(group, $"{above}{key.Key}.{pair.Key}.") } : pair;
        Pair[] changed = [.. named.Pairs.Select(Changed)];
        return changed.SequenceEqual(named.Pairs) ? owner : With(owner, key.Key, new MapNode(changed, named.Place));
    }

    private MapNode FilledVariant(MapNode variant, string above)
    {
        string[] more = reading.Kind == StudyKinds.Hourly && !RunsInOrder(variant) ? [Conditions.Planned] : [];
        var equipped = EachUnder(
            variant,
            VariantKeys.Sources,
            above,
            (source, path) => Filled(source, Shelf.Technologies, path, SourceKeys.Source, more)
        );
        return EachUnder(
            equipped,
            MeasureKeys.Measures,
            above,
            (measure, path) => Filled(measure, Shelf.Measures, path, MeasureKeys.Measure)
        );
    }

    /// <summary>By its own control, or that of the earlier variant that it is based on.</summary>
    private bool RunsInOrder(MapNode variant)
    {
        var earlier = ((MapNode)root.Find(StudyKeys.Variants.Key)!).Pairs.TakeWhile(pair => pair.Value != variant);
        return TextOf(variant, VariantKeys.Control) is { } control
            ? KeyText.Same(control.Replace('-', '_'), "in_order")
            : TextOf(variant, VariantKeys.BasedOn) is { } name
                && earlier.FirstOrDefault(pair => KeyText.Same(pair.Key, name))?.Value is MapNode parent
                && RunsInOrder(parent);
    }

    private LibraryEntry? Find(Shelf shelf, string name) =>
        Array.Find(entries.Value, entry => entry.Shelf == shelf && KeyText.Same(entry.Name.Replace('-', '_'), name.Replace('-', '_')));

    private MapNode Filled(MapNode given, Shelf shelf, string above, GroupShape shape, params string[] more)
    {
        var key = LibraryKeys.Naming(shelf).Key;
        if (given.Find(key) is not Scalar { Text.Length: > 0 } named)
        {
            return given;
        }

        if (Find(shelf, named.Text) is not { } entry)
        {
            reading.Refuse(named.Place, above + key, NotOn(shelf, named.Text));
            return given;
        }

        if (entry.IsSimulated && reading.Kind != StudyKinds.Hourly)
        {
            var text = new Phrase("is {0}, which ", "to {0}, co ").With(entry.Name);
            reading.Refuse(named.Place, above + key, text + KeyReader.NotInThisKind(StudyKinds.Hourly, reading.Kind));
        }

        var filled = new KeyFiller(entry, [.. conditions, .. more], reading.Kind, named.Place).Fill(given, shape);
        WarnOfPrices(entry, filled, named.Place, above + key);
        WarnOfNetworkFees(filled, named.Place, above + key);
        return Connected(Connected(filled, TechnologyKeys.Carrier, entry.Takes, named.Place), ChpKeys.Credit, entry.Gives, named.Place);
    }

    private Phrase NotOn(Shelf shelf, string name) =>
        Array.Find(entries.Value, entry => KeyText.Same(entry.Name, name))?.Shelf switch
        {
            Shelf.Measures => Phrase.WithKeys("names a measure; put it under `measures`", "wskazuje usprawnienie; wpisz je w `measures`"),
            Shelf.Technologies => Phrase.WithKeys("names a source; put it under `sources`", "wskazuje źródło; wpisz je w `sources`"),
            Shelf.Fuels => Phrase.WithKeys("names a fuel; give it as a carrier's `fuel`", "wskazuje paliwo; podaj je jako `fuel` nośnika"),
            _ => PriceList.Unknown(name, entries.Value.Where(known => known.Shelf == shelf)),
        };

    /// <summary>A source that names no carrier gets the one of its fuel, if there is just one.</summary>
    private MapNode Connected(MapNode source, Field key, string? fuel, Place place)
    {
        bool IsOfFuel(Pair carrier) => TextOf(carrier.Value, LibraryKeys.Fuel) is { } name && Find(Shelf.Fuels, name)?.Base == fuel;
        return fuel is not null
            && source.Find(key.Key) is null
            && SourceKeys.Source.TypeOf(source) is var type
            && key.AppliesTo(reading.Kind, type)
            && (root.Find(StudyKeys.Carriers.Key) as MapNode)?.Pairs.Where(IsOfFuel).ToArray() is [var only]
            ? new([.. source.Pairs, new(key.Key, place, new Scalar(only.Key, place))], source.Place)
            : source;
    }

    private void WarnOfPrices(LibraryEntry entry, MapNode filled, Place place, string path)
    {
        var (outlay, upkeep) = (filled.Find(FinanceKeys.Investment.Key), filled.Find(FinanceKeys.Maintenance.Key));
        if (outlay?.Provenance is { IsAssumed: true } && !entry.IsForNetworks && !conditions.Contains(Conditions.Vat) && !hasWarnedOfVat)
        {
            hasWarnedOfVat = true;
            var text = Phrase.WithKeys(
                "brings a price without VAT, and the study adds none; give the `investment` as it is paid, "
                    + "or write all amounts net and add `vat`, which is 0% if the owner recovers it",
                "podaje cenę bez VAT, a analiza go nie dolicza; podaj `investment` brutto "
                    + "albo wpisz wszystkie kwoty netto i dodaj `vat` (0%, jeśli inwestor go odlicza)"
            );
            reading.Warn(place, path, text);
        }

        if (
            upkeep is Scalar { Provenance: not null, Text: [.., '%'] }
            && outlay is Scalar written
            && QuantityText.TryRead(written.Text, out var amount, out _)
            && amount.Value == 0
        )
        {
            var text = Phrase.WithKeys(
                "gives upkeep as a share of the outlay, which is nothing here; add the yearly `maintenance`",
                "podaje koszt utrzymania jako część nakładów, które tu wynoszą zero; dodaj roczne `maintenance`"
            );
            reading.Warn(place, path, text, ProblemKind.ImplausibleValue);
        }
    }

    /// <summary>The library's price of a fuel is all that a kWh costs.</summary>
    private void WarnOfNetworkFees(MapNode carrier, Place place, string path)
    {
        var hasFees = carrier.Find(CarrierKeys.Distribution.Key) is not null;
        var hasDeposit = carrier.Find(CarrierKeys.NetBilling.Key) is { } billing && !KeyText.Same((billing as Scalar)?.Text ?? "", "false");
        if (carrier.Find(CarrierKeys.Price.Key)?.Provenance is { IsAssumed: true } && (hasFees || hasDeposit))
        {
            var effect = hasFees
                ? Phrase.WithKeys("so `distribution` counts them twice", "więc `distribution` liczy je drugi raz")
                : new("which a deposit never pays", "których depozyt nie pokrywa");
            var text = Phrase.WithKeys(
                "brings a price that includes the network's fees, {0}; give the energy's own `price`, and the fees as `distribution`",
                "podaje cenę wraz z opłatami sieciowymi, {0}; wpisz cenę samej energii w `price`, a opłaty w `distribution`"
            );
            reading.Warn(place, path, text.With(effect), ProblemKind.ImplausibleValue);
        }
    }

    /// <summary>For a building with neither bills nor readings.</summary>
    private MapNode WithDemandByAge(MapNode study)
    {
        Field[] tellHeat = [DemandKeys.Heat, DemandKeys.FuelBill, DemandKeys.Profile, LearningKeys.LearnFrom];
        if (
            study.Find(DemandKeys.Demand.Key) is not MapNode demand
            || Array.Exists(tellHeat, key => demand.Find(key.Key) is not null)
            || (study.Find(StudyKeys.Building.Key) as MapNode)?.Find(StudyKeys.Built.Key) is not Scalar built
            || !int.TryParse(built.Text, CultureInfo.InvariantCulture, out var year)
        )
        {
            return study;
        }

        var entry = new LibraryEntry(Shelf.Measures, "buildings", Phrase.Empty, [Edition.First.BuildingOf(year)]);
        var filler = new KeyFiller(entry, conditions, reading.Kind, built.Place);
        return With(study, DemandKeys.Demand.Key, filler.Fill(demand, (GroupShape)DemandKeys.Demand.Shape));
    }

    private IReadOnlyList<LibraryEntry> OwnEntries()
    {
        if (root.Find(LibraryKeys.PriceList.Key) is not Scalar { Text.Length: > 0 } file)
        {
            return [];
        }

        var (text, name) = reading.Series?.ReadText(new([file.Text]) { Place = file.Place, Path = LibraryKeys.PriceList.Key })
            ?? throw new InputException([StudyReading.About(file.Place, LibraryKeys.PriceList.Key, YearBinder.NoFolder)]);
        return Memo.Shared.Get(new PriceListKey(text, name), () => PriceList.Read(text, name, Edition.First), _ => 40L * text.Length);
    }

    private sealed record PriceListKey(string Text, string File);
}
