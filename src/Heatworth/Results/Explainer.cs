using Heatworth.Formulas;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>Finds what a path names: a figure of the result, any cell behind one, or an input.</summary>
internal sealed class Explainer
{
    private const int MostParts = 20;
    private readonly ResultMap result;
    private readonly Outcome outcome;
    private readonly OrderedDictionary<string, Formula> named = new(KeyText.Comparer);

    public Explainer(Outcome outcome, ResultMap result)
    {
        (this.outcome, this.result) = (outcome, result);
        var figures = result.Descendants().Where(found => found.Value is ResultFigure).ToList();
        foreach (var (path, figure) in figures)
        {
            named.TryAdd(path, ((ResultFigure)figure).Cell);
        }

        // A report shows a lone variant's cash flow, though no figure of the result is made from it.
        var flows = (outcome as Comparison)?.Variants.SelectMany(variant => variant.Ledger.CashFlow.Cells) ?? [];
        foreach (var formula in Graph.InOrder([.. named.Values, .. flows]).Concat(Study.Inputs))
        {
            _ = formula switch
            {
                Cell cell => named.TryAdd(cell.Path, cell),
                Input input => named.TryAdd(input.Path, input),
                _ => false,
            };
        }
    }

    private StudyModel Study => outcome.Study;

    /// <summary>Names payments that a table adds up, though no cell does. No name can hold the line end that parts them.</summary>
    public static string PathOfSum(IEnumerable<Cell> payments) => string.Join('\n', payments.Select(payment => payment.Path));

    public Explanation Explain(string path, Place asked)
    {
        path = KeyText.Dotted(path);
        if (named.TryGetValue(path, out var figure))
        {
            return WithBreakdown(figure, Explanation.Of(figure, Study.Currency));
        }

        if (path.Split('\n') is { Length: > 1 } paths && Array.TrueForAll(paths, named.ContainsKey))
        {
            var payments = Array.ConvertAll(paths, each => named[each]);
            return new(
                path,
                new("sum of payments", "suma płatności"),
                Say.Measured(Say.Fixed(payments.Sum(payment => payment.Peek), 2), Study.Currency),
                new(
                    "These are added up. A table of cash flows shows what is paid as negative.",
                    "To suma poniższych. Tabela przepływów pokazuje wydatki jako ujemne."
                ),
                null,
                [.. payments.Select(payment => ExplainedPart.Of(payment, FigureText.Name(payment), Study.Currency))]
            );
        }

        if (KeyText.Same(path, "best"))
        {
            var rule = new Phrase(
                "the one with the highest NPV, among those that meet the demand",
                "ten o najwyższej NPV spośród pokrywających zapotrzebowanie"
            );
            var npvs = outcome
                .Contenders.Where(contender => contender.Npv is Cell)
                .Select(contender => ExplainedPart.Of(contender.Npv, FigureText.Name(contender.Npv), Study.Currency));
            return new(
                path,
                new("best", "najlepszy"),
                outcome.Best is { } best ? Phrase.Verbatim(best.Name) : FigureText.None,
                rule,
                null,
                [.. npvs]
            );
        }

        ExplainedPart[] under =
        [
            .. named
                .Where(pair => KeyText.Leads(path, pair.Key) && !pair.Key.AsSpan(path.Length + 1).Contains('.'))
                .Select(pair => ExplainedPart.Of(pair.Value, FigureText.Name(pair.Value), Study.Currency) with { Path = pair.Key }),
        ];
        return under.Length > 0
            ? new(
                path,
                Phrase.Verbatim(path),
                Say.Count(under.Length, "figure", "figures", "wielkość", "wielkości", "wielkości"),
                new("Each can be explained by its path.", "Każdą można objaśnić, podając jej ścieżkę."),
                null,
                under
            )
            : Plain(path) ?? throw new InputException(asked, NotFound(path));
    }

