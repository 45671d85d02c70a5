using System.Text.RegularExpressions;
using Heatworth.Inputs.Fields;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>Help and errors name keys, which a form's user never sees. This puts their labels in their place.</summary>
internal static partial class KeyLabels
{
    private static readonly ILookup<string, Field> Fields = Under(StudyKeys.Top).Distinct().ToLookup(field => field.Key);
    private static readonly HashSet<string> Choices =
    [
        .. Under(StudyKeys.Top)
            .SelectMany(field => field.Shape.Forms)
            .OfType<ChoiceShape>()
            .SelectMany(choice => choice.Choices)
            .Where(choice => choice.Length > 1),
        "none",
    ];

    /// <summary>In Polish help, any English word is a key or a choice.</summary>
    public static Phrase HelpOf(Field field) =>
        Phrase.Each(language =>
            field.Help.In(language) is var help && help.StartsWith('[')
                // A distribution's help begins with its values, which label its box.
                ? Reports
                    .Model.Figures.Capital(Phrase.Verbatim(help.Split(']')[1].Trim(' ', '.') is [_, ..] rest ? rest + "." : ""))
                    .In(language)
                : Replace(help, language == Language.Polish ? Word() : Compound(), field, language)
        );

    /// <summary>An error may quote the user's own names, so only what is surely a key is replaced.</summary>
    public static Phrase InError(Phrase text, Field? about) =>
        Phrase.Each(language =>
            Replace(
                NamedExample().Replace(text.In(language), language == Language.Polish ? "co najmniej jedną pozycję" : "at least one"),
                Compound(),
                about,
                language
            )
        );

    private static string Replace(string text, Regex keys, Field? own, Language language) =>
        keys.Replace(text, match =>
            (
                own?.Key == match.Value
                    ? own.Label
                    : Fields[match.Value].FirstOrDefault()?.Label ?? (Choices.Contains(match.Value) ? FormWords.Choice(match.Value) : null)
            )
                is { } label
                ? new Phrase("“{0}”", "„{0}”").With(label).In(language)
                : match.Value
        );

    private static IEnumerable<Field> Under(Shape shape) =>
        shape.Forms.SelectMany(form =>
            form switch
            {
                GroupShape group => group.Fields.SelectMany(field => Under(field.Shape).Prepend(field)),
                NamedShape names => Under(names.Item),
                ListShape list => Under(list.Item),
                _ => [],
            }
        );

    [GeneratedRegex(@"(?<![\w.-])[a-z]+(_[a-z]+)+(?![\w-]|\.\w)|(?<=\b(add|dodaj) )[a-z]+(?=: )")]
    private static partial Regex Compound();

    /// <summary>The YAML for a missing list of named things, which the form has a button for.</summary>
    [GeneratedRegex(@"(?<=; (add|dodaj) )[a-z_]+: \{(NAME|NAZWA):.*\}$")]
    private static partial Regex NamedExample();

    [GeneratedRegex(@"\b(?!plus\b)[a-z_]{3,}\b")]
    private static partial Regex Word();
}
