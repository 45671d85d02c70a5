using Heatworth.Inputs.Trees;
using Heatworth.Problems;

namespace Heatworth.Studies.Model;

/// <summary>What a study asks beyond its one answer.</summary>
internal sealed record Questions
{
    public IReadOnlyList<Scenario> Scenarios { get; init; } = [];

    public Uncertainty? Uncertainty { get; init; }

    public IReadOnlyList<SizingRange> Sizing { get; init; } = [];
}

internal sealed record Change(string Path, Node? Value, Place Place);

internal sealed record Scenario(string Name, IReadOnlyList<Change> Changes);

/// <param name="Anchor">Sets the input to one of its values, whose unit the numbers here are in.</param>
internal sealed record SizingRange(Change Anchor, double Least, double Most);

internal enum Distribution
{
    Uniform,
    Triangular,
    Normal,
    LogNormal,
}

/// <param name="Anchor">Sets the input to one of its values, whose unit the parameters are in.</param>
internal sealed record UncertainInput(Change Anchor, Distribution Distribution, double[] Parameters);

/// <param name="Mixing">
/// Rows of a lower triangle that turn independent normal draws into correlated ones; null for an independent input.
/// </param>
internal sealed record Uncertainty(
    IReadOnlyList<UncertainInput> Inputs,
    IReadOnlyList<double[]?> Mixing,
    int? Draws,
    int Seed,
    Place Place
);
