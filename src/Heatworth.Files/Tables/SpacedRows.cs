using System.Text.RegularExpressions;
using Heatworth.Inputs.Reading;

namespace Heatworth.Files.Tables;

/// <summary>Tables whose columns are parted only by spaces, which may also part a date from its time, or mark thousands.</summary>
internal static partial class SpacedRows
{
    /// <summary>True where most rows are a date and the same count of values, none of which can be the end of a thousand.</summary>
    public static bool Fit(IReadOnlyList<TableRow> head)
    {
        string[] lines = [.. head.Where(row => row.Count == 1 && Dated().IsMatch(row[0])).Select(row => row[0])];
        return lines.Length * 2 > head.Count
            && lines.DistinctBy(line => Cells().Count(line)).Count() == 1
            && !lines.Any(Thousands().IsMatch);
    }

    public static TableRow Parted(TableRow row) =>
        row.Count > 1 ? row : new(row.Line, [.. Cells().Matches(row[0]).Select(cell => cell.Value)]);

    [GeneratedRegex(@"^[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}[0-9:TZ+-]*( +[0-9:]+)?( +-?[0-9][0-9.,]*)+$")]
    private static partial Regex Dated();

    [GeneratedRegex(@" -?[1-9][0-9]{0,2} [0-9]{3}(?![0-9])")]
    private static partial Regex Thousands();

    /// <summary>A time stays with its date, in the header too, and a unit in brackets with its name.</summary>
    [GeneratedRegex(@"^(?i:date +time|data +(godzina|czas)|datum +(uhr)?zeit)\b|\S+( +[0-9]{1,2}:[0-9:]+| +[\[(]\S+)?")]
    private static partial Regex Cells();
}
