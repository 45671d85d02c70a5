using Heatworth.Formulas;

namespace Heatworth.Carriers;

/// <summary>A price that changes within a year is a sum of parts, each a level times a shape.</summary>
/// <param name="Level">In the money of the price year.</param>
/// <param name="Shape">A file's prices, or the share of each step that a tariff's period takes; null for a surcharge.</param>
/// <param name="Mean">Names the shape's mean over the energy that a source takes.</param>
internal sealed record PricePart(ByYear Level, double[]? Shape = null, Term? Mean = null);
