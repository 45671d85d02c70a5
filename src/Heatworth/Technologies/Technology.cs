using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Quantities;

namespace Heatworth.Technologies;

/// <summary>What a source is and does, apart from what it costs.</summary>
internal abstract record Technology
{
    /// <summary>The sizes that a simulation rests on.</summary>
    public abstract IEnumerable<Formula?> Sizes { get; }

    /// <summary>It works behind the variant's meter, which must net.</summary>
    public virtual bool NeedsNetting => false;

    /// <summary>What an outlay per kWh, m² or m³ is multiplied by; null if it has no such size.</summary>
    public virtual Formula? SizeIn(Dimension dimension) => null;

    /// <summary>Its own figures of year 1.</summary>
    public virtual IEnumerable<Cell> Figures(SourceYear year) => [];

    /// <summary>What its totals show to be doubtful. A batch asks for every row, so the steps are not to be read.</summary>
    public virtual IEnumerable<Doubt> Doubts(SourceYear year) => [];
}
