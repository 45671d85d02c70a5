using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files.Text;

/// <summary>Opens a user's file, and says in plain words why that cannot be done.</summary>
internal static class InputFile
{
    /// <summary>A stream that can seek, is not empty and holds at most <paramref name="mostBytes"/>.</summary>
    public static Stream Open(string path, long mostBytes)
    {
        if (Directory.Exists(path))
        {
            throw Error(path, new("this is a folder; name a file in it", "to jest folder; wskaż plik, który się w nim znajduje"));
        }

        Stream? stream = null;
        try
        {
            // Excel keeps its files open for writing, and they must be readable meanwhile.
            stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (!stream.CanSeek)
            {
                mostBytes = Math.Min(mostBytes, FileLimits.HeldBytes);
                using var pipe = stream;
                stream = Held(pipe, mostBytes);
            }

            return stream.Length == 0 ? throw Empty(path)
                : stream.Length > mostBytes ? throw TooLarge(path, mostBytes)
                : stream;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException or InputException)
        {
            stream?.Dispose();
            throw error as InputException ?? Unreadable(path, error);
        }
    }

    public static InputException Empty(string name) =>
        Error(name, new("the file is empty; save it again with its content", "plik jest pusty; zapisz go ponownie wraz z zawartością"));

    public static InputException TooLarge(string name, long mostBytes) =>
        new(
            ProblemKind.TooLarge,
            new Place(name),
            new Phrase(
                "the file is too large: the limit is {0} MB; check that it is the right file, or split it",
                "plik jest za duży: limit wynosi {0} MB; sprawdź, czy to właściwy plik, albo go podziel"
            ).With(Say.Number((double)mostBytes / FileLimits.Megabyte))
        );

    public static InputException Unreadable(string name, Exception error) =>
        Error(
            name,
            error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException or PathTooLongException => new(
                    "there is no such file; check its name and folder",
                    "nie ma takiego pliku; sprawdź jego nazwę i folder"
                ),
                UnauthorizedAccessException => new(
                    "there is no permission to read the file; grant it, or use a copy",
                    "brak uprawnień do odczytu pliku; nadaj je albo użyj kopii"
                ),
                _ => new(
                    "the file cannot be read; close the program that holds it, or use a copy",
                    "nie można odczytać pliku; zamknij program, który go używa, albo użyj kopii"
                ),
            }
        );

    private static InputException Error(string name, Phrase text) => new(ProblemKind.UnreadableFile, new Place(name), text);

    private static MemoryStream Held(Stream pipe, long mostBytes)
    {
        var held = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (held.Length <= mostBytes && pipe.Read(buffer) is > 0 and var read)
        {
            held.Write(buffer, 0, read);
        }

        held.Position = 0;
        return held;
    }
}
