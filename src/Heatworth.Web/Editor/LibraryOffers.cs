using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Measures;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Presets;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>One of the things that "Add" offers, filled in.</summary>
/// <param name="Name">What it is called unless the user names it.</param>
/// <param name="Add">Writes it under a name.</param>
internal sealed record Offer(string Id, Phrase Group, Phrase Title, string Name, Action<StudyText, string> Add);

/// <summary>What can be added to a study's carriers, variants, sources and measures.</summary>
internal sealed class LibraryOffers(FormContext context, Slot holder)
{
    private static readonly Phrase Blank = new("To fill in yourself", "Do samodzielnego wypełnienia");

    private readonly Outfitter known = new(new(context.Study.Draft.Text, context.Tab.Language));

    /// <summary>The likeliest first; empty for anything else.</summary>
    public IReadOnlyList<Offer> All =>
        holder.Field == StudyKeys.Carriers ? [.. Carriers(), Empty("carrier", new("Another carrier", "Inny nośnik"), Nodes.Map())]
        : holder.Field == StudyKeys.Variants ? [Empty("variant", new("An empty variant", "Pusty wariant"), Nodes.Map()), .. Successors()]
        : holder.Field == VariantKeys.Sources ? [.. Assets(Shelf.Technologies), .. Types()]
        : holder.Field == MeasureKeys.Measures ?
        [
            .. Assets(Shelf.Measures),
            Empty("measure", new("Another measure", "Inne usprawnienie"), Nodes.Map()),
        ]
        : [];

    private Offer Empty(string id, Phrase title, MapNode keys) => new(id, Blank, title, id, (study, name) => Put(study, name, keys));

    /// <summary>By its slot, since a name of the user's may hold dots.</summary>
    private void Put(StudyText study, string name, MapNode keys) =>
        study.Change(tree => NamedEdits.Add(tree, holder, (NamedShape)holder.Shape, name, keys));

    private IEnumerable<Offer> Types() =>
        SourceKeys
            .TypeNames.Where(type => type is not ("store" or "pv" or "battery" or "solar") || context.Kind == StudyKinds.Hourly)
            .Select(type => Empty(type, Figures.Capital(FormWords.Choice(type)), Nodes.Map((SourceKeys.Type.Key, Nodes.Text(type)))));

    private IEnumerable<Offer> Successors() =>
        holder.Children(holder.Shape).Select(earlier => new Offer(
            $"after {earlier.Key}",
            new("All that another variant has, and more", "Wszystko z innego wariantu i coś więcej"),
            context.LabelOf(earlier),
            "variant",
            (study, name) => Put(study, name, Nodes.Map((VariantKeys.BasedOn.Key, Nodes.Text(earlier.Key))))
        ));

    private IEnumerable<Offer> Carriers()
    {
        Offer Of(string id, Phrase group, Phrase title, string name, Func<Outfitter, MapNode> keys) =>
            new(id, group, title, name, (study, chosen) => Assume(study, chosen, keys(new(study))));
        var (tariffs, fuels) = (new Phrase("Tariffs", "Taryfy"), new Phrase("Fuels", "Paliwa"));
        return known
            .Tariffs.Select(
                tariff => Of($"tariff {tariff.Name}", tariffs, tariff.Title, tariff.Name, outfitter => outfitter.Carrier(tariff))
            )
            .Concat(
                known.Entries(Shelf.Fuels).Select(fuel => Of(fuel.Name, fuels, fuel.Title, fuel.Name, outfitter => outfitter.Carrier(fuel)))
            );
    }

    private IEnumerable<Offer> Assets(Shelf shelf)
    {
        const double NetworkKw = 1500;
        var model = context.Progress.Result?.Appraisal.Outcome.Study;
        var needs = model is null
            ? new SiteNeeds(10, 20_000, 0)
            : SiteNeeds.Of(model, model.Variants.FirstOrDefault(variant => variant.Name == holder.Parent!.Key));
        Phrase Group(LibraryEntry entry) =>
            entry.Shelf == Shelf.Measures ? new("From the library", "Z biblioteki")
            : entry.IsExisting ? new("What stands already", "Urządzenia istniejące")
            : entry.IsForNetworks ? new("For a network", "Dla sieci ciepłowniczej")
            : new("For a building", "Dla budynku");
        void Add(LibraryEntry entry, StudyText study, string name)
        {
            foreach (var (index, (own, keys)) in new Outfitter(study).Assets(entry, needs).ToList().Index())
            {
                Assume(study, index == 0 ? name : NamedEdits.Suggest(study.At(holder.Path)!, own), keys);
            }
        }

        return known
            .Entries(shelf)
            .OrderBy(entry => (entry.IsExisting, entry.IsForNetworks != needs.Peak >= NetworkKw))
            .Select(entry => new Offer(entry.Name, Group(entry), entry.Title, entry.Name, (study, name) => Add(entry, study, name)));
    }

    private void Assume(StudyText study, string name, MapNode keys)
    {
        Put(study, name, keys);
        study.Mark($"{holder.Path}.{name}");
    }
}
