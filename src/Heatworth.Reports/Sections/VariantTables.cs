using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

internal static class VariantTables
{
    private const int MostColumns = 5;

    /// <summary>In kWh a year.</summary>
    private const double LeastOutputOfPlant = 2e6;

    public static bool HasSales(this Comparison comparison) => comparison.Variants.Any(variant => variant.Ledger.Variant.Sales is not null);

    public static int ColourOf(this Comparison comparison, string variant) =>
        comparison.Variants.TakeWhile(other => other.Name != variant).Count();

    public static TableCell NameOf(this Comparison comparison, VariantOutcome variant) =>
        new(Phrase.Verbatim(variant.Title))
        {
            Colour = comparison.ColourOf(variant.Name),
            IsStrong = comparison.Best?.Name == variant.Name,
        };

    /// <summary>A row for each figure and a column for each variant, or the other way round where the variants are many.</summary>
    public static Table SideBySide(
        this Comparison comparison,
        IReadOnlyList<VariantOutcome> variants,
        IEnumerable<IReadOnlyList<TableCell>> rows
    )
    {
        var table = new Table(["", .. variants.Select(comparison.NameOf)], [.. rows]);
        return variants.Count > MostColumns ? table.Transposed() : table;
    }

    /// <summary>A row for each figure that some variant has and that is not zero in all.</summary>
    public static IEnumerable<IReadOnlyList<TableCell>> Rows(
        this Comparison comparison,
        Figures figures,
        params Func<VariantOutcome, Cell?>[] picks
    ) =>
        picks
            .Select(pick => comparison.Variants.Select(pick).ToArray())
            .Where(cells => cells.Any(cell => cell is { Exists: true, Peek: not 0 }))
            .Select(cells => figures.Row(cells.OfType<Cell>().First().Term, cells));

    /// <summary>Null where there is no row.</summary>
    public static Table? TableOf(this Comparison comparison, Phrase? caption, IEnumerable<IReadOnlyList<TableCell>> rows) =>
        rows.ToList() is [_, ..] all ? comparison.SideBySide(comparison.Variants, all) with { Caption = caption } : null;

    public static Simulation? SimulationOf(this Comparison comparison, VariantOutcome variant) =>
        comparison.Simulations.FirstOrDefault(simulation => simulation.Variant.Name == variant.Name);

    /// <summary>Its reader is a planner, who thinks in returns and unit costs, and not an owner, who thinks in bills.</summary>
    public static bool IsOfPlant(this Comparison comparison) =>
        comparison.HasSales()
        || comparison.Study.Plants is { Screens: true } or { StandardPayback: not null }
        || comparison.Variants.Any(variant => variant.Costs.Output.Peek >= LeastOutputOfPlant);
}
