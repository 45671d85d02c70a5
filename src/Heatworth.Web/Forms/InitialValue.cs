using Heatworth.Decisions;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Keys;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>What a thing holds when it has just been added.</summary>
internal static class InitialValue
{
    /// <summary>Empty, so that nothing is assumed. A range starts around the input's own value, in plain sight.</summary>
    public static Node Of(Shape item, Lever? lever) =>
        (item.Forms[0], lever) switch
        {
            (GroupShape, not null) => Nodes.Map((DecisionKeys.Uniform.Key, Around(lever, 0.2))),
            (ListShape, not null) => Around(lever, 0.5),
            (_, not null) => Nodes.Text(lever.Lead.Write(lever.Value)),
            (GroupShape or NamedShape, _) => Nodes.Map(),
            _ => Nodes.Text(""),
        };

    private static ListNode Around(Lever lever, double share) =>
        Nodes.List(
            new[] { 1 - share, 1 + share }
                .Select(factor => lever.Range.Clamp(lever.Snapped(Say.Significant(lever.Value * factor, 3))))
                .Order()
                .Select(value => Nodes.Text(lever.Lead.Write(value)))
        );
}
