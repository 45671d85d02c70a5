using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>What a box tells of the value that it takes.</summary>
internal static class Hints
{
    /// <summary>For an empty box: what then holds, or an example.</summary>
    public static Phrase Placeholder(Slot slot, Shape form, string currency) =>
        (slot.Within is GroupShape ? Default(slot.Field) : null)
        ?? (
            form is BorrowedShape or ListShape { Item: BorrowedShape }
                ? Phrase.Empty
                : new Phrase("e.g. {0}", "np. {0}").With(Example(form).Replace("¤", currency, StringComparison.Ordinal))
        );

    public static Phrase? Default(Field field) =>
        field.Default is { } value
            ? new Phrase("default: {0}", "domyślnie: {0}").With(field.Shape.Forms[0] is ChoiceShape ? FormWords.Choice(value) : value)
        : field.DefaultsTo is { } key ? new Phrase("as {0}", "jak {0}").With(StudyKeys.Top.Find(key)?.Label ?? Phrase.Verbatim(key))
        : null;

    /// <summary>How to write it, where its declaration's help does not say.</summary>
    public static Phrase Writing(Slot slot, Shape form) =>
        form switch
        {
            ListShape when slot.Field == SeriesKeys.File => Phrase.Empty,
            ListShape when slot.Field == DecisionKeys.Optimize => new("The least; the most.", "Najmniej; najwięcej."),
            NumberShape { IsByYear: true } when slot.Within is GroupShape => new(
                " By year: first; second; …",
                " Według lat: pierwszy; drugi; …"
            ),
            ListShape { Item: ListShape } => new(
                " A row to a line; part its values with semicolons.",
                " Każdy wiersz w osobnej linii; wartości oddziel średnikami."
            ),
            ListShape => new(" Part values with semicolons.", " Wartości oddziel średnikami."),
            _ => Phrase.Empty,
        };

    /// <summary>A number that was typed without a unit, with each unit that the user may have meant.</summary>
    /// <param name="before">The input as it last made sense.</param>
    public static IEnumerable<string> WithUnits(string typed, Shape form, Input? before, string currency) =>
        form is NumberShape number && QuantityText.TryRead(typed, out _, out var unit) && unit.Length == 0
            ? number
                .QuantityKinds.SelectMany(UsualUnits)
                .Select(symbol => symbol.Replace("¤", currency, StringComparison.Ordinal))
                .Prepend(before?.Unit.Symbol ?? "")
                .Where(symbol => symbol.Length > 0)
                .Distinct()
                .Select(symbol => typed.Trim() + (symbol == "%" ? "" : " ") + symbol)
            : [];

    /// <summary>A household's bill is per kWh. Offered only per MWh, its price would be a thousand times too low.</summary>
    private static string[] UsualUnits(QuantityKind kind) =>
        kind.Name == QuantityKinds.EnergyPrice.Name ? ["¤/kWh", "¤/MWh", "¤/GJ"] : [NumberText.Split(kind.Example).Unit];

    private static string Example(Shape form) =>
        form is ListShape list ? Example(list.Item) + (list.Item is ListShape ? "" : "; …") : Examples.Of(form);
}
