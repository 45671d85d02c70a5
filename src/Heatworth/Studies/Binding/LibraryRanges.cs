using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Makes a triangular input of each figure from the library that has a range, and of each fuel's price.</summary>
internal static class LibraryRanges
{
    public static Uncertainty Add(Uncertainty own, Entry asker, Entry top)
    {
        string[] taken =
        [
            .. own.Inputs.Select(input => input.Anchor.Path),
            .. top[DecisionKeys.Optimize].Items.Select(range => range.Name),
        ];
        var filled = asker.Reading.Settings.Where(setting => setting is { Input: not null, Provenance.Range: not null });
        Ranged[] all =
        [
            .. filled
                .Select(setting => new Ranged(setting, setting.Provenance!))
                .Concat(top[StudyKeys.Carriers].Items.SelectMany(carrier => OwnPrice(carrier, top, taken)))
                .Where(ranged => !Array.Exists(taken, path => KeyText.Leads(path, ranged.Setting.Path))),
        ];
        if (all.Length == 0 && own.Inputs.Count == 0 && asker.Reading.Errors.Count == 0)
        {
            asker.Refuse(
                Phrase.WithKeys(
                    "has nothing to draw, as no figure with a range comes from the library; list your own under `inputs`",
                    "nie ma czego losować, bo żadna wartość z zakresem nie pochodzi z biblioteki; wpisz własne w `inputs`"
                )
            );
        }

        // One entry is as dear in every variant, or variants that share it would differ by chance.
        double[] Row(Ranged ranged, int index)
        {
            var row = new double[own.Inputs.Count + index + 1];
            row[own.Inputs.Count + Array.FindIndex(all, other => other.Kin == ranged.Kin)] = 1;
            return row;
        }

        return own with { Inputs = [.. own.Inputs, .. all.Select(InputOf)], Mixing = [.. own.Mixing, .. all.Select(Row)] };
    }

    /// <summary>An invoice tells today's price, and nothing of the years to come. A fuel that is left out would seem safe.</summary>
    private static IEnumerable<Ranged> OwnPrice(Entry carrier, Entry top, string[] taken)
    {
        var price = carrier[CarrierKeys.Price];
        var figures = Edition.First.Find(Shelf.Fuels, carrier[LibraryKeys.Fuel].Text)?.Listed(LibraryFilling.CountryOf((MapNode)top.Node!));
        if (price.Node?.Provenance is { IsAssumed: true } || Array.Exists(taken, path => KeyText.Leads(price.Path, path)))
        {
            return [];
        }

        var path = price.Form == PriceKeys.Series ? price.PathOf(PriceKeys.Factor.Key) : price.Path;
        if (
            figures?.FirstOrDefault(figure => figure.Path == CarrierKeys.Price.Key) is { } usual
            && carrier.Reading.Settings.Find(setting => setting.Path == path && setting.Input is { Written: > 0 }) is { } setting
        )
        {
            return [new(setting, usual.Provenance)];
        }

        price.Warn(
            Phrase.WithKeys(
                "is not drawn, as it is no single price of a `fuel` from the library, so it seems safer than it is; list it under `inputs`",
                "nie jest losowana, bo nie jest pojedynczą ceną paliwa (`fuel`) z biblioteki, więc wydaje się pewna; dopisz ją w `inputs`"
            )
        );
        return [];
    }

    private static UncertainInput InputOf(Ranged ranged)
    {
        var (setting, (low, high)) = (ranged.Setting, ranged.From.Range!.Value);
        var (value, anchor) = (setting.Input!.Written, Say.Plain(setting.Input.Written) + " " + setting.Input.Unit.Symbol);
        var node = new Scalar(anchor.Trim(), setting.Place) { IsExact = true, Provenance = setting.Provenance };
        return new(new(setting.Path, node, setting.Place), Distribution.Triangular, [value * low, value, value * high]);
    }

    private sealed record Ranged(Setting Setting, Provenance From)
    {
        /// <summary>What it moves together with.</summary>
        public (string, Field) Kin => (From.Entry, Setting.Field == PriceKeys.Factor ? CarrierKeys.Price : Setting.Field);
    }
}
