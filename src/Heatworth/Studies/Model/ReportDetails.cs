using Heatworth.Problems;

namespace Heatworth.Studies.Model;

/// <summary>What a study says of its report. A text that is not given is empty.</summary>
internal sealed record ReportDetails
{
    public string Author { get; init; } = "";

    public string Client { get; init; } = "";

    public string Address { get; init; } = "";

    public string Date { get; init; } = "";

    public string Number { get; init; } = "";

    public (string File, Place Place)? Logo { get; init; }

    public string Introduction { get; init; } = "";

    public string Recommendation { get; init; } = "";

    /// <summary>The parts to print; null leaves it to the format.</summary>
    public IReadOnlyList<string>? Sections { get; init; }
}
