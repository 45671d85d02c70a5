using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Technologies;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>A plant shared by consumers, and a plant shared by heat and power.</summary>
internal static class SharingSections
{
    public static Section Consumers(Comparison comparison) =>
        new(
            "consumers",
            new("The consumers' parts", "Udziały odbiorców"),
            [
                .. comparison
                    .Variants.Where(variant => variant.Consumers.Count > 0)
                    .Select(variant =>
                    {
                        var figures = Figures.For(variant.Consumers.SelectMany(consumer => consumer.Figures), comparison.Study.Currency);
                        var rows = figures.Rows([.. variant.Consumers.Select(consumer => consumer.Figures)]);
                        return new Table(
                            ["", .. variant.Consumers.Select(consumer => (TableCell)consumer.Name)],
                            [.. rows]
                        ).Transposed() with
                        {
                            Caption = Phrase.Verbatim(variant.Title),
                        };
                    }),
            ]
        );

    public static Section Cogeneration(Comparison comparison)
    {
        VariantOutcome[] variants = [.. comparison.Variants.Where(variant => variant.Cogeneration.Count > 0)];
        var figures = Figures.For(variants.SelectMany(variant => variant.Cogeneration), comparison.Study.Currency);
        return new(
            "cogeneration",
            new("CHP against separate production", "Kogeneracja wobec gospodarki rozdzielonej"),
            variants.Length == 0
                ? []
                : [comparison.SideBySide(variants, figures.Rows([.. variants.Select(variant => variant.Cogeneration)]))]
        );
    }
}
