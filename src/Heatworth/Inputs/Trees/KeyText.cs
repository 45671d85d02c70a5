namespace Heatworth.Inputs.Trees;

/// <summary>Keys, names and choices are the same whatever their letter case, and a space counts as an underscore.</summary>
internal static class KeyText
{
    public static IEqualityComparer<string> Comparer { get; } =
        EqualityComparer<string>.Create((a, b) => Same(a, b), key => Folded(key).GetHashCode(StringComparison.Ordinal));

    public static bool Same(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        if (a.Length != b.Length)
        {
            return false;
        }

        for (var i = 0; i < a.Length; i++)
        {
            if (a[i] != b[i] && Fold(a[i]) != Fold(b[i]))
            {
                return false;
            }
        }

        return true;
    }

    public static string Folded(string key) => string.Create(key.Length, key, (folded, text) =>
        {
            for (var i = 0; i < text.Length; i++)
            {
                folded[i] = Fold(text[i]);
            }
        });

    /// <summary>A name as words, for want of a title. It still works in a path.</summary>
    public static string Spaced(string name) => name.Replace('_', ' ');

    /// <summary>Takes curve[5] for curve.5.</summary>
    public static string Dotted(string path) => path.Trim().Replace("]", "", StringComparison.Ordinal).Replace('[', '.');

    /// <summary>Whether a path is this key, or goes on from it.</summary>
    public static bool Leads(string key, ReadOnlySpan<char> path) =>
        path.Length >= key.Length && Same(key, path[..key.Length]) && (path.Length == key.Length || path[key.Length] == '.');

    private static char Fold(char letter) => letter == ' ' ? '_' : char.ToUpperInvariant(letter);
}
