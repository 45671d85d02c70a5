using System.Text;
using System.Text.RegularExpressions;

namespace Heatworth.Files.Text;

/// <summary>How much a text's bytes speak for each code page.</summary>
/// <param name="Central">Above zero where they read better as Windows-1250 than as 1252.</param>
/// <param name="Unknown">Bytes in whole words that are no Cyrillic letters.</param>
internal readonly record struct PageVotes(long Central, long Latin, long Cyrillic, long Unknown)
{
    public static PageVotes operator +(PageVotes a, PageVotes b) =>
        new(a.Central + b.Central, a.Latin + b.Latin, a.Cyrillic + b.Cyrillic, a.Unknown + b.Unknown);
}

/// <summary>Tells Windows-1250 (Polish), 1252 (German, Danish, English) and 1251 (Cyrillic) apart by where their bytes stand.</summary>
internal static partial class CodePages
{
    /// <summary>Longer than any run of Polish letters, of which żółć is the longest.</summary>
    private const int ShortestWord = 5;

    public static Encoding Central => CodePagesEncodingProvider.Instance.GetEncoding(1250)!;

    public static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Null for text that is in none of the three.</summary>
    public static Encoding? Chosen(PageVotes votes) =>
        votes.Unknown > 2 && votes.Unknown * 10 > votes.Cyrillic ? null
        : votes.Cyrillic > votes.Latin ? CodePagesEncodingProvider.Instance.GetEncoding(1251)
        : votes.Central > 0 ? Central
        : Western;

    /// <summary>In Latin scripts the bytes above ASCII stand among ASCII letters; in others they make whole words.</summary>
    public static PageVotes Votes(ReadOnlySpan<byte> bytes)
    {
        var votes = default(PageVotes);
        for (int first = 0, end; first < bytes.Length; first = end + 1)
        {
            var (central, odd) = (0, 0);
            for (end = first; end < bytes.Length && bytes[end] >= 0x80; end++)
            {
                central += Vote(end > 0 ? bytes[end - 1] : default, bytes[end], end + 1 < bytes.Length ? bytes[end + 1] : default);
                odd += bytes[end] is < 0xC0 and not (0xA8 or 0xB8 or 0xB2 or 0xB3 or 0xAF or 0xBF or 0xAA or 0xBA or 0xAB or 0xBB or 0xA0)
                    ? 1
                    : 0;
            }

            var isWord = end - first >= ShortestWord;
            votes += new PageVotes(central, isWord ? 0 : end - first, isWord ? end - first : 0, isWord ? odd : 0);
        }

        return votes;
    }

    /// <summary>One byte is ł in one page and ³ in the other, and a price in zł/m³ needs both.</summary>
    public static string Mend(string text) =>
        text.AsSpan().ContainsAny('ł', '³') ? Zloty().Replace(CubicMetre().Replace(text, "³"), "ł") : text;

    private static int Vote(byte before, byte letter, byte after) =>
        letter switch
        {
            0xB3 when before == 'm' && !IsLetter(after) => -1, // m³
            0xA3 when !IsLetter(before) && !IsLetter(after) => -3, // £
            0xB3 or 0xA3 or 0xB9 or 0xA5 or 0xBF or 0xAF when IsLetter(before) || IsLetter(after) => 3, // ł Ł ą Ą ż Ż
            0x9C or 0x8C or 0x9F or 0x8F => 3, // ś Ś ź Ź
            0xEA or 0xCA or 0xF1 or 0xD1 => 1, // ę Ę ń Ń
            0xE6 or 0xC6 => IsLetter(after) ? -1 : 1, // ć ends words, æ seldom does
            0xF8 or 0xD8 or 0xE5 or 0xC5 or 0xE0 or 0xB2 => -2, // ø Ø å Å à ²
            _ => 0,
        };

    private static bool IsLetter(byte letter) => char.IsAsciiLetter((char)letter) || letter >= 0xC0;

    [GeneratedRegex(@"(?<=(?<!\p{L})[dNck]?m)ł(?!\p{L})")]
    private static partial Regex CubicMetre();

    [GeneratedRegex("(?<=[zZ])³")]
    private static partial Regex Zloty();
}
