using Heatworth.Criteria;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>Measures, grants and emissions. Each section is empty where the study has none.</summary>
internal static class BuildingSections
{
    private static readonly Phrase JudgedAlone = new(
        "Each measure is judged alone, at its variant's variable cost of heat, and before aid. The quickest to pay back comes first.",
        "Każde usprawnienie oceniono osobno, po koszcie zmiennym ciepła w danym wariancie i bez dotacji. Kolejność według rosnącego SPBT."
    );

    public static Section Measures(Comparison comparison)
    {
        VariantOutcome[] having = [.. comparison.Variants.Where(variant => variant.Measures.Count > 0)];
        var heading = new Phrase("Energy-saving measures", "Usprawnienia termomodernizacyjne");
        if (having.Length == 0)
        {
            return new("measures", heading, []);
        }

        static Cell[] Shown(MeasureFigures measure) => [measure.SavedAlone, measure.Saving, measure.Outlay, measure.Payback];
        var figures = Figures.Whole(having.SelectMany(variant => variant.Measures).SelectMany(Shown), comparison.Study.Currency);
        IEnumerable<IReadOnlyList<TableCell>> Rows(VariantOutcome variant) =>
            variant
                .Measures.Select(measure =>
                    (IReadOnlyList<TableCell>)
                        [
                            new(Figures.Capital(Phrase.Verbatim(measure.Measure.Title))) { IsIndented = true },
                            .. Shown(measure).Select(figures.Of),
                        ]
                )
                .Prepend([comparison.NameOf(variant) with { IsStrong = true }, "", "", "", ""]);
        var table = new Table(
            ["", .. Shown(having[0].Measures[0]).Select(cell => (TableCell)figures.Label(cell.Term))],
            [.. having.SelectMany(Rows)]
        );
        return new("measures", heading, [table, new Notes([JudgedAlone, .. having.SelectMany(variant => Relief(comparison, variant))])]);
    }

    public static Section Grants(Comparison comparison)
    {
        var awards = comparison
            .Variants.SelectMany(variant => variant.Ledger.Grants.Select(award => (Variant: variant, Award: award)))
            .ToList();
        var figures = Figures.Whole(awards.Select(pair => pair.Award.Amount), comparison.Study.Currency);
        var rows = awards.Select(pair =>
            (IReadOnlyList<TableCell>)
                [
                    comparison.NameOf(pair.Variant),
                    Figures.Capital(Phrase.Verbatim(pair.Award.Grant.Title)),
                    TableCell.Number(Say.Fixed(pair.Award.Year)),
                    figures.Of(pair.Award.Amount),
                ]
        );
        return new(
            "grants",
            new("Grants and reliefs", "Dotacje i ulgi"),
            awards.Count == 0
                ? []
                : [new Table(["", "", new Phrase("In year", "W roku"), figures.Label(awards[0].Award.Amount.Term)], [.. rows])]
        );
    }

    public static Section Environment(Comparison comparison)
    {
        var pollutants = comparison
            .Variants[0]
            .Client.Pollutants.Select((_, i) => (Func<VariantOutcome, Cell?>)(variant => variant.Client.Pollutants[i]));
        var rows = comparison.Rows(
            Figures.For([], comparison.Study.Currency),
            [
                variant => variant.Client[ClientFigures.Co2],
                variant => variant.Client[ClientFigures.Primary],
                variant => variant.Client[ClientFigures.PrimaryPerArea],
                .. pollutants,
            ]
        );
        var table = comparison.TableOf(new("In year 1", "W roku 1"), rows);
        var onSite = new Phrase(
            "Pollutants other than CO2 are counted only for what is burnt on site.",
            "Zanieczyszczenia inne niż CO2 policzono tylko dla paliw spalanych na miejscu."
        );
        var credited = new Phrase(
            "Electricity that is made counts as CO2 avoided elsewhere, so the balance can be below zero.",
            "Wytworzoną energię elektryczną liczy się jako emisję unikniętą gdzie indziej, więc bilans CO2 może być ujemny."
        );
        Phrase?[] notes =
        [
            pollutants.Any() ? onSite : null,
            comparison.Variants.Any(variant => variant.Client[ClientFigures.Co2] is { Peek: < 0 }) ? credited : null,
        ];
        return new(
            "environment",
            new("Emissions and primary energy", "Efekt ekologiczny"),
            table is null ? []
                : notes.Any(note => note is not null) ? [table, new Notes([.. notes.OfType<Phrase>()])]
                : [table]
        );
    }

    /// <summary>Insulation lets a source be smaller and the same radiators run cooler.</summary>
    private static IEnumerable<Phrase> Relief(Comparison comparison, VariantOutcome variant)
    {
        if (comparison.SimulationOf(variant)?.Figures is not { } figures || comparison.Study.Demand is not { } demand)
        {
            yield break;
        }

        var text = new Phrase("{0}: the peak load falls from {1} to {2}", "{0}: szczytowe obciążenie spada z {1} do {2}").With(
            variant.Title,
            Figures.Spoken(new Hourly.DemandFigures(demand).Peak, ""),
            Figures.Spoken(figures.Peak, "")
        );
        var cooler = new Phrase(
            ", and the same radiators then need a flow of only {0}",
            ", a tym samym grzejnikom wystarcza wtedy zasilanie {0}"
        );
        yield return Figures.Capital(text)
            + (figures.SufficientFlow is { } flow ? cooler.With(Say.Measured(Say.Fixed(flow.Peek), "°C")) : Phrase.Empty)
            + ".";
    }
}
