using Heatworth.Decisions;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>What a thing holds when it has just been added.</summary>
internal static class Starters
{
    /// <summary>The numbers of a study that a question can move.</summary>
    public static IReadOnlyList<Lever> Levers(StudyModel? model) =>
        model is null
            ? []
            :
            [
                .. model
                    .Settings.Where(setting =>
                        setting.Input is not null
                        && !DecisionKeys.IsQuestion(setting.Path)
                        && (setting.List is null || setting.Field.Shape.Forms.Any(form => form is NumberShape))
                    )
                    .GroupBy(setting => setting.List ?? setting.Path)
                    .Select(same => new Lever(model, same.Key, [.. same.DistinctBy(setting => setting.Path)]))
                    .OrderBy(lever => lever.Lead.IsDefault),
            ];

    public static Phrase Label(Lever lever) => Reports.Model.Figures.Capital(lever.Name) + ": " + lever.Lead.Show(lever.Value, 6);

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
