using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Finance;

internal static class GrantBinder
{
    /// <param name="assets">All that the variant lists, taken or not.</param>
    public static IReadOnlyList<Grant> Bind(Entry all, Scope variant, IReadOnlyList<Asset> assets, Terms terms)
    {
        Grant[] grants = [.. all.Items.Select(entry => Bind(entry, variant.Under("grants", entry.Name), assets, terms.Years))];
        if (grants.Length > 0 && all.Reading.Errors.Count == 0)
        {
            RequireWithinOutlays(all, grants, assets);
        }

        return grants;
    }

    private static Grant Bind(Entry entry, Scope scope, IReadOnlyList<Asset> assets, int years)
    {
        var (covers, year) = (entry[GrantKeys.Covers], entry[GrantKeys.Year]);
        if (year.IsSound && year.Whole > years)
        {
            year.Refuse(
                new Phrase(
                    "is after the study's last year; write at most {0}",
                    "wypada po ostatnim roku analizy; wpisz najwyżej {0}"
                ).With(years)
            );
        }

        // One that is taken over was checked in its own variant, and here covers whatever is left.
        var isOwn = KeyText.Same(entry.Path, scope.Path);
        var covered = covers.IsGiven ? covers.Items.Select(item => NameOf(item, assets, isOwn)).OfType<string>().ToHashSet() : null;
        var coversNothing = !assets.Any(asset => asset.Investment.Stages.Count > 0 && covered?.Contains(asset.Name) != false);
        if (isOwn && entry.IsWhollySound() && coversNothing)
        {
            entry.Warn(
                Phrase.WithKeys(
                    "comes to nothing, as nothing that it covers has an `investment`; add one, or remove the grant",
                    "wynosi zero, bo nic, co obejmuje, nie ma `investment`; dodaj nakłady albo usuń dofinansowanie"
                )
            );
        }

        return new(entry.Name, scope, entry[GrantKeys.GrantShare].Amount, covered)
        {
            Title = entry[FinanceKeys.Title] is { Text.Length: > 0 } title ? title.Text : KeyText.Spaced(entry.Name),
            Place = entry.Place,
            CostCap = entry[GrantKeys.CostCap].Optional,
            Cap = entry[FinanceKeys.SubsidyCap].Optional,
            Year = year.IsSound ? year.Whole : null,
            IsAfterGrants = entry[GrantKeys.AfterGrants].Flag,
        };
    }

    private static string? NameOf(Entry item, IReadOnlyList<Asset> assets, bool mustExist)
    {
        var name = assets.FirstOrDefault(asset => KeyText.Same(asset.Name, item.Text))?.Name;
        if (name is null && mustExist)
        {
            item.Refuse(
                new Phrase(
                    "names {0}, which is no source or measure of this variant; {1}",
                    "wskazuje {0}, a ten wariant nie ma takiego źródła ani usprawnienia; {1}"
                ).With(Spelling.Quote(item.Text), Spelling.Remedy(item.Text, assets.Select(asset => asset.Name)))
            );
        }

        return name;
    }

    private static void RequireWithinOutlays(Entry all, Grant[] grants, IReadOnlyList<Asset> assets)
    {
        // A relief is shared by outlay, so it may pass what is left of one asset although it is within the whole.
        var awards = new GrantAwards(grants.Where(grant => !grant.IsAfterGrants), assets);
        foreach (var asset in assets.Where(asset => awards.PartOf(asset) != Formula.Zero))
        {
            var left = awards.LeftOf(asset);
            all.Require(left + (1e-9 * asset.Investment.Total), () =>
                new Phrase(
                    "pay {1} more for {0}, with its subsidy, than it costs; lower their shares, or let fewer of them cover it",
                    "dają na {0}, wraz z dotacją, o {1} więcej, niż wynoszą nakłady; zmniejsz udziały albo zawęź ich zakres"
                ).With(asset.Name, Say.Money(-left.Peek, all.Reading.Currency ?? ""))
            );
        }
    }
}
