using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Technologies;

namespace Heatworth.Ledgers;

internal enum FlowRole
{
    Intake,
    Auxiliary,

    /// <summary>Given to the carrier, not taken from it. The energy is still positive.</summary>
    Given,
}

/// <summary>Energy that passes between a carrier and a source or a meter.</summary>
internal sealed record CarrierFlow(Carrier Carrier, FlowRole Role, ByYear Energy)
{
    /// <summary>For each price that changes within a year, its mean over this energy. Without one, the mean over time holds.</summary>
    public IReadOnlyDictionary<UnitPrice, Row>? PricesMet { get; init; }

    public Expense Under(Charge charge) => charge.On(Energy, PriceMet(charge));

    /// <summary>What a kWh of it costs with distribution, before carbon and VAT.</summary>
    public Formula PricePaid(int year, Economy economy) =>
        Formula.Sum(Charges.Prices(Carrier, economy).Select(charge => PriceMet(charge)?[year] ?? charge.Yearly(year)));

    /// <summary>Its part of something that the carrier has for each kWh, such as CO2. What is given counts as avoided.</summary>
    public Formula Bearing(ByYear? factor, int year) =>
        (Role == FlowRole.Given ? -Energy[year] : Energy[year]) * (factor?[year] ?? Formula.Zero);

    private Row? PriceMet(Charge charge) => charge.Tariff is var (price, _) ? PricesMet?.GetValueOrDefault(price) : null;
}
