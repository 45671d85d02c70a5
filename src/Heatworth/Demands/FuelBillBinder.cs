using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Demands;

/// <summary>Works the space heating out from a year's fuel.</summary>
internal static class FuelBillBinder
{
    public static Formula Heat(Entry bill, Formula hotWater, CarrierBinder carriers, Scope scope, SiteFacts site)
    {
        var amount = bill[DemandKeys.BillAmount];
        var why = new Phrase(
            "the reference has no single boiler on that carrier",
            "wariant odniesienia nie ma jednego kotła na ten nośnik"
        );
        var efficiency =
            bill[DemandKeys.BillEfficiency].Optional
            ?? site.BoilerEfficiency(bill[DemandKeys.BillCarrier].Text)
            ?? bill.Need(DemandKeys.BillEfficiency, why).Amount;
        var water = bill[DemandKeys.BillHasHotWater].Flag ? hotWater : 0;
        if (
            carriers.Named(bill[DemandKeys.BillCarrier]) is not { } carrier
            || Fuel(amount, carrier, carriers.EntryOf(carrier)) is not { } fuel
            || !bill.IsWhollySound()
        )
        {
            return Formula.One;
        }

        var heat = scope.Name(InputTerms.HeatFromFuel, (fuel * efficiency) - water);
        amount.Require(heat, () =>
            Phrase.WithKeys(
                "gives {0} kWh of heat, too little to leave any for space heating; check it against `hot_water` and the standing charge",
                "daje {0} kWh ciepła, za mało, by zostało coś na ogrzewanie; porównaj z `hot_water` i opłatą stałą"
            ).With(Say.Fixed(heat.Peek + water.Peek))
        );
        return heat;
    }

    /// <summary>In kWh; null after an error.</summary>
    private static Formula? Fuel(Entry amount, Carrier carrier, Entry carrierKeys)
    {
        var kind = amount.Number?.QuantityKind.Dimension;
        if (kind == Dimension.Money)
        {
            if (!carrier.VariesInYear && carrier.Price.Mean[1].Peek > 0)
            {
                // The bill is what the owner paid, VAT included.
                var forEnergy = (amount.Amount / (1 + carrier.Vat)) - (carrier.StandingCharge?[1] ?? 0);
                return forEnergy / (carrier.Price.Mean[1] + (carrier.Distribution?.Mean[1] ?? 0));
            }

            amount.Refuse(
                new Phrase(
                    "is money, but {0} has no single price above zero to divide it by; write the energy on the bill",
                    "jest kwotą, a {0} nie ma jednej dodatniej ceny, przez którą można ją podzielić; wpisz energię z rachunku"
                ).With(carrier.Name)
            );
            return null;
        }

        if (kind is null || kind == Dimension.Energy)
        {
            return amount.Optional is { } billed ? billed * carrier.NetToGross : null;
        }

        var heatingValue = carrierKeys.Need(
            CarrierKeys.HeatingValue,
            Phrase.WithKeys("`fuel_bill` needs it", "wymaga jej `fuel_bill`")
        ).Number;
        if (heatingValue is not null && heatingValue.QuantityKind.Dimension * kind.Value != Dimension.Energy)
        {
            amount.Refuse(
                new Phrase(
                    "does not fit the heating value of {0}, which is in {1}; give both by mass or both by volume",
                    "nie pasuje do wartości opałowej nośnika {0}, podanej w {1}; podaj obie wielkości na masę albo obie na objętość"
                ).With(carrier.Name, heatingValue.Input.Unit.Symbol)
            );
        }

        return heatingValue is null ? null : amount.Amount * heatingValue.Value;
    }
}
