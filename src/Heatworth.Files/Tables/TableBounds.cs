using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files.Tables;

/// <summary>Holds a table to the limits.</summary>
internal static class TableBounds
{
    /// <summary>Goes through a text's bytes, which is far quicker than parsing them, and leaves the stream where it was.</summary>
    public static void Lines(Stream stream, string name, long mostLines)
    {
        var (start, lines) = (stream.Position, 0L);
        var buffer = new byte[FileLimits.LineBytes];
        while (stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) == buffer.Length)
        {
            var ends = Math.Max(buffer.AsSpan().Count((byte)'\n'), buffer.AsSpan().Count((byte)'\r'));
            if (ends == 0)
            {
                throw new InputException(
                    ProblemKind.TooLarge,
                    new Place(name),
                    new Phrase(
                        "a line is longer than {0} kB; save the table as CSV, a row to a line",
                        "jeden z wierszy ma ponad {0} kB; zapisz tabelę jako CSV, każdy wiersz w osobnej linii"
                    ).With(FileLimits.LineBytes / 1024)
                );
            }

            if ((lines += ends) > mostLines)
            {
                throw new InputException(
                    ProblemKind.TooLarge,
                    new Place(name),
                    new Phrase(
                        "the file has more than {0} lines; check that it is the right file, or split it",
                        "liczba wierszy w pliku przekracza {0}; sprawdź, czy to właściwy plik, albo go podziel"
                    ).With(Say.Fixed(mostLines))
                );
            }
        }

        stream.Position = start;
    }

    /// <summary>Goes through a sheet's XML for a row too long to hold, before anything parses it.</summary>
    public static void SheetRows(Stream xml, string name)
    {
        var (buffer, tags) = (new byte[FileLimits.SheetRowBytes], 0);
        while (
            xml.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) == buffer.Length
            && (tags += buffer.AsSpan().Count("sheetData"u8)) < 2
        )
        {
            if (tags == 1 && buffer.AsSpan().IndexOf("row"u8) < 0)
            {
                throw new InputException(
                    ProblemKind.TooLarge,
                    new Place(name),
                    new Phrase(
                        "a row of the workbook takes more than {0} MB; keep only the cells that are needed, "
                            + "and let values run down the rows",
                        "jeden z wierszy skoroszytu zajmuje ponad {0} MB; "
                            + "zostaw tylko potrzebne komórki, a kolejne wartości wpisz w kolejnych wierszach"
                    ).With(FileLimits.SheetRowBytes / FileLimits.Megabyte)
                );
            }
        }
    }

    public static void Sheet(int rows, int columns, string name)
    {
        if (rows > FileLimits.SheetRows || (long)rows * columns > FileLimits.SheetCells)
        {
            throw new InputException(
                ProblemKind.TooLarge,
                new Place(name),
                new Phrase(
                    "the sheet is too large: it reaches row {0} and column {1}; delete the cells beyond the table, "
                        + "or copy the table to a new workbook",
                    "arkusz jest za duży: sięga wiersza {0} i kolumny {1}; "
                        + "usuń komórki poza tabelą albo skopiuj tabelę do nowego skoroszytu"
                ).With(Say.Fixed(rows), Say.Fixed(columns))
            );
        }
    }

    public static int Columns(int count, Place place) =>
        count <= FileLimits.Columns
            ? count
            : throw new InputException(
                ProblemKind.TooLarge,
                place,
                new Phrase(
                    "the table has more than {0} columns; keep only those that are needed, and let values run down the rows",
                    "tabela ma ponad {0} kolumn; zostaw tylko potrzebne, a kolejne wartości wpisz w kolejnych wierszach"
                ).With(Say.Fixed(FileLimits.Columns))
            );

    public static void Cell(int length, Place place)
    {
        if (length > FileLimits.CellLength)
        {
            throw new InputException(
                ProblemKind.TooLarge,
                place,
                new Phrase(
                    "a cell is longer than {0} characters; shorten it, or close its quotation mark",
                    "komórka ma ponad {0} znaków; skróć ją albo zamknij w niej cudzysłów"
                ).With(Say.Fixed(FileLimits.CellLength))
            );
        }
    }
}
