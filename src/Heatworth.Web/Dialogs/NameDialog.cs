using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using Heatworth.Reports.Html;
using Heatworth.Studies.Keys;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Dialogs;

/// <summary>Asks for the name of something that is added, copied or renamed.</summary>
/// <param name="take">Gets the name and, for a new source, its type.</param>
internal sealed class NameDialog(Phrase title, NamedShape names, string proposed, Action<string, string> take) : Dialog
{
    private string name = proposed;
    private string type = SourceKeys.TypeNames[0];

    /// <summary>The names to choose from; null where any will do.</summary>
    public IReadOnlyList<(string Value, Phrase Text)>? Choices { get; init; }

    public IReadOnlyList<string> Types { get; init; } = [];

    protected override Phrase Title => title;

    protected override Phrase Confirmation => Phrase.Verbatim("OK");

    protected override void WriteBody(Elements html, Tab tab) =>
        html.Part(_ =>
                _ = Choices is null
                    ? html.LabelledBox("name", FormWords.KeyName(names), name, typed => name = typed)
                    : html.LabelledSelect("name", FormWords.KeyName(names), name, Choices, chosen => name = chosen)
            )
            .If(Types.Count > 0, _ =>
                html.LabelledSelect("type", new("Type", "Rodzaj"), type, Types.Select(known => (known, FormWords.Choice(known))), chosen =>
                    type = chosen
                )
            );

    protected override void Confirm(Tab tab) =>
        take(
            Nodes.Text(name).Text is { Length: > 0 } plain and not "<<"
                ? plain
                : throw new InputException(new Place(""), new Phrase("the name is empty; write one", "nazwa jest pusta; wpisz ją")),
            type
        );
}
