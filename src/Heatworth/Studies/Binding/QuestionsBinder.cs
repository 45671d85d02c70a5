using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Chp;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Binds scenarios, risk and sizing.</summary>
internal sealed class QuestionsBinder(MapNode root, Entry top)
{
    private readonly BorrowedValues borrowed = new(root, top.Reading);

    public Questions Bind() =>
        new()
        {
            Scenarios = [.. Counted(top[DecisionKeys.Scenarios], Limits.Scenarios).Select(BindScenario)],
            Uncertainty = top[DecisionKeys.Uncertain] is { IsGiven: true } uncertain ? BindUncertainty(uncertain) : null,
            Sizing = [.. Counted(top[DecisionKeys.Optimize], Limits.OptimisedInputs).Select(BindRange).OfType<SizingRange>()],
        };

    private static IReadOnlyList<Entry> Counted(Entry all, int most)
    {
        if (all.IsSound && (all.Items.Count == 0 || all.Items.Count > most))
        {
            all.Refuse(new Phrase("has {0} entries; give from 1 to {1}", "ma pozycji: {0}; podaj od 1 do {1}").With(all.Items.Count, most));
        }

        return all.IsBroken ? [] : all.Items;
    }

    private Scenario BindScenario(Entry entry)
    {
        Change[] changes = [.. entry.Items.Where(item => item.IsSound).Select(item => new Change(item.Name, item.Node, item.Place))];
        borrowed.Try(changes);
        return new(entry.Name, changes);
    }

    private SizingRange? BindRange(Entry entry)
    {
        if (borrowed.Numbers(entry.Name, entry, count: 2, anchor: 1) is not (var anchor, [var least, var most]))
        {
            return null;
        }

        if (least >= most)
        {
            entry.Refuse(new("does not rise; write [least, most]", "nie rośnie; wpisz [najmniej, najwięcej]"));
        }

        WarnOfLostDetail(entry, anchor);
        WarnOfChpRatio(entry, anchor);
        return new(anchor, least, most);
    }

    private Uncertainty BindUncertainty(Entry entry)
    {
        var ranges = entry[DecisionKeys.LibraryRanges];
        var why = Phrase.WithKeys("`library` is not true", "nie wybrano `library`");
        var given = Counted(ranges.Flag ? entry[DecisionKeys.Inputs] : entry.Need(DecisionKeys.Inputs, why), Limits.UncertainInputs);
        var draws = entry[DecisionKeys.Draws];
        Uncertainty own = new(
            [.. given.Select(BindInput).OfType<UncertainInput>()],
            Correlations.Mixing(entry[DecisionKeys.Correlations], [.. given.Select(input => input.Name)]),
            draws.IsGiven ? draws.Whole : null,
            entry[DecisionKeys.Seed].Whole,
            draws.Place
        );
        return ranges.Flag ? LibraryRanges.Add(own, ranges, top) : own;
    }

    private UncertainInput? BindInput(Entry entry)
    {
        Field[] keys = [DecisionKeys.Uniform, DecisionKeys.Triangular, DecisionKeys.Normal, DecisionKeys.LogNormal];
        var index = Array.FindIndex(keys, key => entry[key].IsGiven);
        if (index < 0)
        {
            entry.Refuse(
                new Phrase("has no distribution; write {0}", "nie ma rozkładu; wpisz {0}").With(Phrase.OneOf(keys.Select(key => key.Key)))
            );
            return null;
        }

        var (distribution, list) = ((Distribution)index, entry[keys[index]]);
        var isBounded = distribution is Distribution.Uniform or Distribution.Triangular;
        // The anchor is a value above zero where there is one, so that its unit is the one meant.
        if (
            borrowed.Numbers(entry.Name, list, distribution == Distribution.Triangular ? 3 : 2, isBounded ? 1 : 0, isBounded ? -1 : 1)
            is not var (anchor, values)
        )
        {
            return null;
        }

        if (isBounded ? !values.SequenceEqual(values.Order()) : distribution == Distribution.LogNormal && values[0] <= 0)
        {
            list.Refuse(
                isBounded
                    ? new Phrase("does not rise; write {0}", "nie rośnie; wpisz {0}").With(list.Field.Help)
                    : Phrase.WithKeys(
                        "needs a mean above zero; use normal for a value that may be negative",
                        "wymaga średniej powyżej zera; dla wartości, która może być ujemna, użyj `normal`"
                    )
            );
        }

        WarnOfLostDetail(entry, anchor);
        return new(anchor, distribution, values);
    }

    /// <summary>One number stands in for a file, a tariff, a curve or a list, and the figures then differ for that reason alone.</summary>
    private void WarnOfLostDetail(Entry entry, Change anchor)
    {
        Setting[] parts =
        [
            .. top.Reading.Settings.Where(setting => setting.Path.Length > anchor.Path.Length && KeyText.Leads(anchor.Path, setting.Path)),
        ];
        if (parts.Length > 1)
        {
            var part = Array.Find(parts, setting => setting is { Input: not null, List: null });
            entry.Warn(
                new Phrase(
                    "puts one level value in place of all that the study gives there; to keep the rest, ",
                    "zastępuje jedną stałą wartością wszystko, co analiza tam podaje; aby zachować resztę, "
                )
                    + (
                        (Array.Find(parts, setting => setting.Field == PriceKeys.Factor) ?? part) is { Path: var path }
                            ? new Phrase("name a part, such as {0}", "wskaż część, np. {0}").With(path)
                            : Phrase.WithKeys("use scenarios", "użyj `scenarios`")
                    )
            );
        }
    }

    private void WarnOfChpRatio(Entry entry, Change anchor)
    {
        var source = anchor.Path[..(anchor.Path.LastIndexOf('.') + 1)];
        bool Names(string path, Field field) => KeyText.Same(path, source + field.Key);
        if (
            (Names(anchor.Path, TechnologyKeys.Capacity) || Names(anchor.Path, ChpKeys.ElectricPower))
            && top.Reading.Settings.Any(setting => Names(setting.Path, ChpKeys.ElectricPower))
        )
        {
            entry.Warn(
                Phrase.WithKeys(
                    "moves apart from the CHP's other capacity, so its ratio of power to heat changes; "
                        + "to keep it, give `power_to_heat` in place of `power`",
                    "zmienia się niezależnie od drugiej mocy kogeneracji, więc zmienia się stosunek mocy elektrycznej do cieplnej; "
                        + "aby go zachować, podaj `power_to_heat` zamiast `power`"
                )
            );
        }
    }
}
