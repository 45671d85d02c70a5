using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>
/// Gives a variant the entries of the one that it is based on. They are the very same entries, so a scenario or a draw that
/// moves an input moves it in both.
/// </summary>
internal static class Inheritance
{
    /// <summary>They tell what a variant is in the study, not what it is made of.</summary>
    private static readonly Field[] NeverInherited = [VariantKeys.Title, VariantKeys.Candidate, VariantKeys.BasedOn, VariantKeys.Without];

    public static void Apply(Entry variants)
    {
        foreach (var (index, variant) in variants.Items.Index())
        {
            if (variant[VariantKeys.BasedOn] is not { IsSound: true } named)
            {
                continue;
            }

            Entry[] earlier = [.. variants.Items.Take(index)];
            if (Array.Find(earlier, other => KeyText.Same(other.Name, named.Text)) is { } parent)
            {
                Inherit(variant, parent);
            }
            else
            {
                named.Refuse(Unknown(named, earlier, isListed: variants.Items.Any(other => KeyText.Same(other.Name, named.Text))));

                // Its sources may have been meant to come from there, so their lack is no second error.
                var sources = variant[VariantKeys.Sources];
                sources.IsBroken |= !sources.IsGiven;
                variant.Items = [.. variant.Items.Union([sources])];
            }
        }
    }

    public static string[] PathsTakenOver(Entry variant) =>
        [
            .. variant
                .Items.SelectMany(item => item.Form is NamedShape ? item.Items : [item])
                .Select(item => item.Path)
                .Where(path => !KeyText.Leads(variant.Path, path)),
        ];

    private static void Inherit(Entry variant, Entry parent)
    {
        var without = variant[VariantKeys.Without].Items;
        Entry[] named = [.. parent.Items.Where(item => item.Form is NamedShape).SelectMany(group => group.Items)];
        foreach (var name in without.Where(name => !named.Any(item => KeyText.Same(item.Name, name.Text))))
        {
            name.Refuse(
                new Phrase("names {0}, which {1} does not have; {2}", "wskazuje {0}, a wariant {1} tego nie ma; {2}").With(
                    Spelling.Quote(name.Text),
                    parent.Name,
                    Spelling.Remedy(name.Text, named.Select(item => item.Name))
                )
            );
        }

        List<Entry> items = [.. variant.Items];
        foreach (var item in parent.Items.Where(item => !NeverInherited.Contains(item.Field)))
        {
            var own = items.Find(other => other.Field == item.Field);
            if (item.Form is NamedShape)
            {
                own ??= new(variant.Reading, item.Field, item.Name, variant.PathOf(item.Name), variant.Place, item.Node)
                {
                    Form = item.Form,
                };
                var gone = without.Select(name => name.Text).Concat(own.Items.Select(replacing => replacing.Name)).ToArray();
                Entry[] kept = [.. item.Items.Where(inherited => !gone.Any(name => KeyText.Same(name, inherited.Name)))];
                RefuseOptional(variant, kept);
                RefusePartial(own, item);
                own.Items = [.. kept, .. own.Items];
            }

            if (!items.Contains(own ?? item))
            {
                items.Add(own ?? item);
            }
        }

        variant.Items = items;
    }

    private static Phrase Unknown(Entry named, Entry[] earlier, bool isListed) =>
        isListed || earlier.Length == 0
            ? new Phrase(
                "names {0}, which does not stand above this variant; name one that does, or move it up",
                "wskazuje {0}, a taki wariant nie stoi wyżej; wskaż jeden z wcześniejszych albo przenieś go wyżej"
            ).With(Spelling.Quote(named.Text))
            : new Phrase("names {0}, which is not among the variants; {1}", "wskazuje {0}, a takiego wariantu nie ma; {1}").With(
                Spelling.Quote(named.Text),
                Spelling.Remedy(named.Text, earlier.Select(other => other.Name))
            );

    /// <summary>A source with the name of one that would be taken over replaces it whole, so a single key of it makes no source.</summary>
    private static void RefusePartial(Entry own, Entry inherited)
    {
        foreach (var source in own.Items.Where(source => own.Field == VariantKeys.Sources && !source[SourceKeys.Type].IsGiven))
        {
            if (inherited.Items.FirstOrDefault(other => KeyText.Same(other.Name, source.Name)) is { } replaced)
            {
                source.Reading.Withdraw(source.PathOf(SourceKeys.Type.Key));
                source.Refuse(
                    new Phrase(
                        "replaces {0} whole; write all its keys here, or change it there for both variants",
                        "zastępuje {0} w całości; wpisz tu wszystkie jego klucze albo zmień je tam, dla obu wariantów"
                    ).With(replaced.Path)
                );
            }
        }
    }

    /// <summary>One entry cannot be taken in one variant and left out in the other.</summary>
    private static void RefuseOptional(Entry variant, Entry[] inherited)
    {
        if (Array.Find(inherited, item => item.Items.Any(key => key.Field == FinanceKeys.Optional && key.Flag)) is { } optional)
        {
            variant[VariantKeys.BasedOn]
                .Refuse(
                    Phrase
                        .WithKeys(
                            "would take over {0}, which is optional; name it in `without`, or write it again in this variant",
                            "przejęłoby element opcjonalny {0}; wpisz go w `without` albo opisz ponownie w tym wariancie"
                        )
                        .With(optional.Name)
                );
        }
    }
}
