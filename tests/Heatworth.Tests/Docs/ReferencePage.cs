using System.Text;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;

namespace Heatworth.Tests.Docs;

/// <summary>Writes docs/reference.md from the declarations of the keys.</summary>
internal sealed class ReferencePage
{
    private readonly Dictionary<GroupShape, string> paths = new() { [StudyKeys.Top] = "" };
    private readonly Queue<GroupShape> pending = new([StudyKeys.Top]);

    public string Write()
    {
        var page = new StringBuilder(
            """
            # Reference of a study's keys

            <!-- Made from the keys' declarations. Run the tests with HEATWORTH_UPDATE_DOCS=1 to rewrite it. -->

            [Writing a study](studies.md) has the rules for units, spellings and paths. Keys in bold are required.
            "By year" means that a list from year 1 is taken too.

            """
        );
        while (pending.TryDequeue(out var group))
        {
            page.Append(
                $"\n## {(paths[group].Length == 0 ? "Top level" : paths[group])}\n\n"
                    + "| Key | Takes | Default | Meaning |\n|---|---|---|---|\n"
            );
            foreach (var field in group.Fields)
            {
                var key = field.IsRequired ? $"**`{field.Key}`**" : $"`{field.Key}`";
                var fallback =
                    field.Default is not null ? $"`{field.Default}`"
                    : field.DefaultsTo is not null ? $"as `{field.DefaultsTo}`"
                    : "";
                page.Append(
                    $"| {key} | {Takes(field.Shape, $"{paths[group]}.{field.Key}".TrimStart('.'))} | {fallback} | {Meaning(field)} |\n"
                );
            }
        }

        return page.ToString();
    }

    private static string Meaning(Field field)
    {
        StudyKinds[] all = [StudyKinds.Yearly, StudyKinds.Hourly, StudyKinds.Tank];
        var taking = string.Join(" and ", all.Where(kind => field.Kinds.HasFlag(kind))).ToLowerInvariant();
        var kinds = field.Kinds == StudyKinds.All ? "" : $" Only in {taking} studies.";
        var types = field.Types is null ? "" : $" For {string.Join(", ", field.Types)}.";
        return $"{char.ToUpperInvariant(field.Label.English[0])}{field.Label.English[1..]}: {field.Help.English}{kinds}{types}".Replace(
            "*",
            "\\*"
        );
    }

    private static string Like(Shape shape) => $"such as `{Examples.Of(shape).Replace("¤", "PLN")}`";

    private static string Of(QuantityKind kind) => $"`{kind.Example.Replace("¤", "PLN")}`{RangeOf(kind)}";

    private static string RangeOf(NumberShape number) => RangeOf(number.QuantityKinds[0]);

    private static string RangeOf(QuantityKind kind)
    {
        var unit = Unit.Parse(NumberText.Split(kind.Example.Replace("¤", "PLN")).Unit);
        var range = kind.Range == Interval.NotNegative ? "" : RangeText.Of(kind.Range, unit).English;
        return range.Length == 0 ? "" : $" ({range})";
    }

    private string Takes(Shape shape, string path) =>
        shape switch
        {
            NumberShape number => string.Join(" or ", number.QuantityKinds.Select(Of)) + (number.IsByYear ? ", by year" : ""),
            TextShape text => text.NamesFrom is null ? $"text, such as `{text.Example}`" : $"a name from `{text.NamesFrom}`",
            ChoiceShape choice => string.Join(", ", choice.Choices.Select(text => $"`{text}`")),
            ListShape { Names: [_, ..] names } => $"`[{string.Join(", ", names)}]`, in that input's units",
            ListShape { Item: GroupShape group } => $"a list of groups with {Link(group, path)}",
            ListShape { Item: ListShape { Item: NumberShape number } } => $"rows of numbers, {Like(shape)}{RangeOf(number)}",
            ListShape { Item: NumberShape number } => $"a list, {Like(shape)}{RangeOf(number)}",
            ListShape { Item: TextShape } => $"a list, {Like(shape)}",
            ListShape list => $"a list of {Takes(list.Item, path)}",
            NamedShape { Item: NamedShape inner } named => $"under each {named.Placeholder}, {inner.Placeholder}s with their new values",
            NamedShape named => $"under each {named.Placeholder}: {Takes(named.Item, $"{path}.{named.Placeholder}")}",
            EitherShape { Forms: [TextShape text, ListShape, GroupShape group] } =>
                $"a file, such as `{text.Example}`; a list of files; or {Link(group, path)}",
            EitherShape either => string.Join("; or ", either.Forms.Select(form => Takes(form, path))),
            GroupShape group => Link(group, path),
            _ => "a value of that input",
        };

    private string Link(GroupShape group, string path)
    {
        if (paths.TryAdd(group, paths.ContainsValue(path) ? $"{path} with {group.Fields[0].Key}" : path))
        {
            pending.Enqueue(group);
        }

        return $"[these keys](#{DocsTests.Anchor(paths[group])})";
    }
}
