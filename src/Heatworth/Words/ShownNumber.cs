namespace Heatworth.Words;

/// <summary>A number as a text shows it: rounded, and in percent if it is one.</summary>
internal sealed record ShownNumber(double Value, int Decimals, bool IsPercent = false);
