using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Carriers;

/// <summary>Binds the carriers, finds them by name, and notes which are used.</summary>
internal sealed class CarrierBinder
{
    private readonly Entry all;
    private readonly OrderedDictionary<string, Carrier> carriers = [];
    private readonly HashSet<string> used = [];
    private bool wasMissed;

    public CarrierBinder(Entry all, Terms terms, YearBinder? year)
    {
        this.all = all;
        foreach (var entry in all.Items)
        {
            carriers[KeyText.Folded(entry.Name)] = Bind(entry, terms, year);
        }
    }

    public IReadOnlyList<Carrier> Carriers => [.. carriers.Values];

    /// <summary>The carrier that a key's value names; null if the key is absent or names none.</summary>
    public Carrier? Named(Entry entry) => entry.IsSound ? Named(entry.Text, entry) : null;

    public Carrier? Named(string name, Entry asker)
    {
        if (carriers.TryGetValue(KeyText.Folded(name), out var carrier))
        {
            used.Add(carrier.Name);
            return carrier;
        }

        wasMissed = true;
        var remedy =
            carriers.Count == 0
                ? new Phrase("add it, with its price", "dodaj go wraz z ceną")
                : Spelling.Remedy(name, carriers.Values.Select(known => known.Name));
        asker.Refuse(
            Phrase.WithKeys(
                "names {0}, which is not among the carriers; {1}",
                "wskazuje {0}, a takiego nośnika nie ma w `carriers`; {1}"
            ).With(
                Spelling.Quote(name),
                remedy
            )
        );
        return null;
    }

    public Entry EntryOf(Carrier carrier) => all.Items.First(entry => entry.Name == carrier.Name);

    public void WarnOfUnused()
    {
        foreach (var entry in all.Items.Where(entry => !wasMissed && !used.Contains(entry.Name)))
        {
            if (entry.IsAdded && all.Node is MapNode map && KeyReader.Meant(entry, map) is { } meant)
            {
                entry.Refuse(meant);
            }

            entry.Warn(
                Phrase.WithKeys(
                    "is used by no source, so it changes nothing; name it in a source's carrier, or remove it",
                    "nie jest używany przez żadne źródło, więc niczego nie zmienia; wskaż go w `carrier` któregoś źródła albo usuń"
                ),
                ProblemKind.NeedlessKey
            );
        }
    }

    private static Carrier Bind(Entry entry, Terms terms, YearBinder? year)
    {
        _ = (entry[CarrierKeys.HeatingValue], entry[LibraryKeys.Fuel]);
        var netToGross = entry[CarrierKeys.NetToGross].Optional ?? Formula.One;
        UnitPrice Price(Field field, Scope scope) =>
            PriceBinder.Bind(entry[field], year, scope, level => PerKwh(entry, level, Dimension.Money, netToGross), netToGross);
        var (price, scope) = (entry[CarrierKeys.Price], Scope.Study.Under("carriers", entry.Name));
        UnitPrice? Further(Field field) => entry[field].IsGiven ? Price(field, scope.Under($"of_{field.Key}")) : null;
        var carrier = new Carrier(
            entry.Name,
            Price(CarrierKeys.Price, scope),
            entry[GrowthKeys.Escalation].OptionalByYear ?? terms.Inflation
        )
        {
            Title = entry[FinanceKeys.Title] is { Text.Length: > 0 } title ? title.Text : KeyText.Spaced(entry.Name),
            Place = entry.Place,
            NetToGross = netToGross,
            Distribution = Further(CarrierKeys.Distribution),
            ExportPrice = Further(CarrierKeys.ExportPrice),
            NetBilling = NetBilling(entry),
            CapacityCharge = entry[CarrierKeys.CapacityCharge].OptionalByYear?.Select(charge => charge / netToGross),
            Vat = AssetBinder.VatOf(entry, terms),
            PrimaryEnergyFactor = entry[CarrierKeys.PrimaryEnergy].OptionalByYear,
            Pollutants = entry[CarrierKeys.Pollutants].Items.ToDictionary(each => each.Name, each => each.ByYear, KeyText.Comparer),
            Co2 = entry[CarrierKeys.Co2] is { IsGiven: true } co2 ? PerKwh(entry, co2, Dimension.Mass, Formula.One) : null,
            CarbonPrice = entry[CarrierKeys.CarbonPrice].OptionalByYear,
            StandingCharge = entry[CarrierKeys.StandingCharge].Main(CarrierKeys.StandingAmount).OptionalByYear,
            StandingEscalation = GrowthKeys.OwnEscalation(entry[CarrierKeys.StandingCharge]),
        };
        if (carrier.CarbonPrice is not null)
        {
            entry.Need(CarrierKeys.Co2, Phrase.WithKeys("`carbon_price` is paid on it", "od tego nalicza się `carbon_price`"));
        }

        WarnOfFuelPrice(entry, price, carrier.Price.Mean);
        WarnOfFuelCo2(entry, carrier.Co2);
        WarnOfChargePeriod(entry[CarrierKeys.CapacityCharge]);
        return carrier;
    }

