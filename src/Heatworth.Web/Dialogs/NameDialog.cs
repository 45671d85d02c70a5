using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Dialogs;

/// <summary>Asks for the name of something that is added, copied or renamed.</summary>
public sealed class NameDialog : Dialog
{
    private readonly Action<string, string> take;

    /// <param name="take">Gets the name and, for a new source, its type.</param>
    internal NameDialog(Phrase title, NamedShape names, string proposed, Action<string, string> take) =>
        (Title, Label, Name, this.take) = (title, FormWords.NameLabel(names), proposed, take);

    internal Phrase Title { get; }

    internal Phrase Label { get; }

    internal string Name { get; set; }

    internal string Type { get; set; } = SourceKeys.TypeNames[0];

    /// <summary>The names to choose from; null where any will do.</summary>
    internal IReadOnlyList<(string Value, Phrase Text)>? Choices { get; init; }

    internal IReadOnlyList<string> Types { get; init; } = [];

    internal void Confirm() =>
        take(
            Nodes.Text(Name).Text is { Length: > 0 } plain and not "<<"
                ? plain
                : throw new InputException(new Place(""), new Phrase("the name is empty; write one", "nazwa jest pusta; wpisz ją")),
            Type
        );
}
