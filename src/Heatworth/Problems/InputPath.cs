using Heatworth.Words;

namespace Heatworth.Problems;

/// <summary>The input that a problem's text is about. A form shows its label in its place.</summary>
internal sealed record InputPath(string Path)
{
    public static Phrase Mention(string path) => new(path, path) { Meaning = new InputPath(path) };
}