    private static NetBilling? NetBilling(Entry carrier)
    {
        var terms = carrier[CarrierKeys.NetBilling];
        if (!terms.Flag && terms.Form is not GroupShape)
        {
            return null;
        }

        carrier.Need(CarrierKeys.ExportPrice, new("the deposit is filled at it", "według niej zasila się depozyt"));
        var (factor, refund) = (terms[CarrierKeys.DepositFactor].Amount.Value, terms[CarrierKeys.DepositRefund].Amount.Value);
        return new(factor, terms[CarrierKeys.DepositMonths].Whole, refund, terms[CarrierKeys.DepositLag].Whole);
    }

    /// <summary>Invoices state it by the month and tariffs by the year, so a guess would be off twelve times.</summary>
    private static void WarnOfChargePeriod(Entry charge)
    {
        if (charge.Each.FirstOrDefault(each => each.Number is { Input: { Unit.IsPerYear: false, Written: not 0 } }) is { } bare)
        {
            bare.Warn(
                new Phrase(
                    "is {0}, which is read as a year's charge; end its unit with /month or /year",
                    "to {0}, co odczytano jako opłatę roczną; dopisz do jednostki /m-c albo /rok"
                ).With(bare.Text),
                ProblemKind.AmbiguousNumber
            );
        }
    }

    /// <summary>Values per kg or m³ are divided by the heating value (Kusto, eq. 14 and 16).</summary>
    private static ByYear PerKwh(Entry carrier, Entry values, Dimension of, Formula netToGross) =>
        new([
            .. values.Each.Select(item =>
            {
                if (item.Number is not { } number || number.QuantityKind.Dimension == of / Dimension.Energy)
                {
                    return item.Amount / netToGross;
                }

                var heatingValue = carrier.Need(
                    CarrierKeys.HeatingValue,
                    new Phrase("{0} is in {1}", "{0} podano w {1}").With(values.Name, number.Input.Unit.Symbol)
                );
                if (heatingValue.Number is { } heat && number.QuantityKind.Dimension / heat.QuantityKind.Dimension != of / Dimension.Energy)
                {
                    heatingValue.Refuse(
                        new Phrase(
                            "is in {0}, but {1} is in {2}; give both per mass or both per volume",
                            "podano w {0}, a {1} w {2}; podaj obie wielkości na masę albo obie na objętość"
                        ).With(heat.Input.Unit.Symbol, values.Name, number.Input.Unit.Symbol)
                    );
                }

                return item.Amount / heatingValue.Amount;
            }),
        ]);

    /// <summary>A price per litre can be judged only beside its heating value.</summary>
    private static void WarnOfFuelPrice(Entry carrier, Entry prices, ByYear perKwh)
    {
        for (var year = 1; year <= prices.Each.Count; year++)
        {
            WarnOfFuelPrice(carrier, prices.Each[year - 1], perKwh[year]);
        }
    }

    /// <summary>So can a CO2 factor per litre or m³.</summary>
    private static void WarnOfFuelCo2(Entry carrier, ByYear? perKwh)
    {
        var (factors, usual) = (carrier[CarrierKeys.Co2].Each, CarrierKeys.Co2PerEnergy.Plausible!.Value);
        for (var year = 1; perKwh is not null && year <= factors.Count; year++)
        {
            var factor = perKwh[year];
            if (factors[year - 1].Is(CarrierKeys.Co2PerVolume) && carrier[CarrierKeys.HeatingValue].IsSound)
            {
                factors[year - 1]
                    .Caution(Formula.IfBelow(0, factor, Formula.Min(factor - usual.Low, usual.High - factor), 0), () =>
                        new Phrase(
                            "comes to {0} with its heating value, far from what fuels usually emit; check both for a factor of 1000",
                            "daje z wartością opałową {0}, daleko od zwykłej emisji paliw; "
                                + "sprawdź, czy któraś z tych wartości nie jest pomylona 1000 razy"
                        ).With(Say.Measured(Say.Number(factor.Peek * UnitTable.KwhInMwh, 3), "kg/MWh")), ProblemKind.ImplausibleValue
                    );
            }
        }
    }

    private static void WarnOfFuelPrice(Entry carrier, Entry price, Formula perKwh)
    {
        var currency = carrier.Reading.Currency ?? "";
        var isToldAlready =
            price.Number is not { } number
            || !QuantityReader.IsPlausible(number.Input.Peek, number.Input.Unit, number.QuantityKind)
            || price.Is(QuantityKinds.EnergyPrice);
        if (
            !isToldAlready
            && carrier[CarrierKeys.HeatingValue].IsSound
            && QuantityReader.PlausibleRange(QuantityKinds.EnergyPrice, new("", Dimension.EnergyPrice, 1, currency)) is { } usual
        )
        {
            price.Caution(Formula.IfBelow(0, perKwh, Formula.Min(perKwh - usual.Low, usual.High - perKwh), 0), () =>
                new Phrase(
                    "comes to {0} with its heating value, far from what energy usually costs; check both for a factor of 1000",
                    "daje z wartością opałową {0}, daleko od zwykłych cen energii; sprawdź, czy któraś z nich nie jest pomylona 1000 razy"
                ).With(Say.Measured(Say.Number(perKwh.Peek, 3), currency + "/kWh")), ProblemKind.ImplausibleValue
            );
        }
    }
}
