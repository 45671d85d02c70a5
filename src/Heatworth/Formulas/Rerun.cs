namespace Heatworth.Formulas;

/// <summary>
/// Fixed inputs that reach the graph only as themselves and through these findings, which can be found again without a new graph.
/// </summary>
/// <param name="Work">From the inputs' values to the findings'. Safe to call from many threads.</param>
internal sealed record Rerun(Formula[] Inputs, IReadOnlyList<Finding> Findings, Func<double[], double[]> Work);
