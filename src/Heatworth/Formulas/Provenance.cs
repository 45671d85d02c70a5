using Heatworth.Words;

namespace Heatworth.Formulas;

/// <summary>Where a value comes from that the study does not give itself.</summary>
/// <param name="Entry">The entry of the library or of a price list that gives it.</param>
/// <param name="Source">Who published it, when and for which country.</param>
/// <param name="IsAssumed">False for a firm's own price list.</param>
internal sealed record Provenance(string Entry, Phrase Source, bool IsAssumed)
{
    /// <summary>The least and the most that it is likely to be, as shares of it.</summary>
    public (double Low, double High)? Range { get; init; }
}
