using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Tables;
using Heatworth.Quantities;
using NodaTime;

namespace Heatworth.Files.Series.Layouts;

/// <summary>EnergyPlus weather files. Hours 1 to 24 mark the end, in the standard time that the first row gives.</summary>
internal static class Epw
{
    private static readonly SheetColumn[] Columns =
    [
        Column("Dry Bulb Temperature", 6, "°C", 99.9),
        Column("Dew Point Temperature", 7, "°C", 99.9),
        Column("Relative Humidity", 8, "%", 999),
        Column("Global Horizontal Radiation", 13, "W/m2", 9999),
        Column("Direct Normal Radiation", 14, "W/m2", 9999),
        Column("Diffuse Horizontal Radiation", 15, "W/m2", 9999),
    ];

    public static SeriesSheet? Read(TableReader table)
    {
        var location = table.Head[0];
        var periods = TableParts.IndexOf(table.Head, row => row[0].Equals("DATA PERIODS", StringComparison.OrdinalIgnoreCase));
        if (!location[0].Equals("LOCATION", StringComparison.OrdinalIgnoreCase) || periods < 0)
        {
            return null;
        }

        // With one record an hour, publishers write 0 or 60 for the minute, and mean nothing by it.
        var step = Fields.Whole(table.Head[periods][2]) is > 1 and <= 60 and var inHour ? 60 / inHour : 60;
        var builder = new SheetBuilder(table.Name);
        foreach (var row in table.Rows(periods + 1))
        {
            var minute = step == 60 ? 0 : ((Fields.Whole(row[4]) ?? 0) + 60 - step) % 60;
            var stamp = Fields.Typical(row, 1, firstHour: 1)
                ?? throw SheetBuilder.NoStamp(table.At(row), string.Join(',', row.Cells.Take(4)));
            builder.Add(row, stamp with { Year = Fields.Whole(row[0]) ?? 0, Minute = stamp.Minute + minute });
        }

        var (latitude, longitude, hoursAhead) = Located(location);
        return builder.Build("EPW", Columns, isTypical: (long)builder.Stamps.Count * step <= 366 * 24 * 60) with
        {
            Zone = hoursAhead is { } hours ? DateTimeZone.ForOffset(Offset.FromSeconds((int)Math.Round(hours * 60) * 60)) : null,
            Mark = DecimalMark.Point,
            Main = Columns[0].Name,
            Weather = new(Columns[3].Name, Columns[4].Name, Columns[5].Name, DirectIsNormal: true)
            {
                Latitude = latitude,
                Longitude = longitude,
                SunShiftMinutes = 60 * (PvgisShift(table.Head.Take(periods), location) + (hoursAhead ?? 0)) ?? 0,
            },
        };
    }

    /// <summary>A name may hold a comma and a row may have further fields, so these are the first three that fit together.</summary>
    private static (double? Latitude, double? Longitude, double? HoursAhead) Located(TableRow location)
    {
        double? Within(int column, double most) => Fields.Number(location[column]) is { } value && Math.Abs(value) <= most ? value : null;
        return Enumerable
            .Range(6, Math.Max(1, location.Count - 9))
            .Select(first => (Latitude: Within(first, 90), Longitude: Within(first + 1, 180), HoursAhead: Within(first + 2, 14)))
            .MinBy(place => (place is ({ }, { }, { }) ? 0 : 2) + (Math.Abs(place.HoursAhead - (place.Longitude / 15) ?? 0) > 3 ? 1 : 0));
    }

    /// <summary>
    /// PVGIS numbers its hours in UTC, whichever zone its first row names. Newer files also tell how far from an hour's end the
    /// radiation was read. Null for another publisher's file.
    /// </summary>
    private static double? PvgisShift(IEnumerable<TableRow> head, TableRow location) =>
        Fields.Labelled(head, Pvgis.OffsetLabel) + 0.5 ?? (location[1] == "unknown" && location[4] == "ECMWF/ERA" ? 0 : null);

    private static SheetColumn Column(string name, int index, string unit, double filler) =>
        new(name, index, Unit.Parse(unit)) { MissingFrom = filler };
}
