using System.Text.RegularExpressions;
using Heatworth.Files.Series.Sheets;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series;

/// <summary>Takes outdoor temperature, and radiation where there is any, from a file's sheets.</summary>
internal static partial class WeatherReading
{
    private const double Coldest = -90;
    private const double Hottest = 60;

    public static Weather Of(IReadOnlyList<SeriesSheet> sheets, SeriesRequest request)
    {
        request = request with { IsRunningTotal = false };
        var (sheet, told) = (sheets[0], sheets[0].Weather);
        var named = sheet.Main is null && ColumnChoice.Numeric(sheet).Where(IsTemperature).ToArray() is [var only] ? only.Name : null;
        var temperature = InCelsius(SeriesReading.Of(sheets, request with { Column = request.Column ?? named }).Series, sheet, request);
        TimeSeries? Radiation(string? name) =>
            sheets.All(one => HasValues(one, name))
                ? InWatts(SeriesReading.Of(sheets, request with { Column = name, Unit = null }).Series)
                : null;
        var (global, direct, diffuse) = (Radiation(told.Global), Radiation(told.Direct), Radiation(told.Diffuse));
        if (
            global is null
            && !told.DirectIsNormal
            && direct is not null
            && diffuse is not null
            && (direct.Start, direct.End) == (diffuse.Start, diffuse.End)
        )
        {
            global = direct with { Values = [.. direct.Values.Zip(diffuse.Values, (beam, sky) => beam + sky)] };
        }

        return new(temperature)
        {
            Global = global,
            Direct = direct,
            Diffuse = diffuse,
            DirectIsNormal = told.DirectIsNormal,
            Latitude = told.Latitude,
            Longitude = told.Longitude,
            SunShiftMinutes = told.SunShiftMinutes,
        };
    }

    private static bool IsTemperature(SheetColumn column) =>
        column.Unit?.Dimension == Dimension.Temperature || TemperatureName().IsMatch(column.Name);

    private static bool HasValues(SeriesSheet sheet, string? name) =>
        sheet.Column(name) is { } column
        && sheet
            .Rows.Where(row =>
                NumberText.TryRead(row[column.Index], out var reading) && reading.Value >= 0 && reading.Value < column.MissingFrom
            )
            .Skip(1)
            .Any();

    private static TimeSeries InWatts(TimeSeries series)
    {
        var watts = Unit.Parse("W/m2")!;
        var scale = series.Unit?.Dimension == watts.Dimension ? series.Unit.Scale / watts.Scale : 1;
        return series with { Values = [.. series.Values.Select(value => Math.Max(0, value * scale))], Unit = watts };
    }

    private static TimeSeries InCelsius(TimeSeries series, SeriesSheet sheet, SeriesRequest request)
    {
        Func<double, double> celsius =
            series.Unit?.Symbol == "K" ? kelvin => kelvin - 273.15
            : Fahrenheit().IsMatch(series.Column) ? degrees => (degrees - 32) / 1.8
            : degrees => degrees;
        double[] values = [.. series.Values.Select(celsius)];
        var absurd = Array.FindIndex(values, value => value is < Coldest or > Hottest);
        if (absurd >= 0 || (series.Unit is { } unit && unit.Dimension != Dimension.Temperature))
        {
            throw ColumnChoice.Error(
                sheet,
                request,
                new Phrase(
                    "the column \"{0}\" holds {1}, which is no outdoor temperature; name a weather file, or a column in °C",
                    "kolumna „{0}” zawiera {1}, a to nie jest temperatura zewnętrzna; wskaż plik pogodowy albo kolumnę w °C"
                ).With(
                    Spelling.Quote(series.Column),
                    Say.Measured(Say.Number(series.Values[Math.Max(0, absurd)]), series.Unit?.Symbol ?? "")
                )
            );
        }

        return series with
        {
            Values = values,
            Unit = Unit.Parse("°C"),
        };
    }

    [GeneratedRegex("temp|^(t|t2m|tt_tu|dbt)$", RegexOptions.IgnoreCase)]
    private static partial Regex TemperatureName();

    [GeneratedRegex(@"°F|[\[(]F[\])]|degF|[Ff]ahrenheit")]
    private static partial Regex Fahrenheit();
}
