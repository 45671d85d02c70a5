using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Formulas;

/// <summary>The one name of a kind of figure: its key in results, its label, its unit and the equation that it follows.</summary>
internal sealed record Term(string Key, Phrase Label, Gauge Gauge, Phrase? Source = null)
{
    public Term(string key, string english, string polish, Gauge gauge, Phrase? source = null)
        : this(key, new Phrase(english, polish), gauge, source) { }

    /// <summary>
    /// Its formula was chosen by looking at values, so it may be the wrong formula for other inputs. A workbook does not trust it after an
    /// edit.
    /// </summary>
    public bool IsPickedByValue { get; init; }

    /// <summary>The same term for one of several things, such as the cost of one carrier.</summary>
    public Term For(string name) => this with { Key = $"{Key}.{name}", Label = Label + $" ({name})" };
}
