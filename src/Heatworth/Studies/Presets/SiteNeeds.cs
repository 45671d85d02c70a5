using Heatworth.Library;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Technologies.Boilers;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Words;

namespace Heatworth.Studies.Presets;

/// <summary>What a variant must supply and has already, from which a new source or measure gets a first size.</summary>
/// <param name="Peak">In kW.</param>
/// <param name="Heating">In kWh a year, as are the hot water and the electricity.</param>
internal sealed record SiteNeeds(double Peak, double Heating, double HotWater)
{
    /// <summary>Real peaks are up to this many times the simulated one.</summary>
    private const double Reserve = 1.4;

    private const double UsualFullLoadHours = 2000;
    private const double UsualKwhPerSquareMetre = 130;
    private const double CollectorKwhPerSquareMetre = 450;

    /// <summary>Thousands of kelvin-hours in a heating season.</summary>
    private const double Season = 85;

    public double Electricity { get; init; }

    public double? FloorArea { get; init; }

    /// <summary>That of the boilers which the variant has.</summary>
    public double BoilerCapacity { get; init; }

    public bool HasHeatPump { get; init; }

    /// <summary>Of a heater or a boiler that must carry the coldest hour beside a heat pump.</summary>
    public string Backup => Written(Peak * 1.1, "kW");

    /// <param name="variant">Null for one that has nothing yet.</param>
    public static SiteNeeds Of(StudyModel study, Variant? variant = null)
    {
        var yearly = study.Reference?.Sources.Sum(source => source.Production?.GrossOutput?.Peek ?? 0) is > 0 and var output
            ? output
            : 20_000;
        var needs = study.Demand is { HasHeat: true } demand
            ? new SiteNeeds(demand.Load.Max(), demand.Heating.Energy(demand.Calendar), demand.HotWater.Energy(demand.Calendar))
            : new(yearly / UsualFullLoadHours, yearly, 0);
        var sources = variant?.Sources.Select(source => source.Technology) ?? [];
        return needs with
        {
            Electricity = study.Demand?.Electricity?.Energy.Peek ?? 0,
            FloorArea = study.Building.FloorArea?.Peek,
            BoilerCapacity = sources.OfType<Boiler>().Sum(boiler => boiler.Capacity?.Peek ?? 0),
            HasHeatPump = sources.Any(source => source is HeatPump),
        };
    }

    /// <summary>The keys that size an entry. They are rules of thumb, for sizing to improve on.</summary>
    public IEnumerable<(string Key, string Value)> SizeOf(LibraryEntry entry)
    {
        if (entry.Shelf == Shelf.Measures)
        {
            return Envelope(entry);
        }

        var pv = Math.Clamp((Electricity + (HasHeatPump ? (Heating + HotWater) / 6 : 0)) / 1000, 3, 50);
        var (key, size, unit) = (entry.Figure("type"), entry.IsForNetworks) switch
        {
            ("pv", _) => ("capacity", pv, "kW"),
            ("battery", _) => ("size", 1.5 * pv, "kWh"),
            ("store", _) => ("size", entry.Figure("carry_over") is null ? 2 * Peak : 0.1 * (Heating + HotWater), "kWh"),
            ("solar", var isLarge) =>
                ("area", Math.Max(4, (isLarge ? 0.1 * (Heating + HotWater) : 0.5 * HotWater) / CollectorKwhPerSquareMetre), "m2"),
            ("chp", _) => ("capacity", 0.2 * Peak, "kW"),
            ("heat_pump", var isLarge) => ("capacity", (isLarge ? 0.25 : BoilerCapacity >= Peak ? 0.4 : 0.8) * Peak, "kW"),
            (_, true) when BoilerCapacity >= Peak => ("capacity", 0.3 * Peak, "kW"),
            _ => ("capacity", Math.Max(0.3 * Peak, (Reserve * Peak) - BoilerCapacity), "kW"),
        };
        return [(key, Written(size, unit))];
    }

    /// <summary>What is left once these measures are taken, as they are sized here. A cold hour gains less than the year does.</summary>
    public SiteNeeds After(IEnumerable<LibraryEntry> measures)
    {
        double Saved(LibraryEntry entry) =>
            Envelope(entry).Select(key => NumberIn(key.Value)).ToArray() is [var area, var before]
                ? area * (before - NumberIn(entry.Figure("u_after"))) * Season
                : 0;
        var saved = measures.Sum(Saved);
        return this with { Peak = Peak * (1 - (0.6 * saved / (Heating + HotWater))), Heating = Heating - saved };
    }

    /// <summary>Up to two figures, in thousands where it is that large.</summary>
    public static string Written(double size, string unit) =>
        Rounded(size) is var rounded && rounded >= 1000 && unit.StartsWith('k')
            ? $"{Say.Plain(rounded / 1000)} M{unit[1..]}"
            : $"{Say.Plain(rounded)} {unit}";

    private static double NumberIn(string? text) => QuantityText.TryRead(text ?? "", out var number, out _) ? number.Value : double.NaN;

    private static double Rounded(double size)
    {
        var step = Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(Math.Max(1, size))) - 1));
        return Math.Max(1, Math.Ceiling((size / step) - 1e-9)) * step;
    }

    /// <summary>A part saves no more than its usual share of the heating, or a well-built house would be sold insulation.</summary>
    private IEnumerable<(string Key, string Value)> Envelope(LibraryEntry entry)
    {
        var (before, after) = (NumberIn(entry.Figure("u_before")), NumberIn(entry.Figure("u_after")));
        if (double.IsNaN(before + after))
        {
            return [];
        }

        var floor = FloorArea ?? Heating / UsualKwhPerSquareMetre;
        var (perFloor, share) = entry.Base switch
        {
            "roof_insulation" => (floor > 500 ? 0.25 : 0.6, 0.12),
            "new_windows" => (0.15, 0.15),
            _ => (floor > 500 ? 0.6 : 1, 0.28),
        };
        var area = Rounded(perFloor * floor);
        var likely = Math.Round(Math.Min(before, after + (share * Heating / (area * Season))), 2);
        return [("area", Written(area, "m2")), ("u_before", $"{Say.Plain(likely)} W/m2K")];
    }
}
