using System.Globalization;
using Heatworth.Inputs.Trees;
using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Library;

internal enum Shelf
{
    Technologies,
    Measures,
    Fuels,
}

/// <summary>A technology, a measure or a fuel, as keys that a study need not write.</summary>
/// <param name="Figures">The first group that applies and gives a key wins.</param>
internal sealed record LibraryEntry(Shelf Shelf, string Name, Phrase Title, IReadOnlyList<FigureGroup> Figures)
{
    public bool IsForNetworks { get; init; }

    /// <summary>Only an hourly study can judge it.</summary>
    public bool IsSimulated { get; init; }

    /// <summary>The fuel that it takes.</summary>
    public string? Takes { get; init; }

    /// <summary>The fuel that it gives beside heat.</summary>
    public string? Gives { get; init; }

    /// <summary>Below it the source cycles within a step, so it limits nothing in a simulation.</summary>
    public string? LeastLoad { get; init; }

    /// <summary>The name of the library's own entry, for one of a price list that builds on it.</summary>
    public string Base { get; init; } = Name;

    /// <summary>It stands already, so it has no outlay.</summary>
    public bool IsExisting => Base.StartsWith("old_", StringComparison.Ordinal);

    /// <summary>What it gives at a path that is the same in every country, as written; null if nothing.</summary>
    public string? Figure(string path) => Listed("PL").FirstOrDefault(figure => figure.Path == path)?.Text;

    /// <param name="conditions">The country, and what else holds for the study; see <see cref="Conditions"/>.</param>
    public IEnumerable<FigureGroup> FiguresFor(IReadOnlyCollection<string> conditions) => Figures.Where(group => group.Applies(conditions));

    /// <summary>The range of the value at a path under it.</summary>
    private (double Low, double High)? RangeOf(string path, IReadOnlyCollection<string> conditions) =>
        FiguresFor(conditions)
            .Select(group => group.Ranges.Find(path))
            .OfType<ListNode>()
            .FirstOrDefault() is { Items: [var low, var high] }
            ? (ShareOf(low), ShareOf(high))
            : null;

    /// <summary>What it gives an hourly study in a country.</summary>
    public IEnumerable<ListedFigure> Listed(string country)
    {
        string[] conditions = [country, Conditions.Hourly, Conditions.Planned, Conditions.Vat];
        static string Written(Node node) =>
            node is ListNode list ? $"[{string.Join(", ", list.Items.Select(Written))}]" : (node as Scalar)?.Text ?? "{…}";
        IEnumerable<ListedFigure> Under(Node node, string path, FigureGroup group) =>
            node is MapNode map
                ? map.Pairs.SelectMany(pair => Under(pair.Value, path.Length == 0 ? pair.Key : $"{path}.{pair.Key}", group))
                : [new(path, Written(node), ProvenanceOf(path, group, conditions))];

        // A key of a price list that is one value replaces the library's whole group of that name.
        ListedFigure[] all = [.. FiguresFor(conditions).SelectMany(group => Under(group.Keys, "", group))];
        return all.Where((figure, i) => !all.Take(i).Any(earlier => KeyText.Leads(earlier.Path, figure.Path)));
    }

    public Provenance ProvenanceOf(string path, FigureGroup group, IReadOnlyCollection<string> conditions) =>
        new(Name, group.Source, group.IsAssumed) { Range = group.IsAssumed ? RangeOf(path, conditions) : null };

    private static double ShareOf(Node percent) => double.Parse(((Scalar)percent).Text.TrimEnd('%'), CultureInfo.InvariantCulture) / 100;
}

internal sealed record ListedFigure(string Path, string Text, Provenance Provenance);

/// <summary>Figures of one source.</summary>
/// <param name="When">It applies in any of the countries here, if all the other conditions hold.</param>
/// <param name="Ranges">The least and the most of the value at each path, in per cent of it.</param>
internal sealed record FigureGroup(Phrase Source, string[] When, MapNode Keys, MapNode Ranges)
{
    public bool IsAssumed { get; init; } = true;

    public bool Applies(IReadOnlyCollection<string> conditions) =>
        When.GroupBy(Conditions.Countries.Contains).All(part => part.Key ? part.Any(conditions.Contains) : part.All(conditions.Contains));
}

/// <summary>What a group of figures may depend on.</summary>
internal static class Conditions
{
    public const string Yearly = "yearly";
    public const string Hourly = "hourly";

    /// <summary>The variant's dispatch can plan least loads and starts.</summary>
    public const string Planned = "planned";

    /// <summary>The study's owner bears VAT.</summary>
    public const string Vat = "vat";

    public static readonly string[] Countries = ["PL", "DE", "DK"];

    public static string CountryOf(string? currency) =>
        currency switch
        {
            "PLN" => "PL",
            "DKK" => "DK",
            _ => "DE",
        };
}
