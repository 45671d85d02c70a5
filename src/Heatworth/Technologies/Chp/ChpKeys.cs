using Heatworth.Inputs.Fields;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies.Chp;

internal static class ChpKeys
{
    public static readonly Field ElectricPower = new(
        "power",
        One(Power),
        new("electric capacity", "moc elektryczna"),
        new("At full heat output.", "Przy pełnej mocy cieplnej.")
    );

    public static readonly Field Credit = new(
        "credit",
        new TextShape("electricity", "carriers"),
        new("carrier credited", "zaliczany nośnik"),
        new(
            "The carrier at whose price and CO2 the electricity is credited.",
            "Nośnik, po którego cenie i emisji CO2 zalicza się energię elektryczną."
        )
    );
}
