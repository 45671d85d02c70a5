using System.Buffers.Binary;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files;

/// <summary>A PNG or JPEG image, with its size in pixels.</summary>
/// <param name="Format">png or jpeg.</param>
internal sealed record Picture(byte[] Bytes, string Format, int Width, int Height)
{
    public const long MostBytes = 2 * FileLimits.Megabyte;

    /// <exception cref="InputException">It is neither.</exception>
    public static Picture Of(byte[] bytes, string name) =>
        (Png(bytes) ?? Jpeg(bytes)) is { Width: > 0, Height: > 0 } picture
            ? picture
            : throw new InputException(
                ProblemKind.UnreadableFile,
                new Place(name),
                new Phrase(
                    "this is not a PNG or JPEG image; save the logo as one",
                    "to nie jest obraz PNG ani JPEG; zapisz logo w jednym z tych formatów"
                )
            );

    private static Picture? Png(byte[] bytes) =>
        bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..] and { Length: > 24 }
            ? new(
                bytes,
                "png",
                BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(16)),
                BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(20))
            )
            : null;

    /// <summary>Steps from segment to segment until the one that starts the frame.</summary>
    private static Picture? Jpeg(byte[] bytes)
    {
        int Number(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));
        for (var at = 2; bytes is [0xFF, 0xD8, ..] && at + 9 < bytes.Length && bytes[at] == 0xFF; at += 2 + Number(at + 2))
        {
            if (bytes[at + 1] is 0xC0 or 0xC1 or 0xC2)
            {
                return new(bytes, "jpeg", Number(at + 7), Number(at + 5));
            }
        }

        return null;
    }
}
