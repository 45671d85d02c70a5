using Heatworth.Criteria;
using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Technologies.Stores;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>How the variants of an hourly study run.</summary>
internal static class OperationSection
{
    private static readonly Term[] SourceTerms =
    [
        CriteriaTerms.Output,
        HourlyTerms.Share,
        HourlyTerms.FullLoadHours,
        HeatPump.SeasonalCop,
    ];

    /// <summary>A variant's name may hold anything, so its place in the study names its section and charts.</summary>
    public static string IdOf(Comparison comparison, string variant) => $"variant-{comparison.ColourOf(variant) + 1}";

    public static bool IsOfVariant(Section section) => section.Id.StartsWith("variant-", StringComparison.Ordinal);

    public static IEnumerable<Section> Of(Comparison comparison)
    {
        if (comparison.Study.Demand is not { } demand)
        {
            return [];
        }

        var (described, figures) = (new DemandFigures(demand), Figures.For([], comparison.Study.Currency));
        var all = comparison.Simulations.SelectMany(simulation => simulation.Figures.Sources).SelectMany(source => source.Cells);
        Block?[] blocks =
        [
            demand.HasHeat ? new Paragraph(Year(demand, described)) : null,
            described.Fit.Count == 0 ? null : Fit(described),
            Sources(comparison, figures, SourceTerms),
            Sources(
                comparison,
                figures,
                [.. all.Select(cell => cell.Term).Except([.. SourceTerms, .. PlannerSection.SourceTerms])]
            ) is { } details
                ? details with { IsDetail = true }
                : null,
            Variants(comparison, figures),
        ];
        return
        [
            new("operation", new("How the first year runs", "Praca w pierwszym roku"), [.. blocks.OfType<Block>()]),
            PlannerSection.Of(comparison),
            // A lone source only draws the demand again, so it is charted only for the best variant.
            .. comparison
                .Simulations.Where(simulation =>
                    simulation.Producers.Count > 1
                    || simulation.Store is not null
                    || !simulation.Run.MeetsDemand
                    || ElectricitySection.MakesAny(simulation)
                    || simulation.Variant.Name == comparison.Best?.Name
                )
                .Select(simulation => OfVariant(comparison, simulation, described, figures)),
        ];
    }

    private static KeyFigures Fit(DemandFigures demand) =>
        new([.. demand.Fit.Select(cell => new KeyFigure(Figures.Capital(cell.Term.Label), Figures.Spoken(cell, ""), cell.Path))]);

    private static Phrase Year(Demand demand, DemandFigures figures)
    {
        var calendar = demand.Calendar;
        var text = new Phrase(
            "The demand is {0} a year and peaks at {1}. It is simulated in steps of {2} minutes, on the calendar of {3} ({4}).",
            "Zapotrzebowanie wynosi {0} rocznie, a w szczycie {1}. Symulacja ma krok {2} minut i kalendarz roku {3} ({4})."
        ).With(Figures.Spoken(demand.Energy, ""), Figures.Spoken(figures.Peak, ""), calendar.StepMinutes, calendar.Year, calendar.Zone.Id);
        return demand.Outdoors is { IsSynthetic: true } outdoors && figures.Coldest is { } coldest
            ? text
                + new Phrase(
                    " The weather is a synthetic year, made from {0}. Its coldest hour, {1}, is no design temperature.",
                    " Pogoda to rok syntetyczny, utworzony {0}. Jego najzimniejsza godzina, {1}, nie jest temperaturą projektową."
                ).With(
                    outdoors.BuiltIn is { } place
                        ? new Phrase("the monthly means of {0}", "ze średnich miesięcznych stacji {0}").With(place.Station)
                        : new("the monthly means given", "z podanych średnich miesięcznych"),
                    Figures.Spoken(coldest, "")
                )
            : text;
    }

