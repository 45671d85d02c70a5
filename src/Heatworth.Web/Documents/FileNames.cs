using System.Security.Cryptography;
using System.Text;
using Heatworth.Files.Output;

namespace Heatworth.Web.Documents;

internal static class FileNames
{
    private const int Longest = 100;

    public static StringComparison Comparison => OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>A name from the browser, as one that names a file in a folder on any system.</summary>
    /// <param name="endings">The first is added if it has none of them.</param>
    public static string Safe(string name, params string[] endings)
    {
        var plain = string.Concat(
                name.Split('/', '\\')[^1]
                    .Select(letter => char.IsControl(letter) || "<>:\"|?*;".Contains(letter, StringComparison.Ordinal) ? '_' : letter)
            )
            .Trim(' ', '.');
        var ending = Array.Find(endings, known => plain.EndsWith(known, StringComparison.OrdinalIgnoreCase));
        var stem = plain[..^(ending?.Length ?? 0)];
        stem = WindowsNames.IsReserved(stem) ? "_" + stem : stem;
        return (stem.Length == 0 ? "study" : stem[..Math.Min(stem.Length, Longest)])
            + (ending is null ? endings[0] : plain[^ending.Length..]);
    }

    /// <summary>The name, then the name with 2, 3 and so on before its ending.</summary>
    public static IEnumerable<string> Numbered(string name) =>
        Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => count == 1 ? name : $"{Path.GetFileNameWithoutExtension(name)}-{count}{Path.GetExtension(name)}");

    /// <summary>Those of its numbered names that nothing in the folder has.</summary>
    public static IEnumerable<string> Free(string name, string folder) =>
        Numbered(name).Where(candidate => !Path.Exists(Path.Combine(folder, candidate)));

    /// <summary>What stands for a file in an address, the same after a restart.</summary>
    public static string IdOf(string fullPath) =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(OperatingSystem.IsLinux() ? fullPath : fullPath.ToUpperInvariant())),
            0,
            8
        );

    public static string NewId() => RandomNumberGenerator.GetHexString(16, lowercase: true);
}
