using System.Buffers;
using System.Text;
using Heatworth.Problems;

namespace Heatworth.Files.Text;

/// <summary>How a file's bytes stand for text.</summary>
/// <param name="MarkLength">The bytes of the byte-order mark, which are no part of the text.</param>
internal sealed record TextEncoding(Encoding Encoding, int MarkLength = 0)
{
    private const int Chunk = 1 << 16;

    // Bell, backspace and the like; not tabs, line ends, form feed or the end-of-file mark of DOS.
    private static readonly SearchValues<byte> Controls = SearchValues.Create([
        0,
        1,
        2,
        3,
        4,
        5,
        6,
        7,
        8,
        14,
        15,
        16,
        17,
        18,
        19,
        20,
        21,
        22,
        23,
        24,
        25,
    ]);

    /// <summary>
    /// Looks through the whole stream, since its only accent may be on the last line, and leaves it at the start of the text.
    /// </summary>
    public static TextEncoding Detect(Stream stream, string name)
    {
        var buffer = new byte[Chunk];
        var start = buffer.AsSpan(0, stream.ReadAtLeast(buffer, Chunk, throwOnEndOfStream: false));
        var found = Wide(start);
        if (found is null)
        {
            var mark = start is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
            stream.Position = mark;
            found = new(Narrow(stream, buffer, name), mark);
        }
        else if (found.Encoding.GetString(start).Any(letter => letter < 0x20 && Controls.Contains((byte)letter)))
        {
            throw Binary(name);
        }

        stream.Position = found.MarkLength;
        return found;
    }

    public StreamReader Reader(Stream stream) => new(stream, Encoding, detectEncodingFromByteOrderMarks: false, Chunk, leaveOpen: true);

    public string Mend(string text) => Encoding.IsSingleByte ? CodePages.Mend(text) : text;

    private static TextEncoding? Wide(ReadOnlySpan<byte> start)
    {
        switch (start)
        {
            case [0xFF, 0xFE, 0, 0, ..]:
                return new(Encoding.UTF32, 4);
            case [0xFF, 0xFE, ..]:
                return new(Encoding.Unicode, 2);
            case [0xFE, 0xFF, ..]:
                return new(Encoding.BigEndianUnicode, 2);
        }

        // Without a mark, UTF-16 shows by the zero half of most of its letters.
        var (even, odd) = (0, 0);
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            even += start[i] == 0 ? 1 : 0;
            odd += start[i + 1] == 0 ? 1 : 0;
        }

        return Math.Abs(odd - even) * 4 <= start.Length ? null : new(odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode);
    }

    private static Encoding Narrow(Stream stream, byte[] buffer, string name)
    {
        var (sound, stray, votes, kept) = (0L, 0L, default(PageVotes), 0);
        while (stream.Read(buffer.AsSpan(kept)) is > 0 and var read)
        {
            var bytes = buffer.AsSpan(0, kept + read);
            if (bytes.ContainsAny(Controls))
            {
                throw Binary(name);
            }

            votes += Ascii.IsValid(bytes) ? default : CodePages.Votes(bytes);
            ReadOnlySpan<byte> rest = bytes;
            for (kept = 0; kept == 0 && rest.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var at;)
            {
                var status = Rune.DecodeFromUtf8(rest[at..], out _, out var length);
                sound += status == OperationStatus.Done ? 1 : 0;
                stray += status == OperationStatus.InvalidData ? 1 : 0;
                kept = status == OperationStatus.NeedMoreData ? length : 0;
                rest = rest[(at + length)..];
            }

            bytes[^kept..].CopyTo(buffer);
        }

        // One stray byte, as from a pasted line, must not garble every other letter. Another code page's text is seldom sound UTF-8.
        return sound >= 3 * (stray + kept) ? Encoding.UTF8 : CodePages.Chosen(votes) ?? throw Foreign(name);
    }

    private static InputException Foreign(string name) =>
        new(
            ProblemKind.UnreadableFile,
            new Place(name),
            new(
                "the text is in a code page that is not known here, perhaps an Asian one; save the file as UTF-8",
                "tekst zapisano w nieznanej stronie kodowej, być może azjatyckiej; zapisz plik jako UTF-8"
            )
        );

    private static InputException Binary(string name) =>
        new(
            ProblemKind.UnreadableFile,
            new Place(name),
            new(
                "this is a binary file, not text; name a text file, or save this one as text (UTF-8)",
                "to plik binarny, a nie tekst; wskaż plik tekstowy albo zapisz ten jako tekst (UTF-8)"
            )
        );
}
