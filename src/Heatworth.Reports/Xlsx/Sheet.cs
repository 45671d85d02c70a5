namespace Heatworth.Reports.Xlsx;

/// <param name="Value">A double or a string. With a formula, it is what viewers that do not calculate show.</param>
internal sealed record SheetCell(object? Value, Style Style, string? Formula = null);

/// <summary>What may be typed into a cell.</summary>
/// <param name="Condition">A formula that is true for a good value.</param>
internal sealed record Validation(string Cell, string Condition, string Message);

internal sealed class Sheet(string name)
{
    public const int MostLetters = 32_000;
    private const double LettersAcrossPage = 315;

    public string Name => name;

    public SortedDictionary<int, SortedDictionary<int, SheetCell>> Rows { get; } = [];

    public int LastRow { get; private set; }

    /// <summary>In characters. The last holds for all later columns.</summary>
    public IReadOnlyList<double> Widths { get; set; } = [12];

    public (int Rows, int Columns) Frozen { get; set; }

    /// <summary>The last column of a table of years, which prints without the notes beside it or the charts below.</summary>
    public int? LastPrinted { get; set; }

    /// <summary>For workings that nobody reads on paper.</summary>
    public bool PrintsOnOnePage { get; set; }

    /// <summary>As few as leave its text at least 5 points high.</summary>
    public int PagesAcross =>
        (int)Math.Ceiling(Enumerable.Range(0, LastPrinted ?? 1).Sum(i => Widths[Math.Min(i, Widths.Count - 1)]) / LettersAcrossPage);

    public bool IsWide { get; set; }

    public Dictionary<int, double> Heights { get; } = [];

    public List<string> Merges { get; } = [];

    public List<Validation> Validations { get; } = [];

    public List<SheetChart> Charts { get; } = [];

    public Address this[int row, int column] => new(this, row, column);

    public SheetCell? Find(int row, int column) => Rows.GetValueOrDefault(row)?.GetValueOrDefault(column);

    public Address Set(int row, int column, object? value, Style? style = null, string? formula = null)
    {
        style ??= Style.Plain;
        if (value is string text && formula is null)
        {
            value = text.Length > MostLetters ? text[..MostLetters] : text;
            style = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? style with { IsQuoted = true } : style;
        }

        (Rows.GetValueOrDefault(row) ?? (Rows[row] = []))[column] = new(value, style, formula);
        LastRow = Math.Max(LastRow, row);
        return this[row, column];
    }

    /// <summary>Texts side by side from the first column, with the style carried on to the given width.</summary>
    public void Band(int row, Role role, int columns, params IReadOnlyList<string> texts)
    {
        for (var column = 1; column <= columns; column++)
        {
            Set(row, column, texts.ElementAtOrDefault(column - 1), new(role));
        }
    }

    /// <summary>A text wrapped over several columns. A spreadsheet does not fit a merged cell's height, so that is estimated.</summary>
    public void Paragraph(int row, int columns, string text, Role role = Role.Note, string? formula = null, int leastLines = 1)
    {
        var first = Set(row, 1, text, new(role) { Wraps = true }, formula);
        Merges.Add(first.To(this[row, columns], this, isHeld: false));
        var letters =
            Enumerable.Range(0, columns).Sum(column => Widths[Math.Min(column, Widths.Count - 1)]) * (role == Role.Title ? 0.65 : 1);
        Heights[row] = Math.Min(400, 2 + ((role == Role.Title ? 20 : 13) * Math.Max(leastLines, Math.Ceiling(text.Length / letters))));
    }
}
