using Heatworth.Formulas;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>How one figure came about, read off the calculation itself.</summary>
/// <param name="Formula">In the names of its parts; or the method, the reason why it does not exist, or where it was written.</param>
/// <param name="Source">The equation that it follows.</param>
internal sealed record Explanation(
    string Path,
    Phrase Name,
    Phrase Value,
    Phrase Formula,
    Phrase? Source,
    IReadOnlyList<ExplainedPart> Parts
)
{
    public static Explanation Of(Formula figure, string currency)
    {
        if (figure is Input input)
        {
            var origin = input.IsDefault ? new Phrase(
                "the default, as the study leaves it out",
                "wartość domyślna, bo analiza jej nie podaje"
            )
                : input.Provenance is { } from ? Told(from)
                : new Phrase("an input, given at {0}", "dana wejściowa, podana w {0}").With(input.Place);
            return new(input.Path, input.Label, FigureText.Exact(input, currency), origin, null, []);
        }

        var cell = (Cell)figure;
        var definition = cell.Definition;
        Formula[] parts = [.. Graph.NamedParts(definition)];
        var names = Names(parts, cell);
        var formula = definition is Finding finding
            ? finding.Method
            : Phrase.Each(language => "= " + new FormulaText(part => names[part].In(language), language).Write(definition));
        if (cell.Reason is { } reason && definition is not Finding)
        {
            formula = new Phrase("It does not exist: {0}.\n{1}", "Nie istnieje: {0}.\n{1}").With(reason, formula);
        }

        return new(
            cell.Path,
            FigureText.Name(cell),
            FigureText.Exact(cell, currency),
            formula,
            cell.Term.Source,
            [.. parts.Select(part => ExplainedPart.Of(part, names[part], currency))]
        );
    }

    private static Phrase Told(Provenance from) =>
        (
            from.IsAssumed
                ? new Phrase("assumed, from the library's entry {0}. Source: {1}", "założono za pozycją biblioteki {0}. Źródło: {1}")
                : new Phrase("from the entry {0}. Source: {1}", "z pozycji {0}. Źródło: {1}")
        ).With(from.Entry, from.Source);

    /// <summary>Inputs with one label are told apart by the ends of their paths.</summary>
    private static Dictionary<Formula, Phrase> Names(Formula[] parts, Cell within)
    {
        var alike = parts.ToLookup(part => FigureText.Name(part, within));
        return parts.ToDictionary(
            part => part,
            part =>
                FigureText.Name(part, within) is var name && part is Input input && alike[name].Skip(1).Any()
                    ? name + $" [{string.Join('.', input.Path.Split('.').TakeLast(3))}]"
                    : name
        );
    }

    public string In(Language language) =>
        string.Join(
            '\n',
            [
                $"{Name.In(language)}: {Value.In(language)}",
                Formula.In(language),
                .. Source is null ? Array.Empty<string>() : [Source.In(language)],
                .. Parts.Select(part => $"  {part.Name.In(language)}: {part.Value.In(language)} ({part.Path})"),
            ]
        );
}

internal sealed record ExplainedPart(string Path, Phrase Name, Phrase Value, bool IsInput)
{
    public static ExplainedPart Of(Formula part, Phrase name, string currency) =>
        part is Input input
            ? new(
                input.Path,
                name,
                FigureText.Exact(input, currency)
                    + (
                        input.IsDefault ? new Phrase(" (default)", " (domyślnie)")
                        : input.Provenance is { IsAssumed: true } ? new Phrase(" (assumed)", " (założono)")
                        : Phrase.Empty
                    ),
                true
            )
            : new(((Cell)part).Path, name, FigureText.Exact(part, currency), false);
}
