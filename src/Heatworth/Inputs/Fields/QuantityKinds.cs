using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Inputs.Fields;

/// <summary>The kinds of quantity that several keys share.</summary>
internal static class QuantityKinds
{
    public static readonly QuantityKind Money = new(new("an amount of money", "kwota"), Dimension.Money, "50000 ¤", Interval.NotNegative)
    {
        Bare = Bare.Money,
    };
    public static readonly QuantityKind MoneyPerKw = new(
        new("an amount per kW", "kwota na kW"),
        Dimension.Money / Dimension.Power,
        "500 ¤/kW",
        Interval.NotNegative
    )
    {
        Plausible = new(2, 50_000),
    };
    public static readonly QuantityKind EnergyPrice = new(
        new("a price of energy", "cena energii"),
        Dimension.EnergyPrice,
        "300 ¤/MWh",
        Interval.Any
    )
    {
        Plausible = new(0.0015, 1.5),
    };
    public static readonly QuantityKind PricePerMass = new(
        new("a price per mass", "cena za masę"),
        Dimension.Money / Dimension.Mass,
        "750 ¤/t",
        Interval.Any
    )
    {
        Plausible = new(0.005, 15),
    };
    public static readonly QuantityKind PricePerVolume = new(
        new("a price per volume", "cena za objętość"),
        Dimension.Money / Dimension.Volume,
        "1.32 ¤/m3",
        Interval.Any
    );
    public static readonly QuantityKind Power = new(new("a power", "moc"), Dimension.Power, "50 kW", Interval.NotNegative);
    public static readonly QuantityKind Energy = new(new("an energy", "energia"), Dimension.Energy, "240 MWh", Interval.NotNegative);
    public static readonly QuantityKind YearlyEnergy = Energy with { IsPerYear = true };
    public static readonly QuantityKind YearlyHours = new(new("a time", "czas"), Dimension.Time, "2000 h", new(0, 8784))
    {
        IsPerYear = true,
        Plausible = new(10, 8784),
    };
    public static readonly QuantityKind Share = new(new("a share", "udział"), Dimension.None, "30%", new(0, 1)) { Bare = Bare.Number };
    public static readonly QuantityKind Rate = new(new("a rate", "stopa"), Dimension.None, "5%", new(-1, 10, ExcludesLow: true))
    {
        Bare = Bare.Rate,
        IsPerYear = true,
        Plausible = new(-0.1, 0.3),
    };
    public static readonly QuantityKind Efficiency = Share with
    {
        Example = "90%",
        Range = new(0, 1, ExcludesLow: true),
        Plausible = new(0.2, 1),
    };
    public static readonly QuantityKind Years = Whole(new("a count of years", "liczba lat"), "20", 1, Limits.Years);
    public static readonly QuantityKind Days = Number("225", new(0, 365)) with { Name = new("a count of days", "liczba dni") };

    public static QuantityKind Whole(Phrase name, string example, double least, double most) =>
        new(name, Dimension.None, example, new(least, most)) { Bare = Bare.Whole };

    public static QuantityKind Number(string example, Interval range, Interval? plausible = null) =>
        new(new("a number", "liczba"), Dimension.None, example, range) { Bare = Bare.Number, Plausible = plausible };

    public static NumberShape One(params QuantityKind[] kinds) => new(kinds);

    public static NumberShape ByYear(params QuantityKind[] kinds) => new(kinds) { IsByYear = true };
}
