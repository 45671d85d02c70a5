using System.Text.RegularExpressions;
using Heatworth.Problems;
using Heatworth.Quantities;

namespace Heatworth.Files.Tables;

/// <summary>Finds what people put around a table's data: a title above the header and a totals row below.</summary>
internal static partial class TableParts
{
    private const string TotalsWords =
        "(grand )?totals?|sum|suma( końcowa| całkowita)?|razem|łącznie|lacznie|ogółem|ogolem|summe|gesamt(summe|ergebnis)?"
        + "|insgesamt|i alt|average|mean|średnia|mittelwert|durchschnitt";

    /// <summary>
    /// The header's index among the first rows: the first row that <paramref name="isHeader"/> accepts, or else the first
    /// that is as wide as most rows, since a title is narrower.
    /// </summary>
    public static int HeaderIndex(IReadOnlyList<TableRow> head, Func<TableRow, bool>? isHeader = null)
    {
        var usual = head.CountBy(row => row.Count).MaxBy(width => (width.Value, width.Key)).Key;
        var accepted = isHeader is null ? -1 : IndexOf(head, isHeader);
        return accepted >= 0 ? accepted : IndexOf(head, row => row.Count >= usual);
    }

    /// <summary>The first row that fits, or -1.</summary>
    public static int IndexOf(IReadOnlyList<TableRow> rows, Func<TableRow, bool> fits) =>
        Enumerable.Range(0, rows.Count).FirstOrDefault(i => fits(rows[i]), -1);

    /// <summary>True where the row's first text is "Total", "Razem", "Summe" or the like.</summary>
    public static bool IsTotals(TableRow row) => Begins(row, TotalsLabel());

    /// <summary>True also for "Total cash flow" or "Suma styczeń", which only the rest of the row can tell from a name.</summary>
    public static bool MayBeTotals(TableRow row) => Begins(row, TotalsStart());

    /// <summary>Spaces also group thousands and part a date from its time, so they are never taken for separators.</summary>
    public static void RefuseSpaced(TableReader table)
    {
        TableRow[] spaced = [.. table.Head.Where(row => SpacedValues().IsMatch(row[0]))];
        if (table.Separator is null or ',' && spaced.Length * 2 > table.Head.Count && !NumberText.TryRead(spaced[0][0], out _))
        {
            throw new InputException(
                ProblemKind.InvalidTable,
                table.At(spaced[0]),
                new(
                    "the columns are parted only by spaces, which may also mark thousands; part them with semicolons or tabs",
                    "kolumny są rozdzielone tylko spacjami, które mogą też oddzielać tysiące; rozdziel je średnikami albo tabulatorami"
                )
            );
        }
    }

    private static bool Begins(TableRow row, Regex words) =>
        Array.Find(row.Cells, cell => cell.Length > 0) is { } label && char.IsLetter(label[0]) && words.IsMatch(label);

    [GeneratedRegex($@"^({TotalsWords})( netto| brutto| [0-9]{{4}})?\s*(\(.*\)|\[.*\])?\s*:?$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalsLabel();

    [GeneratedRegex($@"^({TotalsWords})\b", RegexOptions.IgnoreCase)]
    private static partial Regex TotalsStart();

    [GeneratedRegex(@"^[0-9][-0-9./:TZ+]*( +[0-9:]+)?( +-?[0-9][0-9.]*)+$")]
    private static partial Regex SpacedValues();
}
