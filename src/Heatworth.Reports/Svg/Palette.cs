using Heatworth.Reports.Model;

namespace Heatworth.Reports.Svg;

/// <summary>How one series looks. Dashes, symbols and hatching repeat what the colour says, for grey print and the colour-blind.</summary>
internal sealed record Look(string Colour, string? Dashes = null, int Symbol = 0, int Hatch = 0);

internal static class Palette
{
    public const string Ink = "#1f2933";
    public const string Faint = "#52606d";
    public const string Grid = "#e1e5ea";

    private static readonly string[] Variants =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#b8609a",
        "#c98a00",
        "#332288",
        "#3d9fd6",
        "#882255",
        "#85852b",
        "#444444",
        "#2f8f83",
        "#aa4499",
        "#8c510a",
    ];

    private static readonly string[] Parts =
    [
        "#86a5c3",
        "#f6d49b",
        "#a5cfb2",
        "#c9785b",
        "#c3b6da",
        "#d9d9d9",
        "#4f8f8b",
        "#e8a6b0",
        "#a6cee3",
        "#8a7a63",
        "#dddd88",
        "#9a9a9a",
    ];

    private static readonly string[] Overlays = [Ink, "#9c2f1b", "#332288", "#0b6b4f"];

    private static readonly string?[] Dashes = [null, "8 3", "2 3", "9 3 2 3"];

    public static Look OfVariant(int index) => new(Variants[index % Variants.Length], Dashes[index % Dashes.Length], index, index);

    /// <summary>A kind of cost or a source in a stack. These are paler, so that none is taken for a variant.</summary>
    public static Look OfPart(int index) => new(Parts[index % Parts.Length], Hatch: index);

    /// <summary>A line drawn over filled areas, such as the demand or a price.</summary>
    public static Look OfOverlay(int index) => new(Overlays[index % Overlays.Length], index == 1 ? "4 1.5" : Dashes[index % Dashes.Length]);

    public static Look Of(Plot plot, Trace trace)
    {
        if (trace.Style == TraceStyle.Stacked)
        {
            return OfPart(trace.Colour);
        }

        if (plot.SecondY is null && plot.Traces.All(other => other.Style != TraceStyle.Stacked))
        {
            return plot.Traces.Count == 1 ? OfVariant(trace.Colour) with { Dashes = null, Hatch = 0 } : OfVariant(trace.Colour);
        }

        var before = plot.Traces.TakeWhile(other => other != trace).Where(other => other.Style is TraceStyle.Line or TraceStyle.Steps);
        return OfOverlay((trace.IsOnSecondAxis ? 1 : 0) + before.Count(other => other.IsOnSecondAxis == trace.IsOnSecondAxis));
    }
}
