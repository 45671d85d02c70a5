using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>Reads the keys of a group: unknown, repeated, missing and out-of-place ones are errors.</summary>
internal static class KeyReader
{
    private const int LongestName = 100;

    public static void ReadGroup(Entry entry, GroupShape group, MapNode map)
    {
        var reading = entry.Reading;
        var type = group.TypeOf(map);
        var items = new List<Entry>(map.Pairs.Count);
        // Every amount may need the exchange rates, wherever in the file they stand.
        static bool IsRates(Pair pair) => KeyText.Same(pair.Key, Exchange.Rates.Key);
        var pairs = entry.Path.Length == 0 ? map.Pairs.Where(IsRates).Concat(map.Pairs.Where(pair => !IsRates(pair))) : map.Pairs;
        foreach (var pair in WithoutSplitHalves(pairs))
        {
            if ((group.Find(pair.Key) ?? Misspelt(entry, group, map, pair, type)) is not { } field)
            {
                continue;
            }

            var item = new Entry(reading, field, field.Key, entry.PathOf(field.Key), PlaceOf(pair), pair.Value);
            if (items.Find(other => other.Field == field || field.Rivals.Contains(other.Field.Key)) is { } other)
            {
                reading.Refuse(
                    pair.Place,
                    item.Path,
                    other.Field == field
                        ? Twice(other)
                        : new Phrase("says the same as {0}; keep one of the two", "określa to samo co {0}; zostaw jedno z nich").With(
                            other.Field.Mention
                        ),
                    ProblemKind.DuplicateKey
                );
            }
            else if (!field.AppliesTo(reading.Kind, type))
            {
                reading.Refuse(pair.Place, item.Path, OutOfPlace(field, reading.Kind, type), ProblemKind.NeedlessKey);
            }
            else
            {
                items.Add(EntryReader.Read(item, field.Shape));
                if (field == Exchange.Rates)
                {
                    Exchange.Admit(item);
                }
            }
        }

        foreach (var field in group.Fields)
        {
            if (field.IsRequired && field.AppliesTo(reading.Kind, type) && !items.Exists(item => item.Field == field))
            {
                items.Add(new(reading, field, field.Key, entry.PathOf(field.Key), entry.Place, null));
                var text = new Phrase("is missing; add {0}", "nie podano; dodaj {0}").With(reading.Example(field));
                items[^1].Refuse(text, ProblemKind.MissingKey);
            }
        }

        entry.Items = items;
    }

    public static void ReadNamed(Entry entry, NamedShape shape, MapNode map)
    {
        var items = new OrderedDictionary<string, Entry>();
        foreach (var pair in WithoutSplitHalves(map.Pairs))
        {
            var item = new Entry(entry.Reading, entry.Field, pair.Key, entry.PathOf(pair.Key), PlaceOf(pair), pair.Value)
            {
                IsAdded = pair.IsAdded,
                WasUsed = true,
            };
            if (pair.Key.Length == 0 || pair.Key.Any(char.IsControl) || (pair.Key.Length > LongestName && shape.Placeholder != "PATH"))
            {
                entry.Reading.Refuse(
                    pair.Place,
                    entry.Path,
                    new Phrase(
                        "has a name that cannot be used; write one line of 1 to {0} characters",
                        "zawiera nazwę, której nie można użyć; wpisz jeden wiersz o długości od 1 do {0} znaków"
                    ).With(LongestName)
                );
            }
            else if (!items.TryAdd(KeyText.Folded(pair.Key), item))
            {
                entry.Reading.Refuse(pair.Place, item.Path, Twice(items[KeyText.Folded(pair.Key)]), ProblemKind.DuplicateKey);
            }
            else if (EntryReader.Read(item, shape.Item) is { IsAdded: true } && !item.IsWhollySound() && Meant(item, map) is { } meant)
            {
                entry.Reading.Refuse(pair.Place, item.Path, meant, ProblemKind.UnknownKey);
            }
        }

        entry.Items = [.. items.Values];
    }

