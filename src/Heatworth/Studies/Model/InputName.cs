using Heatworth.Carriers;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Studies.Model;

/// <summary>A path of the study in a reader's words.</summary>
/// <param name="Owners">The titles of the things on the way to it, such as a variant and its source.</param>
/// <param name="Labels">Of the first and the last key after those.</param>
/// <param name="Items">Any years, names and positions after the last key.</param>
internal sealed record InputName(IReadOnlyList<string> Owners, IReadOnlyList<Phrase> Labels, IReadOnlyList<string> Items)
{
    private static readonly Phrase[] PricesOfHours = [PriceKeys.Default.Label, PriceKeys.PeriodPrice.Label, PriceKeys.Zones.Label];

    /// <summary>As in "loan: rate".</summary>
    public Phrase Label => Phrase.Join(": ", Labels) + Bracketed(Items);

    /// <summary>As in "loan: rate (Hybrid, heat pump)"; for a thing itself, its title and whose it is.</summary>
    public Phrase Full =>
        Labels.Count == 0 && Owners.Count > 0
            ? Phrase.Verbatim(Owners[^1] + Bracketed([.. Owners.SkipLast(1)]))
            : Phrase.Join(": ", Labels) + Bracketed([.. Owners, .. Items]);

    public static InputName Of(StudyModel study, string path)
    {
        var titled = Titled(study).Where(thing => KeyText.Leads(thing.Path, path)).OrderBy(thing => thing.Path.Length).ToList();
        var (labels, items) = (new List<Phrase>(), new List<string>());
        var (shape, length) = ((Shape)StudyKeys.Top, -1);
        foreach (var segment in path.Split('.'))
        {
            length += segment.Length + 1;
            var field = shape.Forms.OfType<GroupShape>().Select(group => group.Find(segment)).FirstOrDefault(found => found is not null);
            shape = field?.Shape ?? ItemOf(shape) ?? shape;
            if (titled.Count > 0 && length <= titled[^1].Path.Length)
            {
                continue;
            }

            if (field is null)
            {
                items.Add(KeyText.Spaced(segment));
            }
            else
            {
                labels.Add(field.Label);
            }
        }

        // "Demand" says nothing that the labels of its keys do not, nor does "price" before the price of some hours.
        var isOfHours = labels is [var first, .., var last] && first == CarrierKeys.Price.Label && PricesOfHours.Contains(last);
        var skipped = isOfHours || (labels.Count > 1 && KeyText.Leads("demand", path)) ? 1 : 0;
        Phrase[] told = [.. labels.Skip(skipped).Distinct()];
        return new([.. titled.Select(thing => thing.Title).Distinct()], told.Length > 2 ? [told[0], told[^1]] : told, items);
    }

    private static Shape? ItemOf(Shape shape) =>
        shape.Forms.Select(form => (form as NamedShape)?.Item ?? (form as ListShape)?.Item).FirstOrDefault(item => item is not null);

    private static string Bracketed(IReadOnlyList<string> names) => names.Count == 0 ? "" : $" ({string.Join(", ", names)})";

    private static IEnumerable<(string Path, string Title)> Titled(StudyModel study) =>
        [
            .. study.Carriers.Select(carrier => (carrier.Scope.Path, carrier.Title)),
            .. study.Variants.Select(variant => (variant.Scope.Path, variant.Caption)),
            .. study
                .Variants.SelectMany(variant => variant.Assets.Concat(variant.LeftOut))
                .Select(asset => (asset.Scope.Path, asset.Title)),
            .. study.Variants.SelectMany(variant => variant.Grants).Select(grant => (grant.Scope.Path, grant.Title)),
        ];
}
