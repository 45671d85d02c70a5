using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Reads values that are written for another input, by trying them in the study.</summary>
internal sealed class BorrowedValues(MapNode root, StudyReading reading)
{
    public static MapNode WithoutQuestions(MapNode root) =>
        new([.. root.Pairs.Where(pair => !DecisionKeys.IsQuestion(pair.Key))], root.Place);

    /// <summary>The number that a path names: its own, or the main one of its group.</summary>
    public static Setting? SettingAt(StudyModel model, string path) =>
        model.Settings.FirstOrDefault(setting => setting.Number is not null && KeyText.Same(setting.Path, KeyText.Dotted(path)));

    /// <summary>The study with these changes; null, with its errors told, if they cannot be made.</summary>
    public StudyModel? Try(IEnumerable<Change> changes)
    {
        try
        {
            var tree = changes.Aggregate(WithoutQuestions(root), (edited, change) =>
                DecisionKeys.IsQuestion(change.Path)
                    ? throw new InputException([
                        StudyReading.About(
                            change.Place,
                            change.Path,
                            new(
                                "is not an input of the calculation; name a price, a size or a rate",
                                "nie jest daną do obliczeń; wskaż cenę, wielkość albo stopę"
                            )
                        ),
                    ])
                    : StudyTree.Set(edited, change.Path, change.Value, change.Place)
            );
            var model = StudyBinder.Bind(tree, reading.Series, isTrial: true);
            // What is said of other places follows from the trial value, and the study's own warnings are told already.
            reading.Warnings.AddRange(
                model
                    .Warnings.Where(warning =>
                        changes.Any(change => change.Place.File == warning.Place.File && change.Place.Line == warning.Place.Line)
                    )
                    .Except(reading.Warnings)
            );
            return model;
        }
        catch (InputException refusal)
        {
            foreach (var problem in refusal.Problems.Except(reading.Errors).ToList())
            {
                reading.Add(problem);
            }

            return null;
        }
    }

    /// <summary>A list of numbers for the input at a path, all in the unit of the one that anchors it.</summary>
    /// <param name="spread">The index of a value that is a deviation, which need not be a possible value itself.</param>
    public (Change Anchor, double[] Values)? Numbers(string path, Entry list, int count, int anchor, int spread = -1)
    {
        if (list.IsSound && (list.Items.Count != count || list.Items.Any(item => item.Node is not Scalar)))
        {
            list.Refuse(
                new Phrase(
                    "must be a list of {0} single values, with decimal points or in quotes; write {1}",
                    "musi być listą {0} pojedynczych wartości, z kropką dziesiętną albo w cudzysłowie; wpisz {1}"
                ).With(count, list.Field == DecisionKeys.Optimize ? DecisionKeys.Uniform.Help : list.Field.Help)
            );
        }

        var change = list.IsWhollySound() ? new Change(KeyText.Dotted(path), list.Items[anchor].Node, list.Items[anchor].Place) : null;
        if (change is null || Try([change]) is not { } model)
        {
            return null;
        }

        if (SettingAt(model, path) is not { Number: { } first } setting)
        {
            list.Refuse(
                new(
                    "is not a number of the study; name one, such as carriers.gas.price",
                    "nie jest liczbą z analizy; wskaż liczbę, np. carriers.gas.price"
                )
            );
            return null;
        }

        var perUnit = first.Input.Unit.Scale * Exchange.RateOf(first.Input.Unit.Currency, list).Peek;
        double[] values =
        [
            .. list.Items.Select(
                (item, i) =>
                    i == anchor
                        ? first.Input.Written
                        : Read(item, setting.Field, i == spread ? Spread(first.QuantityKind) : first.QuantityKind) / perUnit
            ),
        ];
        return Array.TrueForAll(values, double.IsFinite) ? (change, values) : null;
    }

    private static QuantityKind Spread(QuantityKind kind) =>
        kind with
        {
            Range = Interval.NotNegative,
            Plausible = null,
            Bare = kind.Bare == Bare.Whole ? Bare.Number : kind.Bare,
            Example = kind.Dimension == Dimension.Temperature ? "2 K" : kind.Example,
        };

    private double Read(Entry item, Field target, QuantityKind kind) =>
        QuantityReader
            .Read(
                new(reading, target, item.Name, item.Path, item.Place, item.Node) { Text = ((Scalar)item.Node!).Text },
                QuantityKinds.One(kind),
                (Scalar)item.Node
            )
            ?.Value.Peek
        ?? double.NaN;
}
