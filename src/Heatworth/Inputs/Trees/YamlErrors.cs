using Heatworth.Problems;
using Heatworth.Words;
using YamlDotNet.Core;

namespace Heatworth.Inputs.Trees;

/// <summary>What is wrong with a text that is not YAML, in words for someone who has never heard of YAML.</summary>
internal static class YamlErrors
{
    public static Phrase Empty => new("the study is empty; start one with: heatworth new", "analiza jest pusta; zacznij od: heatworth new");

    public static Phrase General =>
        new(
            "this cannot be read as YAML; line up keys of one level, put a space after each colon, close every bracket, "
                + "and put text with a colon in quotes",
            "tego nie da się odczytać jako YAML; wyrównaj klucze jednego poziomu, wstaw spację po dwukropku, zamknij nawiasy, "
                + "a tekst z dwukropkiem ujmij w cudzysłów"
        );

    public static Phrase TooLong =>
        new Phrase(
            "a study may have at most {0} characters; keep series in files of their own",
            "analiza może mieć najwyżej {0} znaków; szeregi trzymaj w osobnych plikach"
        ).With(Say.Fixed(Limits.StudyBytes));

    public static Phrase TooDeep =>
        new Phrase(
            "values are nested more than {0} deep; check the brackets and indents",
            "wartości są zagnieżdżone głębiej niż na {0} poziomów; sprawdź nawiasy i wcięcia"
        ).With(Limits.Nesting);

    public static Phrase TooMany =>
        new Phrase(
            "the study has more than {0} values, counting what its aliases repeat; split it",
            "analiza ma ponad {0} wartości, licząc powtórzone przez aliasy; podziel ją"
        ).With(Say.Fixed(Limits.StudyValues));

    public static Phrase SecondDocument =>
        new("a second document begins here; keep one study in a file", "tu zaczyna się drugi dokument; w pliku może być jedna analiza");

    public static Phrase KeyNotText =>
        new(
            "a list or a group stands where a key should be; write key: value",
            "w miejscu klucza stoi lista lub grupa; wpisz klucz: wartość"
        );

    public static Phrase BadMerge => new("<< takes a group of keys; write <<: *name", "<< przyjmuje grupę kluczy; wpisz <<: *nazwa");

    public static Phrase NoAnchor(string name) =>
        new Phrase(
            "*{0} refers to nothing above it; mark a value with &{0}, or put the text in quotes",
            "*{0} nie odnosi się do niczego powyżej; oznacz wartość przez &{0} albo ujmij tekst w cudzysłów"
        ).With(Spelling.Quote(name));

    public static Phrase Tab =>
        new("a tab is used to indent here; indent with spaces", "użyto tu tabulatora jako wcięcia; wcinaj spacjami");

    public static Phrase Explain(YamlException error) =>
        error.Message.Contains("flow", StringComparison.Ordinal)
            ? new(
                "a bracket near here is not closed, or a comma is missing; write {a: 1, b: 2} or [1, 2]",
                "nawias w pobliżu nie jest zamknięty albo brakuje przecinka; wpisz {a: 1, b: 2} lub [1, 2]"
            )
            : General;

    /// <summary>The first line, from just before an error on, that is indented with a tab.</summary>
    public static int? TabbedLine(string text, int near) =>
        text.Split('\n')
            .Index()
            .Skip(near - 2)
            .Where(line => line.Item.TrimStart(' ') is ['\t', ..] && line.Item.Trim() is [not '#', ..])
            .Select(line => (int?)line.Index + 1)
            .FirstOrDefault();

    /// <summary>The line of an absurd run of open brackets, which the scanner would take minutes to look through.</summary>
    public static int? DeepBrackets(string text)
    {
        var (line, depth) = (1, 0);
        foreach (var letter in text)
        {
            line += letter == '\n' ? 1 : 0;
            depth =
                letter is '[' or '{' ? depth + 1
                : letter is ']' or '}' ? Math.Max(0, depth - 1)
                : depth;
            if (depth > 10 * Limits.Nesting)
            {
                return line;
            }
        }

        return null;
    }
}
