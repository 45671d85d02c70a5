namespace Heatworth.Files;

/// <summary>Bounds on files, far above real use, so that an absurd one is refused before it takes time or memory.</summary>
internal static class FileLimits
{
    public const long Megabyte = 1 << 20;

    /// <summary>A table that is streamed, as a batch is.</summary>
    public const long TableBytes = 1024 * Megabyte;

    public const long CashFlowBytes = 4 * Megabyte;
    public const long SeriesBytes = 64 * Megabyte;

    /// <summary>Rows in the files of one series, and steps in it: thirty years of quarter-hours fit.</summary>
    public const int SeriesRows = 1_100_000;

    public const int FilesInSeries = 800;

    /// <summary>What is held whole in memory: a pipe, or a workbook in the old binary format.</summary>
    public const long HeldBytes = 64 * Megabyte;

    /// <summary>JSON and HTML, which are held whole as text. Nineteen years of PVGIS's hours fit.</summary>
    public const long DocumentBytes = 24 * Megabyte;

    /// <summary>
    /// A workbook unpacks to at most this many times the size allowed for its file, and never beyond <see cref="TableBytes"/>.
    /// </summary>
    public const int Unpacking = 4;

    /// <summary>The parts of a workbook that cannot be streamed: its shared texts and its styles.</summary>
    public const long WorkbookTextBytes = 64 * Megabyte;

    public const int WorkbookParts = 10_000;

    /// <summary>As in Excel.</summary>
    public const int SheetRows = 1 << 20;

    /// <summary>Rows times columns up to a sheet's last cell: the empty ones take time too.</summary>
    public const long SheetCells = 200_000_000;

    /// <summary>The XML of one row, which is held whole.</summary>
    public const int SheetRowBytes = 4 << 20;

    /// <summary>A text table may have a line for each so many bytes allowed for its file, empty lines included.</summary>
    public const int BytesForLine = 16;

    public const int LineBytes = 256 * 1024;
    public const int Columns = 4_000;
    public const int CellLength = 32_767;
}
