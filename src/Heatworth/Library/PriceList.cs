using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Library;

/// <summary>A firm's own entries. Their keys are checked where a study uses them, with errors that point into this file.</summary>
internal static class PriceList
{
    private const string TitleKey = "title";

    /// <exception cref="InputException">The text is no price list.</exception>
    public static IReadOnlyList<LibraryEntry> Read(string text, string file, Edition edition)
    {
        string[] keys = [TitleKey, .. Enum.GetValues<Shelf>().Select(Edition.KeyOf)];
        var root = AsMap(YamlTree.Parse(text, file), "technologies: {my_pump: {technology: air_heat_pump, investment: …}}");
        if (root.Pairs.FirstOrDefault(pair => !keys.Contains(pair.Key, KeyText.Comparer)) is { } unknown)
        {
            var refusal = new Phrase("{0} is not a key of a price list; {1}", "{0} nie jest kluczem cennika; {1}");
            var remedy = Spelling.Remedy(unknown.Key, keys);
            throw new InputException(ProblemKind.UnknownKey, unknown.Place, refusal.With(Spelling.Quote(unknown.Key), remedy));
        }

        var name = (root.Find(TitleKey) as Scalar)?.Text ?? file.Split('/', '\\')[^1];
        var source = new Phrase("the price list “{0}”", "cennik „{0}”").With(name);
        return
        [
            .. from shelf in Enum.GetValues<Shelf>()
               let entries = root.Find(Edition.KeyOf(shelf))
               where entries is not null
               from pair in AsMap(entries, "NAME: {investment: …}").Pairs
               select Entry(shelf, pair, source, edition),
        ];
    }

    private static MapNode AsMap(Node node, string example)
    {
        var map = node as MapNode
            ?? throw new InputException(
                ProblemKind.Syntax,
                node.Place,
                new Phrase(
                    "a price list has a group of keys here; write it like {0}",
                    "w cenniku stoi tu grupa kluczy; wpisz np. {0}"
                ).With(example)
            );
        return map.Pairs.GroupBy(pair => pair.Key, KeyText.Comparer).FirstOrDefault(same => same.Count() > 1)?.Last() is { } second
            ? throw new InputException(
                ProblemKind.DuplicateKey,
                second.Place,
                new Phrase("{0} is given twice; keep one", "{0} podano dwa razy; zostaw jedno").With(Spelling.Quote(second.Key))
            )
            : map;
    }

    /// <summary>It builds on the library's entry that it names, or else on the one of its own name.</summary>
    private static LibraryEntry Entry(Shelf shelf, Pair pair, Phrase source, Edition edition)
    {
        var (map, key) = (AsMap(pair.Value, shelf == Shelf.Fuels ? "{price: …}" : "{investment: …}"), LibraryKeys.Naming(shelf).Key);
        var named = map.Find(key);
        var basis = edition.Find(shelf, named is null ? pair.Key : (named as Scalar)?.Text ?? "");
        if (named is not null && basis is null)
        {
            throw new InputException(
                ProblemKind.InvalidValue,
                named.Place,
                Phrase.Verbatim(key + " ") + Unknown((named as Scalar)?.Text ?? "", edition.Entries.Where(entry => entry.Shelf == shelf))
            );
        }

        MapNode keys = new([.. map.Pairs.Where(own => !KeyText.Same(own.Key, key))], map.Place);
        var own = new FigureGroup(source, [], keys, new([], map.Place)) { IsAssumed = false };
        var title = map.Find(TitleKey) is Scalar given ? Phrase.Verbatim(given.Text) : basis?.Title ?? Phrase.Verbatim(pair.Key);
        return basis is null
            ? new(shelf, pair.Key, title, [own])
            : basis with { Name = pair.Key, Title = title, Figures = [own, .. basis.Figures] };
    }

    public static Phrase Unknown(string name, IEnumerable<LibraryEntry> known)
    {
        var near = Spelling.Nearest(name, known.Select(entry => entry.Name));
        return new Phrase(
            "names {0}, which the library does not have; ",
            "wskazuje {0}, a tego nie ma w bibliotece; "
        ).With(Spelling.Quote(name))
            + (
                near is null
                    ? new Phrase("list its entries with: heatworth library", "jej pozycje pokaże polecenie: heatworth library")
                    : new Phrase("did you mean {0}?", "czy chodziło o {0}?").With(near)
            );
    }
}
