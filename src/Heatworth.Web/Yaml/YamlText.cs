using System.Globalization;
using System.Text.RegularExpressions;
using Heatworth.Inputs.Trees;

namespace Heatworth.Web.Yaml;

/// <summary>Writes values as a person would: short ones in brackets, long ones on lines, and quotes only where they are needed.</summary>
/// <param name="isJson">The study is JSON, and must stay so.</param>
internal sealed partial class YamlText(bool isJson)
{
    private const int LongestFlow = 70;

    public static YamlText Plain { get; } = new(isJson: false);

    public static YamlText For(string study) => new(study.AsSpan().TrimStart() is ['{', .. var rest] && rest.TrimStart() is ['"', ..]);

    public string Key(string key) => isJson ? Quoted(key) : Text(key, inFlow: true);

    public string Text(string text, bool inFlow) =>
        (
            isJson
                ? Whole().IsMatch(text)
                : Harmless().IsMatch(text) && text != "null" && !(inFlow && text.Contains(',', StringComparison.Ordinal))
        )
            ? text
            : Quoted(text);

    /// <summary>A number of JSON stays a number, whose point is surely decimal.</summary>
    public string Value(Scalar scalar, bool inFlow) =>
        isJson && scalar is { IsExact: true, Text.Length: > 0 } ? scalar.Text : Text(scalar.Text, inFlow);

    public string Flow(Node node) =>
        node switch
        {
            ListNode list => $"[{string.Concat(list.Items.Select((item, i) => (i == 0 ? "" : After(list.Items[i - 1])) + Flow(item)))}]",
            MapNode map => $"{{{string.Join(", ", map.Pairs.Select(pair => $"{Key(pair.Key)}: {Flow(pair.Value)}"))}}}",
            _ => Value((Scalar)node, inFlow: true),
        };

    /// <summary>What follows a key, from its colon on.</summary>
    /// <param name="indent">That of the key; null inside brackets.</param>
    public string AfterKey(Node node, int? indent) =>
        (node, indent) switch
        {
            (Scalar scalar, _) => ": " + Value(scalar, inFlow: indent is null),
            (MapNode map, { } outer) when map.Pairs.Any(pair => HoldsMap(pair.Value)) || Flow(map).Length > LongestFlow => ":"
                + string.Concat(map.Pairs.Select(pair => NewLine(outer + 2) + Key(pair.Key) + AfterKey(pair.Value, outer + 2))),
            (ListNode list, { } outer) when HoldsMap(list) => ":"
                + string.Concat(list.Items.Select(item => NewLine(outer + 2) + "- " + Flow(item))),
            _ => ": " + Flow(node),
        };

    public static string NewLine(int indent) => "\n" + new string(' ', indent);

    private static bool HoldsMap(Node node) => node is MapNode || (node is ListNode list && list.Items.Any(HoldsMap));

    private static string Quoted(string text) =>
        '"'
        + string.Concat(
            text.Select(letter =>
                letter switch
                {
                    '"' or '\\' => "\\" + letter,
                    _ when char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\ufeff' or >= '\ufffe' => "\\u"
                        + ((int)letter).ToString("x4", CultureInfo.InvariantCulture),
                    _ => letter.ToString(),
                }
            )
        )
        + '"';

    [GeneratedRegex(@"\A-?[\p{L}\p{N}\p{Sc}._(/+−][\p{L}\p{N}\p{Sc} ._,;%°/()*+−'-]*\z")]
    private static partial Regex Harmless();

    [GeneratedRegex(@"\A(0|-?[1-9][0-9]{0,14}|true|false)\z")]
    private static partial Regex Whole();

    /// <summary>A comma that may be decimal stays tight, or the error that it gets would vanish.</summary>
    private static string After(Node item) => item is Scalar { SplitFrom: not null } ? "," : ", ";
}
