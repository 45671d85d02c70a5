using Heatworth.Files.Series.Sheets;

namespace Heatworth.Files.Series.Layouts;

/// <summary>The ENTSO-E Transparency Platform's older export, and its newer one with an area and a sequence in each row.</summary>
internal static class Entsoe
{
    public static SeriesSheet? Read(StampedTable table)
    {
        if (!table.StampHeader.StartsWith("MTU", StringComparison.Ordinal))
        {
            return null;
        }

        var sheet = table.Read("ENTSO-E", isTypical: false, monthFirst: false);
        var price = sheet.Beginning("Day-ahead Price");


        // Some zones' header says [Currency/MWh]. Each row's own currency takes the place of the one given here.
        return sheet.WithUnits(name => name == price && sheet.Column("Currency") is not null ? "EUR/MWh" : null) with { Main = price };
    }
}
