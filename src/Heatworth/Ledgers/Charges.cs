using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Technologies;

namespace Heatworth.Ledgers;

/// <summary>Every cost that varies with an energy (Kusto, eq. 13 to 18).</summary>
internal static class Charges
{
    private static readonly ByYear Received = new(-Formula.One);

    /// <summary>On a kWh that is bought.</summary>
    public static IEnumerable<Charge> OnBought(Carrier carrier, Economy economy) =>
        [.. Prices(carrier, economy), .. Carbon(carrier, economy)];

    /// <summary>Those of the carrier's supplier and its network.</summary>
    public static IEnumerable<Charge> Prices(Carrier carrier, Economy economy)
    {
        yield return Priced(LineKind.Energy, LedgerTerms.EnergyCost, carrier, carrier.Price, economy);
        if (carrier.Distribution is { } distribution)
        {
            yield return Priced(LineKind.Energy, LedgerTerms.DistributionCost, carrier, distribution, economy);
        }
    }

    /// <summary>On a kWh that a netting meter exports.</summary>
    public static Charge OnExported(Carrier carrier, Economy economy) =>
        AsReceipt(Priced(LineKind.Export, LedgerTerms.ExportRevenue, carrier, carrier.ExportPrice!, economy));

    /// <summary>On a kWh that a source takes or gives. What a meter nets, it bills itself.</summary>
    public static IEnumerable<Charge> OnFlow(Source source, Carrier carrier, FlowRole role, Economy economy)
    {
        var consumables = source.Production?.Conversion?.ConsumablesFactor ?? ByYear.One;
        IEnumerable<Charge> Times(ByYear factor) => Prices(carrier, economy).Select(charge => charge with { Factor = factor });
        return role switch
        {
            FlowRole.Intake when carrier.IsNetted => consumables.Values.All(factor => factor.Value == 1)
                ? []
                : Times(consumables.Select(factor => factor - 1)),
            _ when carrier.IsNetted => [],
            FlowRole.Intake => [.. Times(consumables), .. Carbon(carrier, economy)],
            FlowRole.Auxiliary => OnBought(carrier, economy)
                .Select(charge =>
                    charge.Term == LedgerTerms.EnergyCost ? charge with { Term = LedgerTerms.AuxiliaryCost.For(carrier.Name) } : charge
                ),
            _ =>
                Carbon(carrier, economy)
                    .Prepend(Priced(LineKind.Credit, LedgerTerms.Credit, carrier, carrier.Price, economy))
                    .Select(AsReceipt),
        };
    }

    /// <summary>On a kWh of an asset's net output.</summary>
    public static IEnumerable<Charge> OnOutput(Asset asset, Economy economy) =>
        asset
            .Costs.Where(cost => cost.IsPerOutput)
            .Select(cost => new Charge(LineKind.OutputCost, cost.Term, economy.Grown(asset.Scope, cost), economy.VatOn(cost)));

    private static Charge AsReceipt(Charge charge) => charge with { Factor = Received, Vat = Formula.Zero };

    private static Charge Priced(LineKind kind, Term term, Carrier carrier, UnitPrice price, Economy economy) =>
        new(kind, term, year => economy.Price(carrier, price)[year], carrier.Vat) { Tariff = (price, economy.Index(carrier)) };

    private static IEnumerable<Charge> Carbon(Carrier carrier, Economy economy) =>
        economy.CarbonPrice(carrier) is { } price && carrier.Co2 is { } co2
            ? [new(LineKind.Carbon, LedgerTerms.CarbonCost, year => co2[year] * price[year], carrier.Vat)]
            : [];
}
