using Heatworth.Formulas;
using Heatworth.Inputs.Fields;

namespace Heatworth.Inputs.Reading;

/// <summary>A number that has been read.</summary>
/// <param name="Value">The input, changed into the study's currency if it is in another.</param>
/// <param name="QuantityKind">Which of the key's kinds of quantity it is.</param>
internal sealed record Quantity(Input Input, Formula Value, QuantityKind QuantityKind);
