using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Problems;

namespace Heatworth.Inputs.Reading;

/// <summary>One value that a study rests on, written or assumed.</summary>
/// <param name="Number">The number, if it is one.</param>
/// <param name="List">The path of the list that it stands in, if any.</param>
internal sealed record Setting(string Path, Field Field, string Text, Quantity? Number, bool IsDefault, string? List = null)
{
    public Input? Input => Number?.Input;

    public Place Place { get; init; }

    public Provenance? Provenance { get; init; }
}