    /// <summary>The curve leads back one year at a time; the kinds of payment are the short way to the inputs.</summary>
    private Explanation WithBreakdown(Formula figure, Explanation explanation)
    {
        var variant = (outcome as Comparison)?.Variants.FirstOrDefault(variant => variant.Ledger.LifeCycleCost == figure);
        Cell[] kinds = [.. variant?.Breakdown.Where(kind => kind.Peek != 0) ?? []];
        if (kinds.Length == 0)
        {
            return explanation;
        }

        Phrase Name(Cell kind) => FigureText.Name(kind, (Cell)figure);
        var sum = new Phrase("\n= {0}, in present values", "\n= {0}, w wartościach bieżących").With(Phrase.Join(" + ", kinds.Select(Name)));
        return explanation with
        {
            Formula = explanation.Formula + sum,
            Parts = [.. explanation.Parts, .. kinds.Select(kind => ExplainedPart.Of(kind, Name(kind), Study.Currency))],
        };
    }

    /// <summary>What stands in the result without a formula: a text, an empty list of rates, a statistic.</summary>
    private Explanation? Plain(string path)
    {
        var note = (result.Find(path + "_note") as ResultText)?.Text;
        var (value, how) = result.Find(path) switch
        {
            ResultList { Items.Count: 0 } => (FigureText.None, note ?? Phrase.Empty),
            ResultText text => (text.Text ?? FigureText.None, Phrase.Empty),
            ResultNumber number => (
                double.IsFinite(number.Value) ? Say.Number(number.Value, 6) : FigureText.None,
                new Phrase(
                    "read off a curve, a simulation or a search, not from a formula",
                    "odczytane z krzywej, symulacji lub poszukiwania, a nie ze wzoru"
                )
            ),
            ResultFlag flag => (flag.Value ? new("yes", "tak") : new("no", "nie"), Phrase.Empty),
            { } group => (
                Say.Count(group.Children.Count(), "part", "parts", "część", "części", "części"),
                new Phrase("Explain one of them: {0}.", "Objaśnij jedną z nich: {0}.").With(
                    Phrase.OneOf(group.Children.Take(MostParts).Select(child => child.Key))
                )
            ),
            _ => (null, Phrase.Empty),
        };
        return value is null ? null : new(path, Phrase.Verbatim(path), value, how, null, []);
    }

    private Phrase NotFound(string path)
    {
        string[] known = [.. result.Descendants().Select(found => found.Key).Concat(named.Keys)];
        string[] PartsOf(string start) =>
            [
                .. known
                    .Where(other => other.Length > start.Length && KeyText.Same(start, other.AsSpan(0, start.Length)))
                    .Select(other => other[start.Length..].Split('.')[0])
                    .Distinct(),
            ];
        if (PartsOf(path + ".") is [_, ..] parts)
        {
            return new Phrase(
                "{0} is a group, not a figure; go on to one of its parts: {1}",
                "{0} to grupa, a nie wielkość; wskaż jedną z jej części: {1}"
            ).With(Spelling.Quote(path), Phrase.OneOf(parts.Take(MostParts)));
        }

        var segments = path.Split('.');
        var sound = Enumerable
            .Range(0, segments.Length)
            .Last(count => count == 0 || Array.Exists(known, other => KeyText.Leads(string.Join('.', segments[..count]), other)));
        var parent = string.Concat(segments[..sound].Select(segment => segment + "."));
        var deeper = Array.Find(known, other =>
            other.StartsWith(parent, StringComparison.OrdinalIgnoreCase)
            && other.EndsWith("." + segments[sound], StringComparison.OrdinalIgnoreCase)
        );
        var remedy = deeper is null
            ? Spelling.Remedy(segments[sound], PartsOf(parent))
            : new Phrase("did you mean {0}?", "czy chodziło o {0}?").With(deeper);
        return new Phrase("{0} is not in the result; {1}", "{0} nie występuje w wyniku; {1}").With(
            Spelling.Quote(parent) + Spelling.Quote(segments[sound]),
            remedy
        );
    }
}
