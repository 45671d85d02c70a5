using System.Collections.Concurrent;

namespace Heatworth.Quantities;

/// <summary>A unit as a user wrote it, with what it takes to reach the working units.</summary>
/// <param name="Symbol">The tidy spelling, such as PLN/m3 for zł/m³.</param>
/// <param name="Scale">The working units in one of this, before any exchange of currency.</param>
/// <param name="Currency">The ISO code, where the unit holds money.</param>
/// <param name="IsPerYear">True for PLN/month or MWh/a: the scale gives a year's amount.</param>
internal sealed record Unit(string Symbol, Dimension Dimension, double Scale, string? Currency = null, bool IsPerYear = false)
{
    public static readonly Unit One = new("", Dimension.None, 1);

    private const int Longest = 40;
    private const int MostRemembered = 1000;
    private static readonly ConcurrentDictionary<string, Unit> Known = new(StringComparer.Ordinal);

    /// <summary>Reads "kW", "zł/m³", "tys. PLN/rok" or "W/(m2·K)". Null if any part is unknown.</summary>
    public static Unit? Parse(string text)
    {
        if (Known.TryGetValue(text, out var unit))
        {
            return unit;
        }

        unit =
            text.Length == 0 ? One
            : text.Length > Longest ? null
            : Compose(text);
        if (unit is not null && Known.Count < MostRemembered)
        {
            Known[text] = unit;
        }

        return unit;
    }

    public override string ToString() => Symbol;

    private static Unit? Compose(string text)
    {
        var parts = text.Replace('³', '3')
            .Replace('²', '2')
            .Replace(" per ", "/", StringComparison.OrdinalIgnoreCase)
            .Split('/', StringSplitOptions.TrimEntries);
        var unit = UnitTable.Find(parts[0]);
        var divisors = parts
            .Skip(1)
            .SelectMany(part =>
                UnitTable.Find(part) is null && UnitTable.Period(part) is null
                    ? part.Trim('(', ')').Split(['·', '*', ' ', '-'], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("")
                    : [part]
            );
        foreach (var divisor in divisors)
        {
            unit = unit is null ? null : Divide(unit, divisor);
        }

        return unit;
    }

    private static Unit? Divide(Unit unit, string divisor)
    {
        if (UnitTable.Period(divisor) is var (symbol, inYear) && !unit.IsPerYear)
        {
            return unit with { Symbol = $"{unit.Symbol}/{symbol}", Scale = unit.Scale * inYear, IsPerYear = true };
        }

        return UnitTable.Find(divisor) is { Currency: null } below && below.Dimension != Dimension.None
            ? unit with
            {
                Symbol = $"{unit.Symbol}/{below.Symbol}",
                Dimension = unit.Dimension / below.Dimension,
                Scale = unit.Scale / below.Scale,
            }
            : null;
    }
}
