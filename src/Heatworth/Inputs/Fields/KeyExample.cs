using Heatworth.Words;

namespace Heatworth.Inputs.Fields;

/// <summary>A key with a value, as a remedy proposes it.</summary>
internal sealed record KeyExample(Field Field, string Value)
{
    public Phrase Mention => (Field.Mention + ": " + Value) with { Meaning = this };
}
