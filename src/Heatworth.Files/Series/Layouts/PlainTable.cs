using System.Text.RegularExpressions;
using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Stamps;

namespace Heatworth.Files.Series.Layouts;

/// <summary>Any table of stamps and values.</summary>
internal static partial class PlainTable
{
    public static SeriesSheet Read(StampedTable table)
    {
        var (sheet, preamble) = (table.Read("table"), new Preamble(table.Preamble.TakeWhile(row => row.Line != table.Header.Line)));
        var isOpen =
            sheet.MarksEnd == false
            && table.Stamps is { NumbersHours: false, IsCounted: false }
            && !StampColumns.MarksStart(table.Header[table.Stamps.Time ?? table.Stamps.Date]);
        var common = sheet.Columns.All(column => column.Unit is null) ? preamble.OnlyUnit() : null;
        return sheet.WithUnits(name => (preamble.UnitOf(name) ?? common)?.Symbol) with
        {
            MarksEnd = isOpen ? null : sheet.MarksEnd,
            Zone = sheet.Zone ?? (sheet.Stamps[0].Offset is null ? preamble.Zone(table.StampHeader) : null),
            Main = sheet.Column("marketprice")?.Name,
            Weather = Radiation(sheet) with { Latitude = preamble.Latitude, Longitude = preamble.Longitude },
        };
    }

    /// <summary>The columns of radiation, under the names that publishers give them.</summary>
    public static SheetWeather Radiation(SeriesSheet sheet)
    {
        string? Named(Regex name) =>
            Array.Find(sheet.Columns, column => name.IsMatch(column.Name) && !OtherRadiation().IsMatch(column.Name))?.Name;
        return new(Named(Global()), Named(DirectNormal()), Named(Diffuse()), DirectIsNormal: true);
    }

    [GeneratedRegex(
        @"^GHI|^ALLSKY_SFC_SW_DWN|^swgdn|global.*(rad|irr|hor|strahl)|(rad|irr).*global|^(irradiance|radiation)_surface"
            + "|^(shortwave|solar).(ir)?radia|promieniowani[ea] (całkowite|słoneczne)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Global();

    [GeneratedRegex("^DNI|^ALLSKY_SFC_SW_DNI|direct.normal", RegexOptions.IgnoreCase)]
    private static partial Regex DirectNormal();

    [GeneratedRegex("^DHI|^ALLSKY_SFC_SW_DIFF|diffus|rozproszone", RegexOptions.IgnoreCase)]
    private static partial Regex Diffuse();

    [GeneratedRegex("tilt|plane|clear|illum|source|uncert|flag|fraction", RegexOptions.IgnoreCase)]
    private static partial Regex OtherRadiation();
}
