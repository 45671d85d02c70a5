using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>
/// An input that can be moved, with its values in the unit that the study writes it in.
/// The numbers of a list, or the stages of an outlay, move in proportion to the first that is not zero.
/// </summary>
internal sealed class Lever
{
    private readonly IReadOnlyList<Setting> settings;
    private readonly string? variantTitle;

    public Lever(StudyModel model, string path, IReadOnlyList<Setting> settings)
    {
        (Path, this.settings) = (path, settings);
        variantTitle = model.Variants.FirstOrDefault(variant => KeyText.Leads(variant.Scope.Path, path))?.Title;
        Inputs = [.. settings.Select(setting => setting.Input!)];
        Lead = Array.Find(Inputs, input => input.Written != 0) ?? Inputs[0];
        var (range, scale) = (Lead.Range, Lead.Unit.Scale);
        Range = new(range.Least / scale, range.Most / scale);
    }

    public string Path { get; }

    public Input[] Inputs { get; }

    public Input Lead { get; }

    public double Value => Lead.Written;

    public string Unit => Lead.Unit.Symbol;

    /// <summary>The values that it may take, ends included.</summary>
    public Interval Range { get; }

    public bool IsFixed => Array.Exists(Inputs, input => input.IsFixed);

    /// <summary>Its label, and whose it is. A variant goes by its title, as it does elsewhere in a report.</summary>
    public Phrase Name =>
        Path.Split('.') is var parts
        && parts
            .Select((part, i) => i == 1 ? variantTitle ?? part : part)
            .Where((_, i) => i > 0 && i < parts.Length - 1 && parts[i] != "sources")
            .Concat(parts[^1] == settings[0].Field.Key ? [] : [parts[^1]])
            .ToArray()
            is [_, ..] owners
            ? Lead.Label + $" ({string.Join(", ", owners)})"
            : Lead.Label;

    /// <summary>The lever for a path that the model has; null if it names no number.</summary>
    public static Lever? Find(StudyModel model, string path)
    {
        path = KeyText.Dotted(path);
        Setting[] under = [.. model.Settings.Where(setting => setting.Input is not null && KeyText.Leads(path, setting.Path))];
        var isMain = (Setting setting) => setting.Field.Key is "amount" || setting.Path.EndsWith("subsidy.share", StringComparison.Ordinal);
        Setting[] chosen = Array.Exists(under, setting =>
            setting.Path.Length > path.Length && isMain(setting) && !setting.Path.AsSpan(path.Length + 1).Contains('.')
        )
            ? [.. under.Where(isMain)]
            : under;
        var isOneThing =
            chosen.Length > 0
            && Array.TrueForAll(chosen, setting =>
                setting.Field == chosen[0].Field
                && (setting.Path.Length == path.Length || IsPosition(setting.Path[(path.Length + 1)..]) || chosen != under)
            );
        return isOneThing ? new(model, chosen[0].Path[..path.Length], chosen) : null;
    }

    public static InputException NoNumber(string path, Place place) =>
        new([
            StudyReading.About(
                place,
                Spelling.Quote(path),
                new(
                    "is not a number of the study; name one, such as carriers.gas.price",
                    "nie jest liczbą z analizy; wskaż liczbę, np. carriers.gas.price"
                )
            ),
        ]);

    /// <summary>Possible, but a study that held this value would be warned of it; or a price that has turned negative.</summary>
    public bool IsUnusual(double value) =>
        value != 0
        && value != Value
        && (
            !QuantityReader.IsPlausible(value * Lead.Unit.Scale, Lead.Unit, settings[0].Number!.QuantityKind)
            || (Lead.Unit.Currency is not null && value < 0 && Value > 0)
        );

    public double Snapped(double value) => Lead.IsWhole ? Math.Round(value, MidpointRounding.AwayFromZero) : value;

    /// <summary>What one of its inputs is written as when the lever stands at this value.</summary>
    public double Written(Input input, double value) =>
        input == Lead ? Snapped(value)
        : Value == 0 ? value
        : input.Written * value / Value;

    public IEnumerable<Change> Changes(double value, Place? place = null) =>
        settings.Select(setting =>
        {
            var (input, at) = (setting.Input!, place ?? setting.Input!.Place);
            // A bare fraction would change its meaning on passing 1.
            var text =
                setting.Number!.QuantityKind.IsPercent && input.Unit.Symbol.Length == 0
                    ? Say.Plain(100 * Written(input, value)) + "%"
                    : input.Write(Written(input, value));
            return new Change(input.Path, new Scalar(text, at) { IsExact = true }, at);
        });

    private static bool IsPosition(string rest) => rest.Split('.').All(segment => NumberText.TryRead(segment, out _));
}
