namespace Heatworth.Problems;

/// <summary>What a problem is about, for code to test. Its key is promised to stay.</summary>
internal sealed record ProblemKind(string Key)
{
    /// <summary>Any problem that has no kind of its own.</summary>
    public static readonly ProblemKind Other = new("other");

    /// <summary>It may change which variant wins, so it stands beside the verdict.</summary>
    public bool MayTurnVerdict { get; init; }
}
