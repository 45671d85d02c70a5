using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files.Tables;

/// <summary>The rows of a workbook's first visible sheet that has any.</summary>
internal static class WorkbookRows
{
    public static bool Recognises(Stream stream) => Signature(stream) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public static IEnumerable<TableRow> Read(Stream stream, string name, long mostBytes) =>
        OpenDocumentRows.Recognises(stream) ? OfOpenDocument(stream, name, mostBytes) : OfExcel(stream, name, mostBytes);

    private static IEnumerable<TableRow> OfOpenDocument(Stream stream, string name, long mostBytes)
    {
        using var rows = OpenDocumentRows.Read(stream, name, mostBytes).GetEnumerator();
        while (Guarded(rows.MoveNext, name))
        {
            yield return rows.Current;
        }
    }

    private static IEnumerable<TableRow> OfExcel(Stream stream, string name, long mostBytes)
    {
        using var reader = Guarded(() => Open(stream, name, mostBytes), name);
        var line = 0;
        TableRow? Next()
        {
            while (reader.VisibleState is null or "visible" && reader.Read())
            {
                if (Row(reader, new(name, ++line)) is { } row)
                {
                    return row;
                }
            }

            return null;
        }

        var (next, found) = ((Func<TableRow?>)Next, false);
        do
        {
            line = 0;
            if (reader.VisibleState is null or "visible")
            {
                TableBounds.Sheet(reader.RowCount, reader.FieldCount, name);
            }

            while (Guarded(next, name) is { } row)
            {
                found = true;
                yield return row;
            }
        } while (!found && Guarded(reader.NextResult, name));
    }

    private static IExcelDataReader Open(Stream stream, string name, long mostBytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var options = new ExcelReaderConfiguration { LeaveOpen = true };
        if (Signature(stream)[0] != 0x50)
        {
            Bound(stream.Length, FileLimits.HeldBytes, name);
            return ExcelReaderFactory.CreateReader(stream, options);
        }

        // The declared sizes can be trusted: the unpacker stops at them.
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            var most = Math.Min(FileLimits.TableBytes, Math.Max(FileLimits.HeldBytes, mostBytes * FileLimits.Unpacking));
            var parts = archive.Entries;
            Bound(parts.Count > FileLimits.WorkbookParts ? double.MaxValue : parts.Sum(part => (double)part.Length), most, name);
            Bound(parts.Where(IsHeldWhole).Sum(part => (double)part.Length), FileLimits.WorkbookTextBytes, name);
            foreach (var part in parts.Where(part => part.Length > FileLimits.SheetRowBytes && !IsHeldWhole(part)))
            {
                using var xml = part.Open();
                TableBounds.SheetRows(xml, name);
            }
        }

        stream.Position = 0;
        return ExcelReaderFactory.CreateOpenXmlReader(stream, options);
    }

    private static bool IsHeldWhole(ZipArchiveEntry part) =>
        !part.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase)
        && !part.Name.StartsWith("calcChain", StringComparison.OrdinalIgnoreCase);

    public static void Bound(double bytes, long most, string name)
    {
        if (bytes > most)
        {
            throw new InputException(
                ProblemKind.TooLarge,
                new Place(name),
                new Phrase(
                    "the workbook unpacks to more than the limit of {0} MB; save the sheet that is needed as CSV",
                    "skoroszyt po rozpakowaniu przekracza limit {0} MB; zapisz potrzebny arkusz jako CSV"
                ).With(most / FileLimits.Megabyte)
            );
        }
    }

    private static TableRow? Row(IExcelDataReader reader, Place place)
    {
        // Formatting alone can stretch a sheet to its last column, so only cells with content count.
        var count = reader.FieldCount;
        while (count > 0 && reader.IsDBNull(count - 1) && reader.GetCellError(count - 1) is null)
        {
            count--;
        }

        var (cells, stored) = (new string[TableBounds.Columns(count, place)], new bool[count]);
        for (var i = 0; i < count; i++)
        {
            cells[i] = WorkbookCell.Text(reader, i, out stored[i]);
            TableBounds.Cell(cells[i].Length, place);
        }

        return TableRow.Of(place.Line, cells, stored);
    }

    private static T Guarded<T>(Func<T> read, string name)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException)
        {
            throw new InputException(
                ProblemKind.TooLarge,
                new Place(name),
                new(
                    "the workbook is too large for the memory at hand; save the sheet that is needed as CSV",
                    "skoroszyt jest za duży na dostępną pamięć; zapisz potrzebny arkusz jako CSV"
                )
            );
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library meets a damaged workbook with exceptions of every type.
            throw new InputException(
                ProblemKind.UnreadableFile,
                new Place(name),
                new(
                    "this is an archive, or a damaged or password-protected workbook; unpack it, or save it again as xlsx or CSV",
                    "to archiwum albo uszkodzony lub chroniony hasłem skoroszyt; rozpakuj go albo zapisz ponownie jako xlsx lub CSV"
                )
            );
        }
    }

    private static byte[] Signature(Stream stream)
    {
        var start = new byte[4];
        stream.Position = 0;
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start;
    }
}
