namespace Heatworth.Problems;

/// <summary>Bounds far above real use, so that an absurd input is refused before it takes time or memory.</summary>
internal static class Limits
{
    public const int StudyBytes = 1 << 20;
    public const int Nesting = 20;
    public const int StudyValues = 100_000;
    public const int Years = 500;
    public const int BuildingYears = 30;
    public const int Variants = 500;
    public const int SourcesInVariant = 50;

    /// <summary>The ledger's size: its lines, roughly, times its years.</summary>
    public const int LedgerCells = 400_000;

    /// <summary>Variants and sources, times the steps of the year: each keeps a few numbers for every step.</summary>
    public const int SimulatedSteps = 10_000_000;

    public const int Draws = 100_000_000;

    /// <summary>Where each draw needs the whole study worked out anew, as with a simulated year.</summary>
    public const int RebuiltDraws = 200_000;

    public const int UncertainInputs = 100;
    public const int Scenarios = 50;
    public const int OptimisedInputs = 4;
    public const int OptionalItems = 12;
    public const int CashFlows = 2_000;
    public const double Magnitude = 1e18;
    public const double Result = 1e30;
}
