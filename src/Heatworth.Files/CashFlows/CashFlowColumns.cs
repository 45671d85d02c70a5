using System.Globalization;
using System.Text.RegularExpressions;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files.CashFlows;

/// <summary>Tells the column of years and the column of amounts from each other and from the rest.</summary>
internal static partial class CashFlowColumns
{
    private const int FirstCalendarYear = 1900;

    public static int? Years(CashFlowBlock block)
    {
        var width = block.Rows.Max(row => row.Count);
        int[] candidates = [.. Enumerable.Range(0, width).Where(column => Year(block.Rows[0][column]) is not null)];
        bool IsNamed(int column) => block.Header is { } header && YearHeader().IsMatch(header[column]);
        bool Counts(int column) => block.Rows.Length > 1 && Year(block.Rows[1][column]) == Year(block.Rows[0][column]) + 1;
        return width < 2
            ? null
            : candidates
                .Where(IsNamed)
                .Concat(candidates.Where(column => column < width - 1 && Counts(column)))
                .Cast<int?>()
                .FirstOrDefault();
    }

    public static int Amounts(CashFlowBlock block, int? years)
    {
        string Name(int column) => block.Header?[column] ?? "";
        int[] columns =
        [
            .. Enumerable
                .Range(0, block.Rows.Max(row => row.Count))
                .Where(column =>
                    column != years && !RowNumbers().IsMatch(Name(column)) && block.Rows.Any(row => Amount.Read(row[column]) is not null)
                ),
        ];
        if (columns is [var only])
        {
            var isYears =
                YearHeader().IsMatch(Name(only))
                || (
                    block.Rows.Length > 2
                    && block.Rows.Select((row, i) => Year(row[only]) - i).Distinct().ToArray() is [0 or 1 or >= FirstCalendarYear]
                );
            return !isYears || years is not null
                ? only
                : throw block.Error(
                    block.Rows[0],
                    only,
                    new(
                        "the file has years but no amounts; write each year's cash flow beside it",
                        "w pliku są lata, ale nie ma kwot; obok każdego roku wpisz jego przepływ"
                    )
                );
        }

        int[] plain = [.. columns.Where(column => !Derived().IsMatch(Name(column)))];
        return
            (plain.Length == 1 ? plain : [.. plain.Where(column => NetFlow().IsMatch(Name(column)))]) is [var named]
            && NetFlow().IsMatch(Name(named))
            ? named
            : throw block.Error(
                block.Rows[0],
                0,
                new(
                    "it is not clear which column holds the cash flows; keep one column of amounts beside the years, "
                        + "or head it \"cash flow\"",
                    "nie wiadomo, która kolumna zawiera przepływy; zostaw obok lat jedną kolumnę kwot albo nazwij ją „przepływ”"
                )
            );
    }

    /// <summary>A skipped year would move every later flow, and a first year of 1 may or may not mean the outlay's year.</summary>
    public static void CheckYears(CashFlowBlock block, int column, int count)
    {
        var first = Year(block.Rows[0][column]) ?? 0;
        if (first is not (0 or >= FirstCalendarYear))
        {
            throw block.Error(
                block.Rows[0],
                column,
                new Phrase(
                    "the years start at {0}, but the first cash flow is that of year 0; number them from 0, or add a row for year 0",
                    "lata zaczynają się od {0}, a pierwszy przepływ dotyczy roku 0; ponumeruj je od 0 albo dodaj wiersz dla roku 0"
                ).With(first)
            );
        }

        for (var i = 0; i < count; i++)
        {
            if (Year(block.Rows[i][column]) != first + i)
            {
                throw block.Error(
                    block.Rows[i],
                    column,
                    new Phrase(
                        "year {0} should stand here, not \"{1}\"; write every year once and in order, with 0 for one without a cash flow",
                        "tu powinien być rok {0}, a nie „{1}”; wpisz każdy rok raz i po kolei, a dla roku bez przepływu kwotę 0"
                    ).With(first + i, Spelling.Quote(block.Rows[i][column]))
                );
            }
        }
    }

    public static bool IsInMultiples(string header) => Multiple().IsMatch(header);

    private static int? Year(string text) =>
        YearCell().Match(text) is { Success: true } match ? int.Parse(match.Groups["year"].ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(
        @"^((\p{L}+\.? ?)?(?<year>-?[0-9]{1,4})([.,]0*)?"
            + @"|(?<year>[0-9]{4})[-./][0-9]{1,2}[-./][0-9]{1,2}|[0-9]{1,2}[-./][0-9]{1,2}[-./](?<year>[0-9]{4}))$"
    )]
    private static partial Regex YearCell();

    [GeneratedRegex("^(years?|rok|lata|jahre?|år|period|okres|date|data|datum|t|n)$", RegexOptions.IgnoreCase)]
    private static partial Regex YearHeader();

    [GeneratedRegex(@"^(l\.?p\.?|nr\.?|no\.?|#|id|index)$", RegexOptions.IgnoreCase)]
    private static partial Regex RowNumbers();

    [GeneratedRegex(@"cash.?flow|^n?cf\b|przep[lł]yw|zahlungsstrom|^(net|saldo|amount|kwota|betrag)\s*($|[\[(])", RegexOptions.IgnoreCase)]
    private static partial Regex NetFlow();

    [GeneratedRegex(@"\b(tys|tsd|thous|tausend|mln|mio|mill|[kmt](eur|pln|usd|zł|€)|[km]\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Multiple();

    [GeneratedRegex("cumul|kumul|narast|discount|dyskont|diskont|present|barwert", RegexOptions.IgnoreCase)]
    private static partial Regex Derived();
}
