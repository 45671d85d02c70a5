using System.Globalization;
using ExcelDataReader;
using Heatworth.Quantities;

namespace Heatworth.Files.Tables;

/// <summary>Writes a workbook's cell as a text that can be read in only one way.</summary>
internal static class WorkbookCell
{
    public static string Text(IExcelDataReader reader, int column, out bool isNumber)
    {
        var value = reader.GetValue(column);
        isNumber = value is double or int;
        return value switch
        {
            null => reader.GetCellError(column) is { } error ? "#" + error : "",
            string text => text.Trim(),
            double or int when IsPercent(reader.GetNumberFormatString(column)) => Number(
                Convert.ToDouble(value, CultureInfo.InvariantCulture) * 100
            ) + "%",
            double number => Number(number),
            DateTime date => Date(date),
            TimeSpan time => Time(time),
            bool truth => truth ? "true" : "false",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
    }

    /// <summary>1.125 becomes 1.1250, which nobody can take for a thousand.</summary>
    public static string Number(double number)
    {
        var text = number.ToString("G15", CultureInfo.InvariantCulture);
        return text is [.., '.', _, _, _] && NumberText.TryRead(text, out var reading) && reading.IsAmbiguous ? text + "0" : text;
    }

    /// <summary>A quoted or escaped percent sign is only decoration.</summary>
    private static bool IsPercent(string? format) =>
        format is not null
        && format.Contains('%', StringComparison.Ordinal)
        && format
            .Replace("\\%", "", StringComparison.Ordinal)
            .Split('"')
            .Where((_, i) => i % 2 == 0)
            .Any(part => part.Contains('%', StringComparison.Ordinal));

    public static string Date(DateTime date)
    {
        // Adding 1/24 row after row leaves stamps such as 00:59:59.997.
        var rounded = new DateTime((date.Ticks + TimeSpan.TicksPerSecond / 2) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond);
        return rounded <= new DateTime(1900, 1, 1)
            ? Time(rounded.Year == 1900 ? TimeSpan.FromDays(1) : rounded.TimeOfDay)
            : rounded.ToString(
                rounded.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd"
                    : rounded.Second == 0 ? "yyyy-MM-dd HH:mm"
                    : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            );
    }

    public static string Time(TimeSpan time)
    {
        var minutes = (long)Math.Round(time.TotalMinutes);
        return string.Create(CultureInfo.InvariantCulture, $"{minutes / 60:00}:{minutes % 60:00}");
    }
}
