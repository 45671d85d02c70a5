using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>Decides whether the mark in 1,250 or 1.250 is a decimal mark or marks thousands.</summary>
internal static class Thousands
{
    /// <summary>The number meant; null, with an error, where both readings could be.</summary>
    public static double? Settle(Entry entry, NumberReading number, Unit unit, QuantityKind kind)
    {
        bool Likely(double written) =>
            kind.Range.Contains(written * unit.Scale) && QuantityReader.IsPlausible(written * unit.Scale, unit, kind);
        var (small, large) = (number.Value, number.AsThousands);
        if (
            entry.Field == Exchange.Rates
            || kind.IsPercent
            || !kind.Range.Contains(large * unit.Scale)
            || (Likely(small) && !Likely(large))
        )
        {
            return small;
        }

        // Nobody writes a plain sum of money, or a count, with three zeros after the decimal mark.
        var isSum = kind.Dimension == Dimension.Money && unit.Scale is 1 or 12;
        if (kind.Bare == Bare.Whole || (isSum && large % 1000 == 0) || (kind.Dimension == Dimension.Time && !Likely(small)))
        {
            return large;
        }

        var readings = new object[] { entry.Text, Written(large, unit), Written(small, unit, "0.0000") };
        if (number.Mark == DecimalMark.Point && !isSum && large % 10 != 0)
        {
            // Fuel is often priced to three decimals, and its range is checked with its heating value.
            if (kind.Dimension.OfMoney == 0)
            {
                entry.Warn(
                    new Phrase(
                        "is {0}, read with a decimal point; if you meant thousands write {1}, and if not, {2} ends this warning",
                        "to {0}, odczytane z kropką dziesiętną; jeśli chodziło o tysiące, wpisz {1}, a jeśli nie, "
                            + "zapis {2} usuwa to ostrzeżenie"
                    ).With(readings),
                    ProblemKind.AmbiguousNumber
                );
            }

            return small;
        }

        if (number.Mark == DecimalMark.Point && kind == QuantityKinds.PricePerVolume)
        {
            return small;
        }

        entry.Refuse(
            new Phrase(
                "is {0}, which is ambiguous: its mark may be decimal or may mark thousands; write {1} or {2}",
                "to {0}, co jest niejednoznaczne: znak może być dziesiętny albo oddzielać tysiące; wpisz {1} lub {2}"
            ).With(readings),
            ProblemKind.AmbiguousNumber
        );
        return null;
    }

    private static string Written(double value, Unit unit, string format = "0") =>
        $"{value.ToString(format, System.Globalization.CultureInfo.InvariantCulture)} {unit.Symbol}".TrimEnd();
}
