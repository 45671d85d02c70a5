namespace Heatworth.Problems;

/// <summary>What a problem is about, for code to test.</summary>
public sealed class ProblemKind
{
    /// <summary>Any problem that has no kind of its own.</summary>
    internal static readonly ProblemKind Other = new("other");

    internal static readonly ProblemKind Syntax = new("syntax");
    internal static readonly ProblemKind UnknownKey = new("unknown_key");
    internal static readonly ProblemKind MissingKey = new("missing_key");
    internal static readonly ProblemKind DuplicateKey = new("duplicate_key");
    internal static readonly ProblemKind NeedlessKey = new("needless_key");
    internal static readonly ProblemKind InvalidValue = new("invalid_value");
    internal static readonly ProblemKind InvalidUnit = new("invalid_unit");
    internal static readonly ProblemKind MissingExchangeRate = new("missing_exchange_rate");
    internal static readonly ProblemKind AmbiguousNumber = new("ambiguous_number");
    internal static readonly ProblemKind ImplausibleValue = new("implausible_value") { MayTurnVerdict = true };
    internal static readonly ProblemKind TooLarge = new("too_large");
    internal static readonly ProblemKind UnreadableFile = new("unreadable_file");
    internal static readonly ProblemKind UnwritableFile = new("unwritable_file");
    internal static readonly ProblemKind InvalidTable = new("invalid_table");
    internal static readonly ProblemKind InvalidStamp = new("invalid_stamp");
    internal static readonly ProblemKind InvalidSelection = new("invalid_selection");
    internal static readonly ProblemKind MixedSeries = new("mixed_series");
    internal static readonly ProblemKind MissingValues = new("missing_values");
    internal static readonly ProblemKind RowsLeftOut = new("rows_left_out");
    internal static readonly ProblemKind RunningTotal = new("running_total");
    internal static readonly ProblemKind TimeAssumed = new("time_assumed");

    internal ProblemKind(string key) => Key = key;

    /// <summary>Such as <c>missing_key</c>. A key keeps its meaning; what is <c>other</c> today may get a kind of its own.</summary>
    public string Key { get; }

    /// <summary>It may change which variant wins, so it stands beside the verdict.</summary>
    internal bool MayTurnVerdict { get; init; }

    /// <summary>Its key.</summary>
    public override string ToString() => Key;
}