    /// <summary>A row for each source that makes heat; null if none has any of these figures.</summary>
    public static Table? Sources(Comparison comparison, Figures figures, Term[] wanted, bool onlyThoseWithAny = false)
    {
        Term[] terms =
        [
            .. wanted.Where(term =>
                comparison.Simulations.SelectMany(simulation => simulation.Figures.Sources).Any(source => source[term] is not null)
            ),
        ];
        IReadOnlyList<TableCell> Row(VariantOutcome variant, SourceFigures source) =>
            [
                comparison.NameOf(variant) with
                {
                    Text = Phrase.Verbatim($"{variant.Title}: {source.Source.Title}"),
                },
                .. terms.Select(term => figures.Of(source[term])),
            ];
        bool IsShown(SourceFigures source) => !onlyThoseWithAny || terms.Any(term => source[term] is not null);
        return terms.Length == 0
            ? null
            : new(
                ["", .. terms.Select(term => (TableCell)figures.Label(term))],
                [
                    .. comparison.Simulations.SelectMany(simulation =>
                        simulation.Figures.Sources.Where(IsShown).Select(source => Row(comparison[simulation.Variant.Name], source))
                    ),
                ]
            );
    }

    /// <summary>Only the rows that say something; null if none does.</summary>
    private static Table? Variants(Comparison comparison, Figures figures)
    {
        Func<Simulation, Cell?>[] picks =
        [
            simulation => simulation.Figures.Bivalence is { Exists: true } bivalence ? bivalence : null,
            simulation => comparison[simulation.Variant.Name].Unmet,
            simulation => simulation.Figures.UnmetHours,
            simulation => simulation.Figures.UnmetPeak,
            simulation => simulation.Figures.Store?[HeatStore.Discharged],
            simulation => simulation.Figures.Store?[HeatStore.Lost],
            simulation => simulation.Figures.Store?[HeatStore.Cycles],
        ];
        IReadOnlyList<TableCell>[] rows =
        [
            .. picks
                .Select(pick => comparison.Simulations.Select(pick).ToArray())
                .Where(cells =>
                    Array.Exists(cells, cell =>
                        cell is not null && (cell.Peek != 0 || cell.Scope.Part is not null || cell.Term == HourlyTerms.Bivalence)
                    )
                )
                .Select(cells => figures.Row(cells.OfType<Cell>().First().Term, cells)),
        ];
        return rows.Length == 0 ? null : comparison.SideBySide(comparison.Variants, rows);
    }

    private static Section OfVariant(Comparison comparison, Simulation simulation, DemandFigures demand, Figures figures)
    {
        var variant = comparison[simulation.Variant.Name];
        var id = IdOf(comparison, variant.Name);
        SourceFigures[] sources = [.. simulation.Figures.Sources];
        Phrase load = simulation.Variant.Measures.Count > 0
            ? new("Demand before the measures", "Zapotrzebowanie przed usprawnieniami")
            : new("Demand", "Zapotrzebowanie");
        var months = new Table(
            ["", load, .. sources.Select(source => (TableCell)source.Source.Title)],
            [
                .. DateNames.Months.Select(
                    (name, month) =>
                        (IReadOnlyList<TableCell>)
                            [name, figures.Of(demand.Months[month]), .. sources.Select(source => figures.Of(source.Months[month]))]
                ),
            ]
        )
        {
            Caption = new("Heat by month, MWh", "Ciepło w miesiącach, MWh"),
        };
        var currency = comparison.Study.Currency;
        Block[] heat = simulation.Demand.HasHeat
            ?
            [
                .. new OperationCharts(simulation, id, variant.Title, currency).All(),
                .. PlannerSection.Carpets(simulation, id, variant.Title),
                months.Transposed(),
            ]
            : [];
        Block[] all =
        [
            EnergyFlows.Of(comparison, variant),
            .. heat,
            .. ElectricitySection.Charts(simulation, id, variant.Title, currency),
        ];
        var blocks = all.Where(block => block is not Chart { ShowsNothing: true });
        return new(
            id,
            new Phrase("Hour by hour: {0}", "Symulacja godzinowa: {0}").With(variant.Title),
            [.. blocks.Select(block => block with { IsDetail = true })]
        );
    }
}
