using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>One reply that a first study asks for.</summary>
/// <param name="Id">Its key in the address.</param>
internal abstract record Question(string Id, Phrase Label)
{
    /// <summary>The input of the study whose errors are told beside it.</summary>
    public string? Path { get; init; }
}

/// <param name="Unit">Of a bare number.</param>
internal sealed record NumberQuestion(string Id, Phrase Label, string Unit) : Question(Id, Label)
{
    public bool IsNeeded { get; init; }
}

/// <param name="Choices">The first holds until another is chosen.</param>
internal sealed record ChoiceQuestion(string Id, Phrase Label, IReadOnlyList<(string Value, Phrase Text)> Choices) : Question(Id, Label);

/// <param name="Usual">The values that are ticked at first.</param>
internal sealed record TickQuestion(string Id, IReadOnlyList<(string Value, Phrase Text)> Choices, params string[] Usual)
    : Question(Id, Phrase.Empty)
{
    public bool IsNeeded { get; init; }
}

internal sealed record QuestionGroup(Phrase Heading, IReadOnlyList<Question> Questions, Phrase? Help = null);
