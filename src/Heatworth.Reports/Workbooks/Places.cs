using Heatworth.Formulas;
using Heatworth.Reports.Xlsx;

namespace Heatworth.Reports.Workbooks;

/// <summary>A cell with a name.</summary>
/// <param name="Scale">The working units in one of what the cell holds.</param>
internal sealed record Named(Address Address, string Name, double Scale);

/// <summary>Where each input, figure and row stands. A year has the same column on every sheet.</summary>
internal sealed class Places
{
    public const int ValueColumn = 3;
    public const int HeaderRow = 2;
    private readonly Book book;
    private readonly Dictionary<Formula, Named> singles = [];
    private readonly Dictionary<Row, Address> rows = [];
    private readonly HashSet<Row> holding = [];

    public Places(Book book, LiveGraph graph)
    {
        this.book = book;
        Cell[] cells = [.. graph.Order.OfType<Cell>().Where(cell => cell.Row is not null)];
        (FirstYear, LastYear) = cells.Length == 0 ? (0, -1) : (cells.Min(cell => cell.Row!.First), cells.Max(cell => cell.Row!.Last));

        // A row holds its last value where another reads that cell in its own year and in the next.
        static IEnumerable<Cell> Ends(Formula reader) =>
            reader is Cell cell
                ? Graph.NamedParts(cell.Definition).OfType<Cell>().Where(part => part.Row is { First: 1 } row && part.Year == row.Last)
                : [];
        var lastYears = cells.Select(cell => cell.Row!.Last).ToHashSet();
        holding.UnionWith(
            cells
                .Where(cell => lastYears.Contains(cell.Year))
                .SelectMany(cell => Ends(cell).Where(end => end.Year == cell.Year).Intersect(Ends(cell.Row![cell.Year + 1])))
                .Select(end => end.Row!)
        );
    }

    public int FirstYear { get; }

    public int LastYear { get; }

    public IEnumerable<int> Years => Enumerable.Range(FirstYear, LastYear - FirstYear + 1);

    public int LastColumn => ColumnOf(LastYear);

    public Named this[Formula single] => singles[single];

    public Address this[Row row, int year] => rows[row] with { Column = ColumnOf(year) };

    public int ColumnOf(int year) => ValueColumn + 1 + year - FirstYear;

    public bool Has(Formula single) => singles.ContainsKey(single);

    public Address Of(Cell cell) => cell.Row is { } row ? this[row, cell.Year] : singles[cell].Address;

    public Strip Of(Row row) => new(this[row, row.First], this[row, row.Last]);

    public Strip YearsOf(Row row) => new(this[row, row.First] with { Row = HeaderRow }, this[row, row.Last] with { Row = HeaderRow });

    public Named Add(Formula single, Address address, string path, double scale) =>
        singles[single] = new(address, book.AddName(Notation.NameOf(path), address), scale);

    /// <summary>For a cell that only its own sheet reads.</summary>
    public void AddUnnamed(Cell cell, Address address) => singles[cell] = new(address, address.Local, cell.Term.Gauge.Scale);

    public void Add(Row row, Address start) => rows[row] = start;

    /// <summary>Its last value is carried on to the last year, so that the formulas which read it are alike along their rows.</summary>
    public bool Holds(Row row) => holding.Contains(row);

    /// <summary>Whether the row's column for that year has this cell's value.</summary>
    public bool StandsIn(Cell cell, int year) =>
        cell.Row is { } row && (cell.Year == year || (Holds(row) && cell.Year == row.Last && year > row.Last));

    /// <summary>Whether the row is blank or zero in that year, whatever the inputs.</summary>
    public bool IsNothing(Row row, int year) => row[year] == Formula.Zero && !(Holds(row) && year > row.Last);
}
