using System.Globalization;
using Heatworth.Series;

namespace Heatworth.Climates;

/// <summary>A place with published monthly figures. docs/methods/climates.md names the source of each.</summary>
/// <param name="Name">As a study writes it.</param>
/// <param name="Temperatures">Monthly means in °C.</param>
/// <param name="DailyRadiation">Each month's mean in kWh/m² a day on a horizontal plane; null where none is published.</param>
internal sealed record BuiltInClimate(string Name, string Station, Site Site, double[] Temperatures, double[]? DailyRadiation = null)
{
    private Weather? year;

    public static IReadOnlyList<BuiltInClimate> All { get; } = [.. ReadStations()];

    public string Country { get; init; } = "";

    /// <summary>Its other names, and nearby towns that have no station here.</summary>
    public string[] Towns { get; init; } = [];

    /// <summary>The place whose cloudiness this one takes: itself if it has radiation figures, else the nearest that has.</summary>
    /// <remarks>The German figures are of one reference year, too uneven from month to month to lend.</remarks>
    public BuiltInClimate RadiationFrom =>
        All.Where(other => other.DailyRadiation is not null && (other.Country != "DE" || other.Name == Name))
            .MinBy(other =>
                double.Hypot(
                    other.Site.Latitude - Site.Latitude,
                    (other.Site.Longitude - Site.Longitude) * Math.Cos(double.DegreesToRadians(Site.Latitude))
                )
            )!;

    /// <summary>Always the same object.</summary>
    public Weather Year => LazyInitializer.EnsureInitialized(ref year, () => SyntheticYear.Of(Temperatures, MonthlyRadiation(), Site));

    /// <summary>By its name or a town's, however that is spelt: Kraków, krakow or Zielona Góra.</summary>
    public static BuiltInClimate? Find(string name)
    {
        const string Marked = "ąćęłńóśźżäöü -", Plain = "acelnoszzaou__";
        var key = string.Concat(
            name.ToLowerInvariant().Select(
                letter => Marked.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Plain[at] : letter
            )
        );
        return All.FirstOrDefault(climate => climate.Name == key || climate.Towns.Contains(key));
    }

    private static IEnumerable<BuiltInClimate> ReadStations()
    {
        static string[] Words(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        static double[] Numbers(string cell) => Array.ConvertAll(Words(cell), word => double.Parse(word, CultureInfo.InvariantCulture));
        using var reader = new StreamReader(typeof(BuiltInClimate).Assembly.GetManifestResourceStream("Stations.csv")!);
        _ = reader.ReadLine();
        while (reader.ReadLine()?.Split(',') is [var country, var name, var station, var north, var east, var means, var sun, var towns])
        {
            yield return new(name, station, new(Numbers(north)[0], Numbers(east)[0]), Numbers(means), sun.Length == 0 ? null : Numbers(sun))
            {
                Country = country,
                Towns = Words(towns),
            };
        }
    }

    private double[] MonthlyRadiation()
    {
        var from = RadiationFrom;
        double[] sums = [.. from.DailyRadiation!.Select((daily, month) => daily * Months.Days(month))];
        if (from.Name == Name)
        {
            return sums;
        }

        var (here, there) = (
            SyntheticRadiation.Extraterrestrial(Site, SyntheticYear.Start),
            SyntheticRadiation.Extraterrestrial(from.Site, SyntheticYear.Start)
        );
        return [.. sums.Select((sum, month) => sum * here[month] / there[month])];
    }
}
