using System.Collections.Concurrent;
using System.Text;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files.Output;

/// <summary>Writes a file whole or not at all: into a temporary file beside it, which then takes its place.</summary>
internal static class OutputFile
{
    private const int MostTries = 10;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly ConcurrentDictionary<string, bool> Temporaries = new();

    public static void WriteText(string path, string text, bool mayReplace = true) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), mayReplace);

    /// <exception cref="InputException">The path cannot be a file.</exception>
    /// <exception cref="OutputException">The file could not be written; what was there is untouched.</exception>
    public static void Write(string path, Action<Stream> write, bool mayReplace = true)
    {
        Check(path, [], mayReplace);
        var target = Resolved(path);
        var temporary = Path.Combine(Path.GetDirectoryName(target) ?? "", $".heatworth-{Guid.NewGuid():N}.tmp");
        Temporaries[temporary] = true;
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, 1 << 16))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            Replace(target, temporary, mayReplace);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new OutputException(new(ProblemKind.UnwritableFile, new(path), Why(error)));
        }
        finally
        {
            Discard(temporary);
        }
    }

    /// <summary>Refuses, before any work is done, a path that is an input, a folder, or in no folder.</summary>
    public static void Check(string path, IEnumerable<string> inputs, bool mayReplace = true)
    {
        Phrase? fault =
            string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal) || Directory.Exists(path)
                ? new("this is not a file's name; name a file to write", "to nie jest nazwa pliku; podaj plik do zapisania")
            : OperatingSystem.IsWindows() && WindowsNames.Fault(Path.GetFileName(path)) is { } unfit ? unfit
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)))
                ? new("there is no such folder; make it, or choose another", "nie ma takiego folderu; utwórz go albo wybierz inny")
            : !mayReplace && Path.Exists(path)
                ? new(
                    "the file exists and is left as it is; choose another name",
                    "plik istnieje i pozostaje bez zmian; wybierz inną nazwę"
                )
            : inputs.Any(input =>
                string.Equals(
                    Resolved(input),
                    Resolved(path),
                    OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
                )
            )
                ? new(
                    "this file is an input, which is never written over; choose another name",
                    "ten plik jest plikiem wejściowym, którego się nie nadpisuje; wybierz inną nazwę"
                )
            : null;
        if (fault is not null)
        {
            throw new InputException(ProblemKind.UnwritableFile, new Place(path), fault);
        }
    }

    /// <summary>For a process that is being stopped.</summary>
    public static void DiscardTemporaries()
    {
        foreach (var temporary in Temporaries.Keys)
        {
            Discard(temporary);
        }
    }

    /// <summary>So that two names of one file are seen to be the same. Links that run in a circle fail when they are written to.</summary>
    private static string Resolved(string path)
    {
        try
        {
            return RealPath.Of(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Path.GetFullPath(path);
        }
    }

    /// <summary>A virus scanner or a folder's synchroniser holds a file for a moment after each change.</summary>
    private static void Replace(string target, string temporary, bool mayReplace)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                TakeOver(target, temporary);
                File.Move(temporary, target, mayReplace);
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && tries < MostTries)
            {
                Thread.Sleep(Pause);
            }
        }
    }

    /// <summary>A file that is locked or read-only is not replaced, and one that is keeps its permissions.</summary>
    private static void TakeOver(string target, string temporary)
    {
        if (File.Exists(target))
        {
            File.Open(target, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            }
        }
    }

    private static void Discard(string temporary)
    {
        Temporaries.TryRemove(temporary, out _);
        if (File.Exists(temporary))
        {
            File.Delete(temporary);
        }
    }

    // 28 is ENOSPC on Unix; 39 and 112 are Windows's codes for a full disk.
    private static Phrase Why(Exception error) =>
        error is UnauthorizedAccessException
            ? new(
                "there is no permission to write here, and any old file is untouched; choose another folder",
                "brak uprawnień do zapisu w tym miejscu, a stary plik pozostał bez zmian; wybierz inny folder"
            )
        : (error.HResult & 0xFFFF) is 28 or 39 or 112
            ? new(
                "the disk is full, and any old file is untouched; free some space",
                "dysk jest pełny, a stary plik pozostał bez zmian; zwolnij miejsce"
            )
        : new(
            "the file cannot be written, and any old file is untouched; close it if it is open in Excel or another program, "
                + "or choose another name",
            "nie można zapisać pliku, a stary plik pozostał bez zmian; zamknij go, jeśli jest otwarty w Excelu lub innym programie, "
                + "albo wybierz inną nazwę"
        );
}