    /// <summary>For a name that a set path added: the name in the file that it nearly is.</summary>
    public static Phrase? Meant(Entry added, MapNode map) =>
        Spelling.Nearest(added.Name, map.Pairs.Where(pair => !pair.IsAdded).Select(pair => pair.Key)) is { } near
            ? new Phrase("is not in the study; did you mean {0}?", "nie występuje w analizie; czy chodziło o {0}?").With(near)
            : null;

    public static Phrase UnknownKey(string key, IEnumerable<Field> fields) =>
        new Phrase("is not a key here; {0}", "nie jest tu kluczem; {0}").With(Spelling.Remedy(key, fields.Select(field => field.Key)));

    /// <summary>Tells the error, and gives the key that was probably meant, so that it is not also told as missing.</summary>
    private static Field? Misspelt(Entry entry, GroupShape group, MapNode map, Pair pair, string? type)
    {
        Field[] fitting = [.. group.Fields.Where(field => field.AppliesTo(entry.Reading.Kind, type))];
        var text =
            pair.Value is Scalar { Text: "" } && pair.Key.Contains(':', StringComparison.Ordinal)
                ? new("lacks a space after its colon; write key: value", "nie ma spacji po dwukropku; wpisz klucz: wartość")
                : UnknownKey(pair.Key, fitting);
        entry.Reading.Refuse(pair.Place, entry.PathOf(Spelling.Quote(pair.Key)), text, ProblemKind.UnknownKey);
        return Spelling.Nearest(pair.Key, fitting.Select(field => field.Key)) is { } near && map.Find(near) is null
            ? group.Find(near)
            : null;
    }

    /// <summary>In {cop: 4,1} the 1 is read as a key. The error is told once, on the 4.</summary>
    private static IEnumerable<Pair> WithoutSplitHalves(IEnumerable<Pair> pairs)
    {
        var followsSplit = false;
        foreach (var pair in pairs)
        {
            if (!followsSplit || pair.Value is not Scalar { Text: "" } || !QuantityText.TryRead(pair.Key, out _, out _))
            {
                yield return pair;
            }

            followsSplit = pair.Value is Scalar { SplitFrom: not null };
        }
    }

    // A block's first line is that of its first key, so the key above it is the better place.
    private static Place PlaceOf(Pair pair) => pair.Value is MapNode || pair.Value is Scalar { Text: "" } ? pair.Place : pair.Value.Place;

    private static Phrase Twice(Entry first) =>
        new Phrase("is given twice, first in line {0}; keep one", "podano dwa razy, po raz pierwszy w wierszu {0}; zostaw jedno").With(
            first.Place.Line
        );

    private static Phrase OutOfPlace(Field field, StudyKinds kind, string? type) =>
        (field.Kinds & kind) != 0
            ? new Phrase(
                "does not apply to type {0}, only to {1}; remove it or change the type",
                "nie dotyczy rodzaju {0}, a tylko {1}; usuń ten klucz albo zmień rodzaj"
            ).With(KeyName.Mention(type ?? ""), Phrase.AllOf((field.Types ?? []).Select(KeyName.Mention)))
            : NotInThisKind(field.Kinds, kind);

    public static Phrase NotInThisKind(StudyKinds wanted, StudyKinds kind) =>
        kind switch
        {
            StudyKinds.Tank => new("does not apply to a tank study; remove it", "nie dotyczy analizy akumulatora; usuń ten klucz"),
            StudyKinds.Hourly => Phrase.WithKeys(
                "does not apply to a study with demand, which is simulated step by step; remove it",
                "nie dotyczy analizy z kluczem `demand`, czyli godzinowej; usuń ten klucz"
            ),
            _ when wanted.HasFlag(StudyKinds.Hourly) => Phrase.WithKeys(
                "applies only to a study with demand, which is simulated step by step; add demand, or remove it",
                "dotyczy tylko analizy z kluczem `demand`, czyli godzinowej; dodaj `demand` albo usuń ten klucz"
            ),
            _ => new("applies only to a tank study; remove it", "dotyczy tylko analizy akumulatora; usuń ten klucz"),
        };
}
