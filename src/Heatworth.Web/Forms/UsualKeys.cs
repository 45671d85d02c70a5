using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Measures;
using Heatworth.Studies.Keys;
using Heatworth.Technologies;
using Heatworth.Technologies.Chp;
using Heatworth.Technologies.HeatPumps;

namespace Heatworth.Web.Forms;

/// <summary>Which keys a form shows though they are left out. The others wait behind "more".</summary>
internal static class UsualKeys
{
    private const int SmallGroup = 5;

    private static readonly Field[] Usual =
    [
        StudyKeys.Title,
        StudyKeys.DiscountRate,
        StudyKeys.Inflation,
        StudyKeys.Reference,
        StudyKeys.Vat,
        StudyKeys.Building,
        DemandKeys.Electricity,
        CarrierKeys.Distribution,
        MeasureKeys.Measures,
        GrantKeys.Grants,
        VariantKeys.Loan,
        DemandKeys.Heat,
        DemandKeys.HotWater,
        DemandKeys.Climate,
        DemandKeys.Weather,
        GrowthKeys.Escalation,
        CarrierKeys.Co2,
        VariantKeys.Title,
        TechnologyKeys.Carrier,
        TechnologyKeys.Capacity,
        TechnologyKeys.FullLoadHours,
        HeatPumpKeys.Cop,
        ChpKeys.ElectricPower,
        ChpKeys.Credit,
        TechnologyKeys.Size,
        FinanceKeys.Investment,
        FinanceKeys.Maintenance,
        FinanceKeys.Life,
    ];

    /// <summary>Where the library gives the rest, these are what a user puts their own figures in.</summary>
    private static readonly Field[] BesideLibrary = [FinanceKeys.Investment, CarrierKeys.Price];

    public static bool Include(Slot slot)
    {
        var (field, holder) = (slot.Field, slot.Parent!);
        if (holder.EntryName is not null)
        {
            return BesideLibrary.Contains(field);
        }

        return field.IsExpected
            || (
                !field.Rivals.Any(rival => (holder.Node as MapNode)?.Find(rival) is not null)
                && (
                    Usual.Contains(field)
                    || (field == TechnologyKeys.Efficiency && holder.SourceType != "heat_pump")
                    || (
                        slot.Within is GroupShape { Fields.Length: <= SmallGroup } group
                        && group != VariantKeys.Variant
                        && field.Shape is not NamedShape
                    )
                )
            );
    }
}
