using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Technologies.HeatPumps;

/// <summary>Binds a COP that follows the temperatures.</summary>
internal static class CopBinder
{
    /// <summary>Null after an error.</summary>
    public static CopModel? Bind(Entry cop, TechnologyReader reader)
    {
        if (reader.Hourly is not { } demand)
        {
            var kind = KeyReader.NotInThisKind(StudyKinds.Hourly, cop.Reading.Kind);
            cop.Refuse(new Phrase("by temperature ", "zależny od temperatury ") + kind);
            return null;
        }

        reader.NeedFlowTemperature(new("a heat pump's COP follows from it", "od tego zależy COP pompy ciepła"));
        if (cop.Form == HeatPumpKeys.CarnotCop && cop[HeatPumpKeys.SourceTemperature] is { IsGiven: true } source)
        {
            return new CarnotCop(source.Amount.Value);
        }

        demand.Weather.NeedTemperatures(cop);
        return cop.Form == HeatPumpKeys.CarnotCop ? new CarnotCop(SourceTemperature: null)
            : cop.Form == HeatPumpKeys.CertifiedCop ? Certified(cop[HeatPumpKeys.En14825])
            : Table(cop);
    }

    /// <summary>What the model's COP is multiplied by.</summary>
    public static Formula Factor(Entry cop) =>
        cop.Form == HeatPumpKeys.CarnotCop ? cop[HeatPumpKeys.Carnot].Amount
        : cop.Form == HeatPumpKeys.CertifiedCop ? cop[HeatPumpKeys.FieldFactor].Amount
        : Formula.One;

    private static CertifiedCop? Certified(Entry points)
    {
        ValueList<double>? Four(Field key) =>
            ListBinder.Numbers(
                points[key],
                CertifiedCop.Outdoor.Count,
                new("of −7, 2, 7 and 12 °C", "każdą z temperatur −7, 2, 7 i 12 °C")
            );
        return (Four(HeatPumpKeys.LowPoints), Four(HeatPumpKeys.MediumPoints)) is ({ } low, { } medium)
            ? CertifiedCop.Of(low, medium)
            : null;
    }

    private static TableCop? Table(Entry cop)
    {
        var (outdoor, flow, values) = (
            ListBinder.Axis(cop[DemandKeys.Outdoor]),
            ListBinder.Axis(cop[DemandKeys.Flow]),
            cop[HeatPumpKeys.CopValues]
        );
        if (flow is null || !ListBinder.HasCount(values, flow.Count, new("flow temperature", "każdą temperaturę zasilania")))
        {
            return null;
        }

        var rows = new ValueList<Curve>(values.Items.Select(row => ListBinder.ByOutdoor(outdoor, row)).OfType<Curve>());
        return rows.Count == flow.Count ? new(flow, rows) : null;
    }
}
