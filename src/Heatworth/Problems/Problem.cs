using Heatworth.Words;

namespace Heatworth.Problems;

/// <summary>An error or a warning about an input. Its text reads "what is wrong; what to write instead".</summary>
/// <param name="Path">The input's path in the study, or empty where the place says it all.</param>
internal sealed record Problem(Place Place, Phrase Text, string Path = "")
{
    public ProblemKind Kind { get; init; } = ProblemKind.Other;

    public string In(Language language) => string.IsNullOrEmpty(Place.File) ? Text.In(language) : $"{Place}: {Text.In(language)}";

    public override string ToString() => In(Language.English);
}
