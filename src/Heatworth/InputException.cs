using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth;

/// <summary>A study or a file cannot be used as it is. The message has a line for each error.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Problem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    internal InputException(Place place, Phrase text, string path = "")
        : this([new Problem(place, text, path)]) { }

    internal InputException(ProblemKind kind, Place place, Phrase text, string path = "")
        : this([new Problem(kind, place, text, path)]) { }

    /// <summary>Every error, as <c>file:line:column: what is wrong; what to write instead</c>.</summary>
    public IReadOnlyList<string> Errors => [.. Problems.Select(problem => problem.ToString())];

    /// <summary>The same errors, each with its kind, path and place.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
