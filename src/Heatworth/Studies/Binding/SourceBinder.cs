using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Binds what a source does; <see cref="FinanceBinder"/> binds what it costs.</summary>
internal sealed class SourceBinder(Terms terms, CarrierBinder carriers, DemandBinder? hourly = null)
{
    private const double HoursInLeapYear = 8784;

    public Source Bind(Entry entry, Scope scope) => BehaviourBinder.Bind(entry, BindYearly(entry, scope), hourly);

    private Source BindYearly(Entry entry, Scope scope)
    {
        var type = Array.IndexOf(SourceKeys.TypeNames, entry[SourceKeys.Type].Text) is >= 0 and var index
            ? (SourceType)index
            : SourceType.Other;
        var finance = new FinanceBinder(entry, terms, () => Capacity(entry, new("a cost is given per kW", "koszt podano na kW")));
        var investment = finance.Investment(scope);
        var source = new Source(entry.Name, type, scope)
        {
            Capacity = entry[SourceKeys.Capacity].Optional,
            Auxiliaries = [.. Auxiliaries(entry[SourceKeys.Auxiliary])],
            Investment = investment,
            Costs = finance.Costs(investment),
            DiscountRate = entry[FinanceKeys.DiscountRate].OptionalByYear,
            Retirement = finance.Retirement(investment),
        };
        if (type == SourceType.Store)
        {
            return source;
        }

        var output = entry.Reading.Kind == StudyKinds.Yearly ? GrossOutput(entry, type, scope) : null;
        source = WithConversion(entry, source with { GrossOutput = output, OwnUse = entry[SourceKeys.OwnUse].Amount });
        return type == SourceType.Chp ? WithElectricity(entry, source) : source;
    }

    private static Formula Capacity(Entry source, Phrase why) => source.Need(SourceKeys.Capacity, why).Amount;

    private static Formula? GrossOutput(Entry entry, SourceType type, Scope scope)
    {
        var output = entry[SourceKeys.Output];
        if (output.IsGiven)
        {
            if (output.IsSound && entry[SourceKeys.Capacity] is { IsSound: true } capacity)
            {
                output.Require((capacity.Amount * HoursInLeapYear) - output.Amount, () =>
                    new Phrase(
                        "is {0}, more than a capacity of {1} gives in a whole year; check both",
                        "to {0}, więcej niż moc {1} daje przez cały rok; sprawdź obie wartości"
                    ).With(output.Text, capacity.Text)
                );
                output.Caution(
                    Formula.IfBelow(0, output.Amount, output.Amount - (capacity.Amount * QuantityKinds.YearlyHours.Plausible!.Value.Low), 0),
                    () =>
                        new Phrase(
                            "is {0}, which a capacity of {1} gives in {2} h; check both for a factor of 1000",
                            "to {0}, a tyle moc {1} daje w {2} h; sprawdź, czy któraś z tych wartości nie jest pomylona 1000 razy"
                        ).With(output.Text, capacity.Text, Say.Number(output.Amount.Peek / capacity.Amount.Peek, 2))
                );
            }

            return output.Amount;
        }

        if (type == SourceType.Other && !entry[SourceKeys.FullLoadHours].IsGiven && !entry[SourceKeys.Carrier].IsGiven)
        {
            return null;
        }

        var hours = entry.Need(SourceKeys.FullLoadHours, new("so is output", "brak też output"));
        return scope.Name(
            InputTerms.GrossOutput,
            (hours.IsGiven ? Capacity(entry, new("full_load_hours needs it", "jest potrzebna przy full_load_hours")) : 1) * hours.Amount
        );
    }

    private Source WithConversion(Entry entry, Source source)
    {
        var carrier =
            source.Type is SourceType.Boiler or SourceType.HeatPump or SourceType.Chp
                ? entry.Need(SourceKeys.Carrier, new("this type of source buys its energy", "ten rodzaj źródła kupuje energię"))
            : entry[SourceKeys.Efficiency].IsGiven || entry[SourceKeys.Cop].IsGiven
                ? entry.Need(SourceKeys.Carrier, new("an efficiency is given", "podano sprawność"))
            : entry[SourceKeys.Carrier];
        if (!carrier.IsGiven)
        {
            return source;
        }

        var takesCop = entry[SourceKeys.Cop].IsGiven || (source.Type == SourceType.HeatPump && !entry[SourceKeys.Efficiency].IsGiven);
        return source with
        {
            Carrier = carriers.Named(carrier),
            Efficiency = entry
                .Need(
                    takesCop ? SourceKeys.Cop : SourceKeys.Efficiency,
                    new("the energy taken follows from it", "od tego zależy zużycie energii")
                )
                .Amount,
            MotorEfficiency = entry[SourceKeys.MotorEfficiency].Amount,
            ConsumablesFactor = entry[SourceKeys.ConsumablesFactor].Amount,
        };
    }

    private Source WithElectricity(Entry entry, Source source)
    {
        var why = new Phrase("a CHP's electricity follows from it", "od tego zależy energia elektryczna z kogeneracji");
        var capacity = entry.Need(SourceKeys.Capacity, why);
        capacity.Require(capacity.Amount - 1e-9, () =>
            new(
                "is zero, but a CHP's electricity is in proportion to it; write a capacity above zero",
                "wynosi zero, a energia elektryczna jest do niej proporcjonalna; wpisz moc powyżej zera"
            )
        );
        return source with
        {
            ElectricPower = entry.Need(SourceKeys.ElectricPower, why).Amount,
            Credit = carriers.Named(
                entry.Need(SourceKeys.Credit, new("a CHP's electricity needs a price", "energia elektryczna z kogeneracji musi mieć cenę"))
            ),
        };
    }

    private IEnumerable<Auxiliary> Auxiliaries(Entry all)
    {
        foreach (var entry in all.Items)
        {
            if (carriers.Named(entry.Name, entry) is { } carrier)
            {
                yield return new(carrier, entry.Amount);
            }
        }
    }
}
