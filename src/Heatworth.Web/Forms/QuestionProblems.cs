using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Forms;

/// <summary>
/// A value in a scenario, a distribution or a range is read as the input that it stands for, so its problems bear that input's path.
/// In a form they belong beside the box where the value was typed, which their line and column tell.
/// </summary>
internal static class QuestionProblems
{
    public static IReadOnlyList<Problem> Placed(IReadOnlyList<Problem> problems, MapNode tree)
    {
        var root = Slot.Root(tree);
        var borrowed = FormPage
            .Questions.SelectMany(field => root.Child(StudyKeys.Top, field).Descendants())
            .Where(slot => slot.Shape is BorrowedShape)
            .ToList();
        return
        [
            .. problems.Select(problem =>
                !DecisionKeys.IsQuestion(problem.Path) && borrowed.Find(slot => Holds(slot.Node, problem.Place)) is { } slot
                    ? Moved(problem, slot.Path)
                    : problem
            ),
        ];
    }

    private static bool Holds(Node? node, Place place) => node?.Place == place || Nodes.Under(node).Any(inner => Holds(inner, place));

    private static Problem Moved(Problem problem, string path) =>
        problem with
        {
            Path = path,
            Text = problem.Text.Reworded(meaning => meaning is InputPath ? InputPath.Mention(path) : null),
        };
}
