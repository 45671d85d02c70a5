using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using Heatworth.Web.Editor;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Dialogs;

/// <summary>Asks for the name of something that is added, copied or renamed, and for what it is.</summary>
public sealed class NameDialog : Dialog
{
    private readonly Action<string, Offer?> take;

    /// <param name="take">Gets the name, which may be empty if an offer is taken, and that offer.</param>
    internal NameDialog(Phrase title, NamedShape names, string proposed, Action<string, Offer?> take) =>
        (Title, Label, Name, this.take) = (title, FormWords.NameLabel(names), proposed, take);

    internal Phrase Title { get; }

    internal Phrase Label { get; }

    internal string Name { get; set; }

    internal string OfferId { get; set; } = "";

    /// <summary>The names to choose from; null where any will do.</summary>
    internal IReadOnlyList<(string Value, Phrase Text)>? Choices { get; init; }

    internal IReadOnlyList<Offer> Offers { get; init; } = [];

    internal Offer? Offer => Offers.FirstOrDefault(offer => offer.Id == OfferId) ?? Offers.ElementAtOrDefault(0);

    internal void Confirm() =>
        take(
            Nodes.Text(Name).Text is var plain && plain != "<<" && (plain.Length > 0 || Offer is not null)
                ? plain
                : throw new InputException(new Place(""), new Phrase("the name is empty; write one", "nazwa jest pusta; wpisz ją")),
            Offer
        );
}
