using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Forms;

/// <summary>A value as it stands in a box. Semicolons part a list, since a comma may be decimal, and a table has a row to a line.</summary>
internal static class ValueText
{
    public static bool IsTable(Shape form) => form is ListShape { Item: ListShape };

    public static string Show(Node? node, Shape form) =>
        node switch
        {
            null => "",
            Scalar scalar => scalar.Text,
            ListNode rows when IsTable(form) => string.Join('\n', rows.Items.Select(row => Show(row, ((ListShape)form).Item))),
            ListNode list when list.Items.All(item => item is Scalar) => string.Join("; ", list.Items.Select(item => ((Scalar)item).Text)),
            _ => YamlText.Plain.Flow(node),
        };

    /// <summary>Null for an empty box. What the text means is left to the study's own reader.</summary>
    public static Node? Read(string text, Shape form)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (form is TextShape or ChoiceShape)
        {
            return Nodes.Text(text);
        }

        if (Bracketed(text) is { } value)
        {
            return value;
        }

        return IsTable(form) ? Nodes.List(Parts(text, '\n').Select(row => Nodes.List(Parts(row, ';', '\t').Select(Nodes.Text))))
            : Parts(text, ';', '\t') is { Length: > 1 } items ? Nodes.List(items.Select(Nodes.Text))
            : Nodes.Text(text.Trim(';', ' '));
    }

    private static string[] Parts(string text, params char[] marks) =>
        text.TrimEnd([.. marks, ' ', '\n']).Split(marks, StringSplitOptions.TrimEntries);

    /// <summary>Only if no comma in it might be decimal, since writing it anew would hide that.</summary>
    private static Node? Bracketed(string text)
    {
        static bool IsSplit(Node node) => node is Scalar scalar ? scalar.SplitFrom is not null : Nodes.Under(node).Any(IsSplit);
        try
        {
            return text.Trim() is ['[' or '{', ..] && YamlTree.ParseValue(text, new("")) is var value && !IsSplit(value) ? value : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
