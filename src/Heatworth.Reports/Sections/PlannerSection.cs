using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Series;
using Heatworth.Technologies;
using Heatworth.Technologies.Chp;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>What a planner of a network looks at: starts and runs, the proof, and where the heat comes from.</summary>
internal static class PlannerSection
{
    public static readonly Term[] SourceTerms =
    [
        UnitTerms.Starts,
        UnitTerms.RunningHours,
        UnitTerms.MeanRun,
        UnitTerms.Dumped,
        ChpUnit.PrimaryEnergySaving,
    ];

    public static Section Of(Comparison comparison)
    {
        var figures = Figures.For([], comparison.Study.Currency);
        Block?[] blocks =
        [
            OperationSection.Sources(comparison, figures, SourceTerms, onlyThoseWithAny: true),
            Proofs(comparison, figures),
            Shares(comparison, figures),
        ];
        return new("planning", new("The plant in the first year", "Praca źródeł w pierwszym roku"), [.. blocks.OfType<Block>()]);
    }

    /// <summary>One for each source whose units start and stop, if they ever do.</summary>
    public static IEnumerable<Carpet> Carpets(Simulation simulation, string id, string title) =>
        simulation
            .FirstYear.Producers.Index()
            .Where(source => source.Item.UnitsOn?.Any(on => on > 0) == true)
            .Select(source => Carpet(source.Item, simulation.Demand.Calendar, $"{id}-runs-{source.Index + 1}", title));

    /// <summary>By the local clock, so a change of the clocks leaves one hour blank and draws one twice.</summary>
    private static Carpet Carpet(SourceSteps steps, YearCalendar calendar, string id, string title)
    {
        var (inDay, most) = (24 * 60 / calendar.StepMinutes, steps.Available!.Max());
        var loads = new double[calendar.DayOfYear(calendar.Steps - 1) * inDay];
        for (var step = 0; step < calendar.Steps; step++)
        {
            var place = ((calendar.DayOfYear(step) - 1) * inDay) + (calendar.MinuteOfDay(step) / calendar.StepMinutes);
            loads[place] = (steps.Heat[step] + (steps.Dumped?[step] ?? 0)) / most;
        }

        var months = DateNames.Months.Select((name, month) => new Tick(new DateOnly(calendar.Year, month + 1, 1).DayOfYear - 1, name));
        var when = new Phrase("{0}: the hours of operation of {1}", "{0}: godziny pracy źródła {1}").With(title, steps.Source.Title);
        return new(id, when, new(new("Day of the year", "Dzień roku")) { Ticks = [.. months] }, inDay, loads);
    }

    private static Table? Proofs(Comparison comparison, Figures figures)
    {
        IReadOnlyList<TableCell>[] rows = [.. Rows(figures, [.. comparison.Simulations.Select(simulation => simulation.Figures.Proof)])];
        return rows.Length == 0 ? null : comparison.SideBySide(comparison.Variants, rows);
    }

    private static Table? Shares(Comparison comparison, Figures figures)
    {
        HeatShares[] shares =
        [
            .. comparison.Simulations.Select(simulation => HeatShares.Of(simulation.Run, comparison.Study)).OfType<HeatShares>(),
        ];
        if (shares.Length == 0)
        {
            return null;
        }

        TableCell Answer(HeatShares one) => TableCell.Number(one.MeetsThresholds == true ? new("yes", "tak") : new("no", "nie"));
        IReadOnlyList<TableCell> met = [new Phrase("Meets the study's thresholds", "Spełnia progi z analizy"), .. shares.Select(Answer)];
        var rows = Rows(figures, [.. shares.Select(one => one.Cells)]);
        return comparison.SideBySide(comparison.Variants, shares[0].MeetsThresholds is null ? [.. rows] : [.. rows, met]);
    }

    /// <summary>A row for each figure that some variant has.</summary>
    private static IEnumerable<IReadOnlyList<TableCell>> Rows(Figures figures, IReadOnlyList<Cell>[] byVariant) =>
        byVariant
            .SelectMany(cells => cells)
            .Where(cell => cell.Exists)
            .Select(cell => cell.Term)
            .DistinctBy(term => term.Key)
            .Select(term => figures.Row(term, [.. byVariant.Select(cells => cells.FirstOrDefault(cell => cell.Term.Key == term.Key))]));
}
