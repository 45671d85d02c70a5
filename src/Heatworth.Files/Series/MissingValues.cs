using Heatworth.Quantities;

namespace Heatworth.Files.Series;

/// <summary>What files write where they have no value.</summary>
internal static class MissingValues
{
    private static readonly HashSet<string> Words = new(
        [
            "",
            "n/e",
            "n/a",
            "na",
            "nan",
            "null",
            "none",
            "unavailable",
            "unknown",
            "#N/A",
            "#NA",
            "#N/D",
            "#N/D!",
            "#NV",
            "brak",
            "b.d.",
            "bd",
            "k.A.",
            "--",
            "---",
            "—",
            "?",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsText(string text) => Words.Contains(text) || (text is [var dash] && NumberText.IsMinus(dash));

    /// <summary>
    /// Replaces fillers such as -999 with NaN. One that could be real, such as 9999, goes only if it dwarfs every other value.
    /// </summary>
    public static void RemoveFillers(double[] values)
    {
        var largest = values
            .Where(value => !double.IsNaN(value) && !IsNines(value))
            .Select(Math.Abs)
            .DefaultIfEmpty(double.MaxValue / 4)
            .Max();
        for (var i = 0; i < values.Length; i++)
        {
            if (IsNines(values[i]) && (values[i] <= -999 || Math.Abs(values[i]) > 2 * largest))
            {
                values[i] = double.NaN;
            }
        }
    }

    private static bool IsNines(double value) =>
        value is -99 or -9900 || Math.Abs(value) is 99.9 or 999 or 999.9 or 9999 or 9999.9 or 99_999 or 999_999;
}
