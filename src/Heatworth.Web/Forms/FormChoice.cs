using Heatworth.Carriers;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Forms;

/// <summary>The ways in which one input may be given, and what is kept on going from one to another.</summary>
internal static class FormChoice
{
    private static readonly Shape[] StepByStep = [PriceKeys.Series, PriceKeys.Tariff, HeatPumpKeys.CarnotCop, HeatPumpKeys.TableCop];

    /// <summary>Paths alone are shown as the series that they are short for.</summary>
    public static Shape[] Offered(Slot slot, StudyKinds kind) =>
        [
            .. slot
                .Shape.Forms.Where(form => !(form is TextShape or ListShape && SeriesForm(slot) is not null))
                .Where(form => kind != StudyKinds.Yearly || !StepByStep.Contains(form) || (slot.Node is MapNode && form == slot.Form)),
        ];

    public static GroupShape? SeriesForm(Slot slot) => SeriesForm(slot.Shape);

    public static GroupShape? SeriesForm(Shape shape) =>
        shape.Forms.OfType<GroupShape>().FirstOrDefault(group => group.Fields.Contains(SeriesKeys.File));

    /// <param name="chosen">It decides only while the value is too empty to tell.</param>
    public static Shape Shown(Slot slot, Shape[] offered, Shape? chosen) =>
        chosen is not null && slot.Node is null or Scalar { Text: "" } or MapNode { Pairs.Count: 0 } && offered.Contains(chosen) ? chosen
        : offered.Contains(slot.Form) ? slot.Form
        : offered[0];

    public static Node? Converted(Slot slot, Shape from, Shape to) =>
        (slot.Node, to) switch
        {
            (null, _) => null,
            (not MapNode, GroupShape { Main: { } main }) when main.Shape is NumberShape => Nodes.Map((main.Key, slot.Node)),
            (Scalar, NamedShape { Placeholder: "YEAR" }) => Nodes.Map(("0", slot.Node)),
            // An empty group would be read as the first that the input can be.
            (_, GroupShape group) when group != slot.Shape.Forms.OfType<GroupShape>().First() => Nodes.Map(
                (group.Fields[0].Key, Nodes.Text(""))
            ),
            (_, GroupShape or NamedShape) => Nodes.Map(),
            (MapNode map, NumberShape) when from is GroupShape { Main: { Shape: NumberShape } main } && map.Find(main.Key) is { } kept =>
                kept,
            (MapNode { Pairs: [var only] }, NumberShape) when from is NamedShape => only.Value,
            _ => Nodes.Text(""),
        };
}
