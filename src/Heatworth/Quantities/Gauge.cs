namespace Heatworth.Quantities;

/// <summary>The unit in which a calculated figure is shown. ¤ stands for the study's currency.</summary>
/// <param name="Scale">The working units in one of this.</param>
internal sealed record Gauge(string Pattern, double Scale = 1)
{
    public static readonly Gauge Number = new("");
    public static readonly Gauge Count = new("") { IsWhole = true };
    public static readonly Gauge Percent = new("%");
    public static readonly Gauge Years = new("years");
    public static readonly Gauge Hours = new("h");
    public static readonly Gauge Money = new("¤");
    public static readonly Gauge MoneyPerKw = new("¤/kW");
    public static readonly Gauge MoneyPerKwh = new("¤/kWh");
    public static readonly Gauge MoneyPerMwh = new("¤/MWh", 1 / UnitTable.KwhInMwh);
    public static readonly Gauge MoneyPerGj = new("¤/GJ", 1 / UnitTable.KwhInGj);
    public static readonly Gauge MoneyPerKg = new("¤/kg");
    public static readonly Gauge MoneyPerTonne = new("¤/t", 1 / UnitTable.KgInTonne);
    public static readonly Gauge Kw = new("kW");
    public static readonly Gauge Kwh = new("kWh");
    public static readonly Gauge Mwh = new("MWh", UnitTable.KwhInMwh);
    public static readonly Gauge Gj = new("GJ", UnitTable.KwhInGj);
    public static readonly Gauge Kg = new("kg");
    public static readonly Gauge Tonnes = new("t", UnitTable.KgInTonne);
    public static readonly Gauge CubicMetres = new("m3");
    public static readonly Gauge KgPerSecond = new("kg/s", 3600);

    public bool IsWhole { get; private init; }

    public string Symbol(string currency) => Pattern.Replace("¤", currency, StringComparison.Ordinal);
}
