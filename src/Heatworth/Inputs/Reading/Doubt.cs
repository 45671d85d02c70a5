using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>A warning that only the calculation can give. It is a formula, so that draws and batch rows are held to it too.</summary>
/// <param name="Margin">Below zero where the warning is due.</param>
internal sealed record Doubt(Formula Margin, Place Place, string Path, Func<Phrase> Text)
{
    public ProblemKind Kind { get; init; } = ProblemKind.Other;

    public bool IsDue => Margin.Peek < 0;

    public Problem Problem => StudyReading.About(Place, Path, Text()) with { Kind = Kind };
}
