using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>The messages about one written quantity. Those that end its reading return no quantity.</summary>
internal readonly struct QuantityErrors(Entry entry, NumberShape shape, string text)
{
    private string Text => Spelling.Quote(text);

    private string Example => entry.Reading.Localised(shape.QuantityKinds[0].Example);

    private Phrase Kinds => OneOf(shape.QuantityKinds);

    /// <summary>The user's own number with a fitting unit.</summary>
    private string WithFittingUnit =>
        QuantityText.TryRead(text, out var number, out _) && shape.QuantityKinds[0].Bare == Bare.Refused
            ? $"{Say.Plain(number.Value)} {NumberText.Split(Example).Unit}"
            : Example;

    public Quantity? NotANumber() =>
        Refuse(
            new Phrase(
                "is \"{0}\", which is not a number; write {1}, such as {2}",
                "to „{0}”, a to nie jest liczba; podaj wartość ({1}), np. {2}"
            ).With(Text, Kinds, Example)
        );

    public Quantity? NoUnit() =>
        Refuse(
            new Phrase("is {0}, with no unit; write the unit too, such as {1}", "to {0}, bez jednostki; dopisz jednostkę, np. {1}").With(
                Text,
                WithFittingUnit
            ),
            ProblemKind.InvalidUnit
        );

    public Quantity? UnknownUnit(string unit)
    {
        var mended = string.Join(
            '/',
            unit.Split('/').Select(part => UnitTable.Find(part.Trim()) is null ? UnitTable.WithRightCase(part.Trim()) ?? part : part)
        );
        return Refuse(
            mended != unit && Unit.Parse(mended) is not null
                ? new Phrase(
                    "has the unit {0}, whose letter case changes its meaning; did you mean {1}?",
                    "ma jednostkę {0}, w której wielkość liter zmienia znaczenie; czy chodziło o {1}?"
                ).With(Spelling.Quote(unit), mended)
                : new Phrase(
                    "has the unknown unit \"{0}\"; write {1}, such as {2}",
                    "ma nieznaną jednostkę „{0}”; podaj wartość ({1}), np. {2}"
                ).With(Spelling.Quote(unit), Kinds, Example),
            ProblemKind.InvalidUnit
        );
    }

    public Quantity? WrongKind(Unit unit)
    {
        var known = new[]
        {
            QuantityKinds.Money,
            QuantityKinds.Power,
            QuantityKinds.Energy,
            QuantityKinds.EnergyPrice,
            QuantityKinds.MoneyPerKw,
            QuantityKinds.YearlyHours,
            QuantityKinds.Share,
        }
            .FirstOrDefault(kind => kind.Dimension == unit.Dimension && !unit.IsPerYear)
            ?.Name;
        // The same number fits a slip such as kWh for kW, but not 500 l for a store's size or 9 kWh/d for a year's heat.
        var isOtherQuantity = unit.Dimension == Dimension.Volume || (unit.Dimension == Dimension.Power && unit.Symbol.Contains('/'));
        var example = isOtherQuantity ? Example : WithFittingUnit;
        var written = known is null ? Phrase.Verbatim(Text) : known + $" ({Text})";
        return Refuse(
            new Phrase(
                "is {0}, but it must be {1}; write {2}, for example",
                "to {0}, a powinna to być inna wielkość: {1}; wpisz np. {2}"
            ).With(written, Kinds, example),
            ProblemKind.InvalidUnit
        );
    }

    public void PercentForgotten() =>
        Refuse(
            new Phrase("is {0}, which lacks its percent sign; write {0}%", "to {0}, bez znaku procentu; wpisz {0}%").With(Text),
            ProblemKind.InvalidUnit
        );

    public void NotWhole(double value) =>
        Refuse(
            new Phrase("is {0}, but it must be a whole number; write {1}", "to {0}, a musi być liczbą całkowitą; wpisz {1}").With(
                Text,
                Say.Plain(Math.Max(1, Math.Round(value)))
            )
        );

    public void Absurd() =>
        Refuse(
            new Phrase(
                "is {0}, too far from any real value to calculate with; check its digits and unit",
                "to {0}, zbyt daleko od realnych wartości, by na tym liczyć; sprawdź cyfry i jednostkę"
            ).With(Text)
        );

    public void OutOfRange(QuantityKind kind, Unit unit) =>
        Refuse(
            new Phrase("is {0}, but it must be {1}; write a value such as {2}", "to {0}, a musi być {1}; wpisz np. {2}").With(
                Text,
                RangeText.Of(kind.Range, Shown(kind, unit)),
                entry.Reading.Localised(kind.Example)
            )
        );

    public void Implausible(QuantityKind kind, Unit unit) =>
        entry.Warn(
            new Phrase(
                "is {0}, outside the usual range ({1}); check its digits and unit",
                "to {0}, poza zwykłym zakresem ({1}); sprawdź cyfry i jednostkę"
            ).With(Text, RangeText.Of(QuantityReader.PlausibleRange(kind, unit) ?? kind.Range, Shown(kind, unit))),
            ProblemKind.ImplausibleValue
        );

    public void PerhapsShare() =>
        entry.Warn(
            new Phrase(
                "is {0}, which is read as {0} {1}; write {0}% if you meant a share",
                "to {0}, co oznacza {0} {1}; jeśli chodziło o udział, wpisz {0}%"
            ).With(Text, entry.Reading.Currency ?? ""),
            ProblemKind.AmbiguousNumber
        );

    private static Phrase OneOf(QuantityKind[] kinds) => Phrase.OneOf(kinds.Select(kind => kind.Name));

    private static Unit Shown(QuantityKind kind, Unit unit) => kind.IsPercent ? Unit.Parse("%") ?? unit : unit;

    private Quantity? Refuse(Phrase message, ProblemKind? kind = null)
    {
        entry.Refuse(message, kind);
        return null;
    }
}
