using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Makes a triangular input of each figure from the library that has a range.</summary>
internal static class LibraryRanges
{
    public static Uncertainty Add(Uncertainty own, Entry asker, Entry sizing)
    {
        string[] taken = [.. own.Inputs.Select(input => input.Anchor.Path), .. sizing.Items.Select(range => range.Name)];
        Setting[] ranged =
        [
            .. asker.Reading.Settings.Where(setting =>
                setting is { Input: not null, Provenance.Range: not null }
                && !Array.Exists(taken, path => KeyText.Leads(path, setting.Path))
            ),
        ];
        if (ranged.Length == 0 && own.Inputs.Count == 0 && asker.Reading.Errors.Count == 0)
        {
            asker.Refuse(
                Phrase.WithKeys(
                    "has nothing to draw, as no figure with a range comes from the library; list your own under `inputs`",
                    "nie ma czego losować, bo żadna wartość z zakresem nie pochodzi z biblioteki; wpisz własne w `inputs`"
                )
            );
        }

        // One entry is as dear in every variant, or variants that share it would differ by chance.
        double[] Row(Setting setting, int index)
        {
            var first = Array.FindIndex(
                ranged,
                other => other.Provenance!.Entry == setting.Provenance!.Entry && other.Field == setting.Field
            );
            var row = new double[own.Inputs.Count + index + 1];
            row[own.Inputs.Count + first] = 1;
            return row;
        }

        return own with { Inputs = [.. own.Inputs, .. ranged.Select(InputOf)], Mixing = [.. own.Mixing, .. ranged.Select(Row)] };
    }

    private static UncertainInput InputOf(Setting setting)
    {
        var (value, (low, high)) = (setting.Input!.Written, setting.Provenance!.Range!.Value);
        var anchor = new Scalar(setting.Text, setting.Place) { IsExact = true, Provenance = setting.Provenance };
        return new(new(setting.Path, anchor, setting.Place), Distribution.Triangular, [value * low, value, value * high]);
    }
}
