using Heatworth.Words;

namespace Heatworth.Problems;

/// <summary>An error or a warning about an input.</summary>
public sealed record Problem
{
    internal Problem(Place place, Phrase text, string path = "")
        : this(ProblemKind.Other, place, text, path) { }

    internal Problem(ProblemKind kind, Place place, Phrase text, string path = "") => (Kind, Place, Text, Path) = (kind, place, text, path);

    /// <summary>What it is about, for code to test.</summary>
    public ProblemKind Kind { get; internal init; }

    /// <summary>The input's path in the study, or empty where the file and line say it all.</summary>
    public string Path { get; internal init; }

    /// <summary>Where the input was written; empty if unknown.</summary>
    public string File => Place.File ?? "";

    /// <summary>From 1; 0 if unknown.</summary>
    public int Line => Place.Line;

    /// <summary>From 1; 0 if unknown.</summary>
    public int Column => Place.Column;

    /// <summary>"What is wrong; what to write instead", in English. Its wording may change in any release.</summary>
    public string Message => Text.English;

    internal Place Place { get; init; }

    /// <summary>Its arguments are the <see cref="Phrase.Meanings"/> of this.</summary>
    internal Phrase Text { get; init; }

    /// <summary>As <c>file:line:column: message</c>.</summary>
    public override string ToString() => In(Language.English);

    internal string In(Language language) => File.Length == 0 ? Text.In(language) : $"{Place}: {Text.In(language)}";
}
