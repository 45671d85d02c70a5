namespace Heatworth.Quantities;

/// <summary>The simple units that compound ones are made of.</summary>
internal static class UnitTable
{
    public const double KwhInMwh = 1000;
    public const double KwhInGj = 1000 / 3.6;
    public const double KgInTonne = 1000;

    private static readonly Dictionary<string, Unit> Units = Build();

    public static Unit? Find(string text)
    {
        if (!Units.TryGetValue(text, out var unit))
        {
            return Currencies.Find(text);
        }

        // mW is not MW, nor mg Mg: the case of a prefix M is never forgiven.
        return unit.Symbol[0] == 'M' && text[0] != 'M' ? null : unit;
    }

    /// <summary>What a unit refused for its letter case was probably meant to be.</summary>
    public static string? WithRightCase(string text) => Units.GetValueOrDefault(text)?.Symbol;

    public static (string Symbol, double InYear)? Period(string text) =>
        text.ToUpperInvariant() switch
        {
            "A" or "Y" or "YR" or "YEAR" or "ROK" or "JAHR" => ("year", 1),
            "MONTH" or "MO" or "MIES" or "MIES." or "MIESIĄC" or "M-C" or "MC" or "MONAT" => ("month", 12),
            _ => null,
        };

    private static Dictionary<string, Unit> Build()
    {
        var units = new Dictionary<string, Unit>(StringComparer.OrdinalIgnoreCase);
        void Add(Dimension dimension, double scale, params string[] spellings)
        {
            foreach (var spelling in spellings)
            {
                units[spelling] = new(spellings[0], dimension, scale);
            }
        }

        string[] prefixes = ["", "k", "M", "G", "T"];
        for (var i = 0; i < prefixes.Length; i++)
        {
            var scale = Math.Pow(1000, i) / 1000;
            Add(Dimension.Power, scale, prefixes[i] + "W");
            Add(Dimension.Energy, scale, prefixes[i] + "Wh");
            Add(Dimension.Energy, scale / 3600, prefixes[i] + "J");
        }

        Add(Dimension.Power, 0.001, "Wp");
        Add(Dimension.Power, 1, "kWp");
        Add(Dimension.Power, 1000, "MWp");
        Add(Dimension.None, 0.01, "%");
        Add(Dimension.Energy, 1163, "Gcal");
        Add(Dimension.Time, 1 / 3600.0, "s");
        Add(Dimension.Time, 1 / 60.0, "min");
        Add(Dimension.Time, 1, "h", "hour", "hours", "godz", "godz.");
        Add(Dimension.Time, 24, "d", "day", "days", "dni");
        Add(Dimension.Mass, 0.001, "g", "gCO2");
        Add(Dimension.Mass, 1, "kg", "kgCO2");
        Add(Dimension.Mass, KgInTonne, "t", "tCO2", "tonne", "tonnes");
        Add(Dimension.Mass, KgInTonne, "Mg");
        Add(Dimension.Volume, 0.001, "l", "dm3", "litre", "liter");
        Add(Dimension.Volume, 1, "m3", "Nm3");
        Add(Dimension.Area, 1, "m2");
        Add(Dimension.Temperature, 1, "°C", "C", "ºC", "˚C", "℃", "° C", "degC");
        Add(Dimension.Temperature, 1, "K");
        Add(Dimension.Temperature * Dimension.Temperature, 1, "K2");
        Add(Dimension.Area * Dimension.Temperature, 1, "m2K");
        Add(Dimension.Area * Dimension.Temperature * Dimension.Temperature, 1, "m2K2");
        Add(Dimension.Angle, 1, "°", "º", "deg");
        return units;
    }
}
