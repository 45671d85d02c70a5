using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Measures;

/// <param name="hourly">Null in a study that is not simulated.</param>
internal sealed class MeasureBinder(Terms terms, DemandBinder? hourly, Demand? demand)
{
    private const double HoursInDay = 24;

    private static readonly Term WallTerm = new("wall_saving", "heat that the wall saves", "oszczędność ciepła przegrody", Gauge.Kwh);

    public Measure Bind(Entry entry, Scope scope)
    {
        var use = hourly is not null && entry[MeasureKeys.Of].Text == "hot_water" ? HeatUse.HotWater : HeatUse.Heating;
        var saving = entry[MeasureKeys.UBefore].IsGiven || entry[MeasureKeys.UAfter].IsGiven ? Wall(entry, scope, use) : Stated(entry, use);
        AssetBinder.RefuseCostsPerOutput(entry);
        return new(new AssetBinder(entry, terms, (amount, dimension) => SizeFor(amount, dimension, entry), 1).Bind(scope), saving, use);
    }

    private static Formula SizeFor(Entry amount, Dimension dimension, Entry measure)
    {
        if (dimension == Dimension.Area)
        {
            return measure.Need(MeasureKeys.Area, new("a cost is given per m²", "koszt podano na m²")).Amount;
        }

        amount.Refuse(
            new Phrase(
                "is {0}, but a measure has no size in that unit; write an amount, or an amount per m²",
                "to {0}, a usprawnienie nie ma wielkości w tej jednostce; wpisz kwotę albo kwotę na m²"
            ).With(amount.Text)
        );
        return Formula.One;
    }

    private Saving Stated(Entry entry, HeatUse use)
    {
        var saves = entry.Need(MeasureKeys.Saves, Phrase.WithKeys("so are `u_before` and `u_after`", "brak też `u_before` i `u_after`"));
        if (saves.Number is not { QuantityKind.IsPercent: false })
        {
            return new ShareSaving(saves.Amount);
        }

        if (demand is not null && entry.Reading.Errors.Count == 0)
        {
            var whole = (use == HeatUse.Heating ? demand.Heating : demand.HotWater).Energy(demand.Calendar);
            saves.Require((whole * 1.000000001) - saves.Amount, () =>
                new Phrase(
                    "is {0}, more than the whole {1} kWh that it is saved from; check its unit, and what it saves on",
                    "to {0}, więcej niż całe {1} kWh, od których się je odejmuje; sprawdź jednostkę i to, czego dotyczy"
                ).With(saves.Text, Say.Fixed(whole))
            );
        }

        return new EnergySaving(saves.Amount);
    }

    private Saving Wall(Entry entry, Scope scope, HeatUse use)
    {
        var why = new Phrase("a wall's saving follows from it", "od tego zależy oszczędność przegrody");
        var (before, after) = (entry.Need(MeasureKeys.UBefore, why), entry.Need(MeasureKeys.UAfter, why));
        if (before.IsSound && after.IsSound)
        {
            after.Require(before.Amount - after.Amount, () =>
                Phrase.WithKeys("is above `u_before`; swap the two", "jest większe niż `u_before`; zamień je miejscami")
            );
        }

        if (use == HeatUse.HotWater)
        {
            entry[MeasureKeys.Of].Refuse(
                new("cannot be hot water for a wall; remove it", "nie może być ciepłą wodą dla przegrody; usuń ten klucz")
            );
        }

        var conductance = (before.Amount - after.Amount) * entry.Need(MeasureKeys.Area, why).Amount;
        if (hourly is null)
        {
            return new EnergySaving(scope.Name(WallTerm, conductance * entry.Need(MeasureKeys.DegreeDays, why).Amount * HoursInDay));
        }

        if (
            hourly.Weather.NeedTemperatures(entry) is { } outdoor
            && hourly.IndoorTemperature is var indoor
            && entry.Reading.Errors.Count == 0
        )
        {
            var whole = demand!.Heating.Energy(demand.Calendar);
            var lost = conductance * new Scaled(1, LoadShapes.Degrees(outdoor, indoor)).Energy(demand.Calendar);
            entry.Caution(
                whole - lost,
                () =>
                    new Phrase(
                        "would save {0} kWh a year, more than the whole heating of {1} kWh; check its area and U-values",
                        "oszczędziłoby {0} kWh rocznie, więcej niż całe ogrzewanie, {1} kWh; sprawdź powierzchnię i wartości U"
                    ).With(Say.Fixed(lost.Peek), Say.Fixed(whole)),
                ProblemKind.ImplausibleValue
            );
        }

        return new WallSaving(conductance, hourly.IndoorTemperature);
    }
}
