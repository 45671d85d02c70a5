using Heatworth.Problems;
using Heatworth.Quantities;

namespace Heatworth.Series;

/// <summary>A study's <c>{file, column, unit, where}</c>.</summary>
/// <param name="Files">Paths as written. Several make one series, and a name may hold * or ?.</param>
internal sealed record SeriesRequest(IReadOnlyList<string> Files)
{
    /// <summary>Any unique beginning or part of a header, or its number; null where the file tells it.</summary>
    public string? Column { get; init; }

    /// <summary>The unit of the values. It is an error if the file names another.</summary>
    public Unit? Unit { get; init; }

    /// <summary>Whether the values are a meter's register; null where they must show it.</summary>
    public bool? IsRunningTotal { get; init; }

    /// <summary>Keeps the rows in which each of these columns has that value.</summary>
    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    /// <summary>Where the study asks for it, for errors in the request itself.</summary>
    public Place Place { get; init; } = new("");

    /// <summary>The input's path in the study, such as <c>carriers.power.price</c>.</summary>
    public string Path { get; init; } = "";
}
