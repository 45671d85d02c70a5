using System.Globalization;
using Heatworth.Inputs.Trees;
using Heatworth.Words;

namespace Heatworth.Library;

/// <summary>An edition of the library, read from the data that the core carries.</summary>
internal sealed class Edition
{
    private static readonly Lazy<Edition> FirstRead = new(() => new("Edition1.yaml"));

    private readonly MapNode root;

    private Edition(string resource)
    {
        using var reader = new StreamReader(typeof(Edition).Assembly.GetManifestResourceStream(resource)!);
        root = (MapNode)YamlTree.Parse(reader.ReadToEnd(), resource);
        Entries = [.. Enum.GetValues<Shelf>().SelectMany(shelf => Map(root, KeyOf(shelf)).Pairs.Select(pair => Read(shelf, pair)))];
    }

    public static Edition First => FirstRead.Value;

    public IReadOnlyList<LibraryEntry> Entries { get; }

    /// <summary>The key that a shelf has in the library's data, and in a price list.</summary>
    public static string KeyOf(Shelf shelf) => shelf.ToString().ToLowerInvariant();

    public LibraryEntry? Find(Shelf shelf, string name) =>
        Entries.FirstOrDefault(entry => entry.Shelf == shelf && KeyText.Same(entry.Name, name.Replace('-', '_')));

    /// <summary>The demand's keys for a building that is known only by its age.</summary>
    public FigureGroup BuildingOf(int year)
    {
        var buildings = Map(root, "buildings");
        var periods = Map(buildings, "heat").Pairs;
        var heat = periods.FirstOrDefault(period => int.Parse(period.Key, CultureInfo.InvariantCulture) >= year) ?? periods[^1];
        MapNode keys = new([heat with { Key = "heat" }, .. buildings.Pairs.Where(pair => pair.Key == "hot_water")], root.Place);
        return new(Source("assumed"), [], keys, Map(buildings, "ranges"));
    }

    private static MapNode Map(MapNode map, string key) => map.Find(key) as MapNode ?? new([], map.Place);

    private static string? Text(MapNode map, string key) => (map.Find(key) as Scalar)?.Text;

    private static string[] Texts(Node? list) => [.. (list as ListNode)?.Items.Cast<Scalar>().Select(item => item.Text) ?? []];

    private static Phrase InBoth(Node? list) => new(Texts(list)[0], Texts(list)[1]);

    private Phrase Source(string name) => InBoth(Map(root, "sources").Find(name));

    private LibraryEntry Read(Shelf shelf, Pair pair)
    {
        var map = (MapNode)pair.Value;
        var groups = ((ListNode)map.Find("figures")!)
            .Items.Cast<MapNode>()
            .Select(
                group => new FigureGroup(Source(Text(group, "from")!), Texts(group.Find("when")), Map(group, "keys"), Map(group, "ranges"))
            );
        return new(shelf, pair.Key, InBoth(map.Find("title")), [.. groups])
        {
            IsForNetworks = Text(map, "for") == "networks",
            IsSimulated = Text(map, "simulated") is not null,
            Takes = Text(map, "takes"),
            Gives = Text(map, "gives"),
            LeastLoad = Text(map, "least_load"),
        };
    }
}
