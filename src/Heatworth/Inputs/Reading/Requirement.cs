using Heatworth.Formulas;

namespace Heatworth.Inputs.Reading;

/// <summary>A rule that ties inputs together. It is a formula, so that draws and batch rows are held to it too.</summary>
/// <param name="Margin">Below zero where the rule is broken.</param>
/// <param name="IsCaution">Breaking it only earns a warning.</param>
internal sealed record Requirement(Formula Margin, bool IsCaution = false);
