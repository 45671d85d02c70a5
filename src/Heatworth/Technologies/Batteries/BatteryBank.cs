using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Quantities;
using Heatworth.Words;
using Heatworth.Technologies.Others;
using Heatworth.Technologies.Stores;

namespace Heatworth.Technologies.Batteries;

/// <summary>A battery behind the variant's meter. It acts on what the heat's dispatch leaves.</summary>
/// <param name="Capacity">At its terminals.</param>
/// <param name="Efficiency">Of the round trip.</param>
/// <param name="SeeksLeastBill">If not, it only takes what would be exported and gives what would be bought.</param>
internal sealed record BatteryBank(Formula Size, Formula Capacity, Formula Efficiency, bool SeeksLeastBill) : Technology
{
    public static readonly Field Control = new(
        "control",
        new ChoiceShape("self_consumption", "cheapest"),
        new("battery's control", "sterowanie magazynem"),
        new(
            "It takes what would be exported and gives what would be bought, or it seeks the least bill and may charge from the grid.",
            "Przejmuje nadwyżki i pokrywa pobór albo dąży do najniższego rachunku i może ładować się z sieci."
        )
    )
    {
        Default = "self_consumption",
        Kinds = StudyKinds.Hourly,
    };

    public static readonly TechnologyType Type = new(
        "battery",
        [TechnologyKeys.Capacity, TechnologyKeys.ChargingTime, TechnologyKeys.Size, TechnologyKeys.Efficiency, Control],
        Bind
    );

    public static readonly Term Discharged = new("battery_output_mwh", "electricity from the battery", "energia z magazynu", Gauge.Mwh);

    public override bool NeedsNetting => true;

    public override IEnumerable<Formula?> Sizes => [Capacity, Size];

    public override Formula? SizeIn(Dimension dimension) => dimension == Dimension.Energy ? Size : null;

    public override IEnumerable<Cell> Figures(SourceYear year)
    {
        var given = year.Total(Discharged, Array.ConvertAll(year.Steps().Charge!, flow => Math.Max(0, -flow)), Size);
        return
        [
            given,
            year.Source.Scope.Name(HeatStore.Cycles, Formula.Ratio(given, Size, new("its size is zero", "jego pojemność wynosi zero"))),
        ];
    }

    private static BatteryBank Bind(TechnologyReader reader)
    {
        if (reader.HourlyOr(OtherSource.Type) is null)
        {
            return new(0, 0, 1, false);
        }

        var why = new Phrase("a battery is simulated by it", "od tego zależy praca magazynu energii");
        var (size, efficiency) = (reader.Entry.Need(TechnologyKeys.Size, why).Amount, reader.Entry.Need(TechnologyKeys.Efficiency, why));
        efficiency.Require(1 - efficiency.Amount, () =>
            new(
                "is above 100%, which no round trip is; write one such as 90%",
                "przekracza 100%, co dla magazynu jest niemożliwe; wpisz np. 90%"
            )
        );
        return new(size, reader.CapacityToFill(size, why), efficiency.Amount, reader.Entry[Control].Text == "cheapest");
    }
}
