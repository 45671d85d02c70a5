using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Steps;

namespace Heatworth.Ledgers;

/// <summary>What is paid on each kWh of an energy. The ledger and the dispatch both read it, so the two cannot differ.</summary>
/// <param name="Yearly">Its mean over a year's time, in that year's money and without VAT.</param>
internal sealed record Charge(LineKind Kind, Term Term, Func<int, Formula> Yearly, Formula Vat)
{
    /// <summary>The carrier's price that it stands for, with that price's growth; null for any other charge.</summary>
    public (UnitPrice Price, Row Index)? Tariff { get; init; }

    /// <summary>Negative for what is received.</summary>
    public ByYear Factor { get; init; } = ByYear.One;

    /// <summary>What the owner pays for a kWh in each step of a year.</summary>
    public IEnumerable<Scaled> InSteps(int year)
    {
        var factor = Factor[year].Value * (1 + Vat.Value);
        return Tariff is ({ Parts: { } parts }, var index)
            ? parts.Select(part => new Scaled(factor * part.Level[year].Value * index[year].Value, part.Shape))
            : [new(factor * Yearly(year).Value, null)];
    }

    /// <summary>What it comes to on an energy, at its mean or at the prices that this energy met.</summary>
    public Expense On(ByYear energy, Row? priceMet = null) =>
        new(Kind, Term, year => energy[year] * (priceMet?[year] ?? Yearly(year)) * Factor[year], Vat);
}
