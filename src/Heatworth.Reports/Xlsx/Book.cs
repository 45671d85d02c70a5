using System.Globalization;
using System.Text.RegularExpressions;

namespace Heatworth.Reports.Xlsx;

/// <summary>A workbook's sheets and named cells. It turns any wish for a name into one that spreadsheets take.</summary>
internal sealed partial class Book
{
    private const int LongestSheetName = 31;
    private const int LongestName = 120;

    public List<Sheet> Sheets { get; } = [];

    public OrderedDictionary<string, Address> Names { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Sheet AddSheet(string wish)
    {
        var safe = string.Concat(
                wish.Select(letter =>
                    char.IsControl(letter) || char.IsSurrogate(letter) || "[]:*?/\\'\"".Contains(letter, StringComparison.Ordinal)
                        ? ' '
                        : letter
                )
            )
            .Replace("_x", " x", StringComparison.Ordinal)
            .Trim();
        // Excel keeps the name History for itself.
        bool IsTaken(string name) =>
            name.Length == 0
            || name.Equals("History", StringComparison.OrdinalIgnoreCase)
            || Sheets.Exists(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        Sheets.Add(new(Unique(safe, LongestSheetName, ' ', IsTaken)));
        return Sheets[^1];
    }

    public string AddName(string wish, Address cell)
    {
        var safe = string.Concat(
            wish.Select(letter =>
                char.IsAsciiDigit(letter) || (char.IsLetter(letter) && letter is < '\u0080' or (>= '\u00c0' and < '\u0180')) ? letter : '_'
            )
        );
        var name = Unique(LooksLikeSomethingElse().IsMatch(safe) ? "_" + safe : safe, LongestName, '_', Names.ContainsKey);
        Names[name] = cell;
        return name;
    }

    private static string Unique(string wish, int longest, char joint, Func<string, bool> isTaken) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(count => count == 1 ? "" : joint + count.ToString(CultureInfo.InvariantCulture))
            .Select(suffix => (wish[..Math.Min(wish.Length, longest - suffix.Length)].TrimEnd() + suffix).Trim())
            .First(name => !isTaken(name));

    /// <summary>
    /// A number, a truth value, or a cell's address: A1, R1C1, and that in Polish (W1K1), German (Z1S1) and French (L1C1).
    /// </summary>
    [GeneratedRegex(@"^(\d|[rcwkzsl]\d|([a-z]{1,3}\d*|true|false|prawda|fałsz|wahr|falsch|)$)", RegexOptions.IgnoreCase)]
    private static partial Regex LooksLikeSomethingElse();
}
