using System.Text.RegularExpressions;
using Heatworth.Words;

namespace Heatworth.Files.Output;

/// <summary>The names that Windows does not give to a file.</summary>
internal static partial class WindowsNames
{
    /// <summary>A device's name, with any ending.</summary>
    public static bool IsReserved(string name) => Device().IsMatch(name);

    /// <summary>Null for a name that can be used.</summary>
    public static Phrase? Fault(string name) =>
        IsReserved(name)
            ? new(
                "Windows keeps this name for a device, as it does CON, NUL and COM1; choose another name",
                "Windows zastrzega tę nazwę dla urządzenia, tak jak CON, NUL i COM1; wybierz inną nazwę"
            )
        : name.Any("<>:\"|?*".Contains) || name.Any(char.IsControl) || name is [.., '.' or ' ']
            ? new(
                "on Windows a file's name cannot hold < > : \" | ? or *, or end in a point or a space; choose another name",
                "w Windows nazwa pliku nie może zawierać < > : \" | ? ani *, ani kończyć się kropką lub spacją; wybierz inną nazwę"
            )
        : null;

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
