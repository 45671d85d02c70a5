using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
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
    private readonly StudyModel model;

    public Lever(StudyModel model, string path, IReadOnlyList<Setting> settings)
    {
        Path = path;
        this.settings = settings;
        this.model = model;
        Inputs = [.. settings.Select(setting => setting.Input!)];
        Lead = Array.Find(Inputs, input => input.Written != 0) ?? Inputs[0];
        Range = new(Lead.Range.Least / Lead.Unit.Scale, Lead.Range.Most / Lead.Unit.Scale);
    }

    public string Path { get; }

    public Field Field => settings[0].Field;

    public Input[] Inputs { get; }

    /// <summary>The input whose value is the lever's own.</summary>
    public Input Lead { get; }

    public double Value => Lead.Written;

    public string Unit => Lead.Unit.Symbol;

    /// <summary>The values that it may take, ends included.</summary>
    public Interval Range { get; }

    public bool IsFixed => Array.Exists(Inputs, input => input.IsFixed);

    /// <summary>Its label, and whose it is. One that moves the same thing in several variants names none of them.</summary>
    public Phrase Name
    {
        get
        {
            var name = InputName.Of(model, Path);
            var isShared = settings.Any(setting => !KeyText.Leads(Path, setting.Path));
            return (isShared ? name with { Owners = [.. name.Owners.Skip(1)] } : name).Full;
        }
    }

    /// <summary>An item of a list can be set only where the study holds the list.</summary>
    public static bool IsOfFilledList(Setting setting) => setting is { Provenance: not null, List: not null };

    /// <summary>Every number of a study that a question can move, those left to their defaults last.</summary>
    public static IReadOnlyList<Lever> AllOf(StudyModel model) =>
        [
            .. model
                .Settings.Where(setting => IsMovable(setting) && !IsOfFilledList(setting))
                .GroupBy(setting => setting.List ?? setting.Path)
                .Select(same => new Lever(model, same.Key, [.. same.DistinctBy(setting => setting.Path)]))
                .OrderBy(lever => lever.Lead.IsDefault),
        ];

    /// <summary>The lever for a path that the model has; null if it names no number.</summary>
    public static Lever? Find(StudyModel model, string path)
    {
        path = KeyText.Dotted(path);
        Setting[] under = [.. model.Settings.Where(setting => setting.Input is not null && KeyText.Leads(path, setting.Path))];
        string Rest(Setting setting) => setting.Path[Math.Min(path.Length + 1, setting.Path.Length)..];

        // A group, such as a subsidy, stands for its main number. Otherwise the path must name one number, or a list of them.
        var namesGroup = under.Any(setting => IsMainNumber(setting) && Rest(setting) is [_, ..] key && !key.Contains('.'));
        var namesNumbers = under.All(setting => Rest(setting).Length == 0 || IsPosition(Rest(setting)));
        Setting[] chosen =
            namesGroup ? [.. under.Where(IsMainNumber)]
            : namesNumbers ? under
            : [];
        var areOneInput = chosen.Length > 0 && chosen.All(setting => setting.Field == chosen[0].Field);
        return areOneInput ? new(model, chosen[0].Path[..path.Length], chosen) : null;
    }

    public static InputException NoNumber(string path, Place place) =>
        new([
            StudyReading.About(
                place,
                Spelling.Quote(path),
                new(
                    "is not a number of the study; name one, such as carriers.gas.price",
                    "nie jest liczbą z analizy; wskaż liczbę, np. carriers.gas.price"
                ),
                ProblemKind.UnknownKey
            ),
        ]);

    /// <summary>Possible, but a study that held this value would be warned of it; or a price that has turned negative.</summary>
    public bool IsUnusual(double value)
    {
        if (value == 0 || value == Value)
        {
            return false;
        }

        var hasTurnedNegative = Lead.Unit.Currency is not null && value < 0 && Value > 0;
        return hasTurnedNegative || !QuantityReader.IsPlausible(value * Lead.Unit.Scale, Lead.Unit, settings[0].Number!.QuantityKind);
    }

    /// <summary>
    /// Its value moved by a share of itself, as far as the same thing can go. Only a condensing appliance is over 100% efficient,
    /// and no move makes a boiler into one.
    /// </summary>
    public double MovedBy(double share)
    {
        var moved = Range.Clamp(Snapped(Value * (1 + share)));
        if (settings[0].Number?.QuantityKind is not { Plausible: { } usual } kind || kind.Name != QuantityKinds.Efficiency.Name)
        {
            return moved;
        }

        var most = (Lead.Peek > 1 ? usual.High : 1) / Lead.Unit.Scale;
        return Math.Min(moved, Math.Max(Value, most));
    }

    public double Snapped(double value) => Lead.IsWhole ? Math.Round(value, MidpointRounding.AwayFromZero) : value;

    /// <summary>What one of its inputs is written as when the lever stands at this value.</summary>
    public double Written(Input input, double value) =>
        input == Lead ? Snapped(value)
        : Value == 0 ? value
        : input.Written * value / Value;

    public IEnumerable<Change> Changes(double value, Place? place = null) =>
        settings.Select(setting => ChangeOf(setting, value, place ?? setting.Input!.Place));

    private static bool IsMovable(Setting setting) =>
        setting.Input is not null
        && !DecisionKeys.IsQuestion(setting.Path)
        && (setting.List is null || setting.Field.Shape.Forms.Any(form => form is NumberShape));

    private static bool IsMainNumber(Setting setting) =>
        setting.Field.Key is "amount" || setting.Path.EndsWith("subsidy.share", StringComparison.Ordinal);

    private static bool IsPosition(string rest) => rest.Split('.').All(segment => NumberText.TryRead(segment, out _));

    private Change ChangeOf(Setting setting, double value, Place place)
    {
        var input = setting.Input!;
        var written = Written(input, value);
        // A bare fraction would change its meaning on passing 1.
        var isBareFraction = setting.Number!.QuantityKind.IsPercent && input.Unit.Symbol.Length == 0;
        var text = isBareFraction ? Say.Plain(100 * written) + "%" : input.Write(written);
        return new(input.Path, new Scalar(text, place) { IsExact = true }, place);
    }
}
