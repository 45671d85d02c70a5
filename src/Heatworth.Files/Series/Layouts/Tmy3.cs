using Heatworth.Files.Series.Sheets;
using NodaTime;

namespace Heatworth.Files.Series.Layouts;

/// <summary>NREL's typical years. The first row gives the zone and the place, and hours 1 to 24 mark the end in standard time.</summary>
internal static class Tmy3
{
    private const string Temperature = "Dry-bulb (C)";

    public static SeriesSheet? Read(StampedTable table)
    {
        if (
            table.StampHeader != "Date (MM/DD/YYYY)"
            || !table.Has(Temperature)
            || table.Preamble.FirstOrDefault() is not { Cells.Length: 7 } station
        )
        {
            return null;
        }

        double? Told(int column, double most) => Fields.Number(station[column]) is { } value && Math.Abs(value) <= most ? value : null;
        var sheet = table.Read("TMY3", isTypical: true, monthFirst: true);
        return sheet.WithUnits(name => name.EndsWith("(C)", StringComparison.Ordinal) ? "°C" : null) with
        {
            Zone = Told(3, 14) is { } hours ? DateTimeZone.ForOffset(Offset.FromSeconds((int)Math.Round(hours * 60) * 60)) : null,
            MarksEnd = true,
            Main = Temperature,
            Weather = PlainTable.Radiation(sheet) with { Latitude = Told(4, 90), Longitude = Told(5, 180) },
        };
    }
}
