using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>Reads a number with its unit as one of a key's kinds of quantity.</summary>
internal static class QuantityReader
{
    private static readonly string[] YearWords = ["year", "years", "a", "y", "rok", "lata", "lat", "jahr", "jahre"];
    private static readonly string[] DayWords = ["day", "days", "d", "dzień", "dni", "dób", "tag", "tage"];

    public static Quantity? Read(Entry entry, NumberShape shape, Scalar scalar)
    {
        var complaint = new QuantityErrors(entry, shape, scalar.Text);
        if (!QuantityText.TryRead(scalar.Text, out var number, out var unitText))
        {
            return complaint.NotANumber();
        }

        var isBare =
            unitText.Length == 0
            || (shape.QuantityKinds[0].Name == QuantityKinds.Years.Name && YearWords.Contains(unitText, StringComparer.OrdinalIgnoreCase))
            || (shape.QuantityKinds[0].Name == QuantityKinds.Days.Name && DayWords.Contains(unitText, StringComparer.OrdinalIgnoreCase));
        if ((isBare ? Unit.One : Unit.Parse(unitText)) is not { } unit)
        {
            return complaint.UnknownUnit(unitText);
        }

        if ((isBare ? ForBare(shape, number.Value) : ForUnit(shape, unit)) is not { } kind)
        {
            return isBare ? complaint.NoUnit() : complaint.WrongKind(unit);
        }

        if ((kind.Kinds & entry.Reading.Kind) == 0)
        {
            entry.Refuse(
                new Phrase("as {0} ", "jako {0} ").With(kind.Name) + KeyReader.NotInThisKind(kind.Kinds, entry.Reading.Kind)
            );
            return null;
        }

        unit = isBare ? UnitOfBare(kind, entry.Reading) : unit;
        var written = number.IsAmbiguous && !scalar.IsExact ? Thousands.Settle(entry, number, unit, kind) : number.Value;
        if (written is not { } value || !IsPossible(value, unit, kind, isBare, complaint))
        {
            return null;
        }

        var input = new Input(entry.Path, entry.Field.Label, value, unit)
        {
            Place = entry.Place,
            Range = kind.Range,
            IsWhole = kind.Bare == Bare.Whole,
            IsDefault = !entry.IsGiven,
            Provenance = scalar.Provenance,
        };
        if (value != 0 && !IsPlausible(input.Peek, unit, kind))
        {
            complaint.Implausible(kind, unit);
        }
        else if (isBare && kind.Bare == Bare.Money && value is > 0 and <= 100 && shape.QuantityKinds.Any(other => other.IsPercent))
        {
            complaint.PerhapsShare();
        }

        var converted = input * Exchange.RateOf(unit.Currency, entry);
        return entry.IsBroken ? null : new(input, converted, kind);
    }

    public static Interval? PlausibleRange(QuantityKind kind, Unit unit) =>
        kind.Plausible is not { } range ? null
        : unit.Currency is null ? range
        : Currencies.RoughlyPerEuro(unit.Currency) is { } scale ? new(range.Low * scale, range.High * scale)
        : null;

    public static bool IsPlausible(double value, Unit unit, QuantityKind kind) =>
        PlausibleRange(kind, unit)?.Contains(unit.Currency is null ? value : Math.Abs(value)) != false;

    private static bool IsPossible(double written, Unit unit, QuantityKind kind, bool isBare, QuantityErrors complaint)
    {
        var value = written * unit.Scale;
        if (
            isBare
            && kind.IsPercent
            && (kind.Bare == Bare.Rate ? Math.Abs(value) >= 1 : !kind.Range.Contains(value) && kind.Range.Contains(value / 100))
        )
        {
            complaint.PercentForgotten();
        }
        else if (kind.Bare == Bare.Whole && value != Math.Round(value))
        {
            complaint.NotWhole(value);
        }
        else if (!kind.Range.Contains(value))
        {
            complaint.OutOfRange(kind, unit);
        }
        else if (value != 0 && Math.Abs(value) is > Limits.Magnitude or < 1 / Limits.Magnitude)
        {
            complaint.Absurd();
        }
        else
        {
            return true;
        }

        return false;
    }

    private static QuantityKind? ForBare(NumberShape shape, double value)
    {
        // Where a key takes an amount or a share, 0.3 is the share. Zero is zero in any unit but a temperature's.
        var share = value is > 0 and < 1 ? Array.Find(shape.QuantityKinds, kind => kind.IsPercent) : null;
        return share
            ?? Array.Find(shape.QuantityKinds, kind => kind.Bare != Bare.Refused)
            ?? (value == 0 && shape.QuantityKinds[0].Dimension != Dimension.Temperature ? shape.QuantityKinds[0] : null);
    }

    private static QuantityKind? ForUnit(NumberShape shape, Unit unit)
    {
        foreach (var kind in shape.QuantityKinds)
        {
            var isCount = kind.Bare == Bare.Whole || kind.Name == QuantityKinds.Years.Name;
            // A twelfth of a rate does not compound to the rate.
            var takesPeriod = kind.IsPerYear && (kind.Bare != Bare.Rate || unit.Symbol.EndsWith("year", StringComparison.Ordinal));
            if (kind.Dimension == unit.Dimension && !isCount && (takesPeriod || !unit.IsPerYear) && FitsScale(kind, unit))
            {
                return kind;
            }
        }

        return null;
    }

    /// <summary>A level in °C cannot be given in K, whose zero differs; a difference can be given in either.</summary>
    private static bool FitsScale(QuantityKind kind, Unit unit) =>
        (unit.Symbol != "K" || !kind.Example.EndsWith("°C", StringComparison.Ordinal))
        && (unit.Symbol != "%" || !kind.RefusesPercent);

    private static Unit UnitOfBare(QuantityKind kind, StudyReading reading) =>
        kind.Bare switch
        {
            Bare.Money => Unit.Parse(reading.Currency ?? "EUR") ?? Unit.One,
            Bare.Refused => Unit.Parse(NumberText.Split(reading.Localised(kind.Example)).Unit) ?? Unit.One,
            _ => Unit.One,
        };
}
