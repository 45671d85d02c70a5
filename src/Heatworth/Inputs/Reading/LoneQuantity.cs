using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>A quantity outside any study, such as a command's option, read with the same spellings and errors.</summary>
internal static class LoneQuantity
{
    public static Input Read(string name, string text, Phrase label, QuantityKind kind)
    {
        var (reading, shape) = (new StudyReading(new([], default), StudyKinds.Yearly), QuantityKinds.One(kind));
        var entry = EntryReader.Read(
            new(reading, new(name, shape, label, Phrase.Empty), name, name, default, new Scalar(text.Trim(), default)),
            shape
        );
        reading.ThrowIfRefused();
        return entry.Number!.Input;
    }
}
