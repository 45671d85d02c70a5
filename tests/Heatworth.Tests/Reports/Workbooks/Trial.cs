using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Reports.Workbooks;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Tests.Reports.Workbooks;

/// <summary>A study's workbook, to be edited and compared with the engine.</summary>
internal sealed class Trial
{
    public Trial(Study study)
    {
        Context = Workbook.Of(study.Appraise(), Language.English);
        using var stream = new MemoryStream();
        Package.Write(Context.Book, stream);
        File = stream.ToArray();

        // The workbook is of the study at its optimum, and answers no question again.
        var sizes = Context.Appraisal.Result.Find("optimum")?.Children.Select(size => Input(size.Key)) ?? [];
        Plain = sizes.Aggregate(
            ((string[])["optimize", "uncertain", "scenarios"])
                .Where(key => study.Tree.Find(key) is not null)
                .Aggregate(study, (bare, key) => bare.With(key, "")),
            (sized, size) => With(sized, size, size.Written)
        );
    }

    public WorkbookContext Context { get; }

    public byte[] File { get; }

    private Study Plain { get; }

    public Address this[string name] => Context.Book.Names[name];

    public static bool AreClose(double expected, object shown) =>
        shown is double number && Math.Abs(expected - number) <= 1e-6 + (1e-7 * Math.Abs(expected));

    public Input Input(string path) => Context.Study.Inputs.First(input => input.Path == path);

    /// <param name="edits">In the unit that the study has for each.</param>
    public byte[] Edited(IEnumerable<(Input Input, double Written)> edits) =>
        Spreadsheet.Edited(
            File,
            edits.Select(edit => (Context.Places[edit.Input].Address, edit.Written / (edit.Input.Unit.Symbol == "%" ? 100 : 1)))
        );

    public Appraisal Engine(IReadOnlyList<(Input Input, double Written)> edits) =>
        Enumerable.Range(1, edits.Count).Aggregate(Plain, (study, count) => WithLast(study, [.. edits.Take(count)])).Appraise();

    /// <summary>A new value for every input of that liveness that the study lets change.</summary>
    public List<(Input Input, double Written)> EditsOf(Liveness liveness, Func<Input, double> change)
    {
        var (edits, study) = (new List<(Input, double)>(), Plain);
        foreach (var input in Context.Study.Inputs.Where(input => Context.Graph.LivenessOf(input) == liveness))
        {
            try
            {
                var written = Say.Significant(change(input), 6);
                var changed = WithLast(study, [.. edits, (input, written)]);
                changed.Bind();
                study = changed;
                edits.Add((input, written));
            }
            catch (InputException)
            {
                // It is out of range, or breaks a rule between inputs.
            }
        }

        return edits;
    }

    /// <summary>
    /// Every cell that shows something else than the engine's figure, or than the words for a figure that does not exist.
    /// </summary>
    public IEnumerable<string> Faults(Spreadsheet sheets, Appraisal engine, bool isEdited)
    {
        var fresh = new LiveGraph(engine);
        var cells = fresh.Order.OfType<Cell>().ToLookup(cell => cell.Path);
        foreach (var cell in Context.Graph.Order.OfType<Cell>().Where(cell => cell.Definition is not RateOfReturn))
        {
            var shown = sheets[Context.Places.Of(cell)];
            var isRight =
                isEdited && Context.Graph.IsPerishable(cell)
                    ? Equals(shown, SheetWords.RunAgain.English)
                    : !cells.Contains(cell.Path)
                        || cells[cell.Path]
                            .Any(other => other.Exists ? AreClose(other.Shown, shown) : Equals(shown, Figures.Missing(other).English));
            if (!isRight)
            {
                yield return $"{cell.Path} shows {shown}, not {cells[cell.Path].FirstOrDefault()?.Shown}";
            }
        }

        foreach (var flows in fresh.Flows.Where(flows => !flows.IsEmpty))
        {
            var (rates, shown) = (
                InternalRates.Of(flows.Values()),
                sheets[
                    Context
                        .Book.Names.First(name =>
                            name.Value.Sheet == Context.Places[Own(flows), 0].Sheet
                            && name.Key.EndsWith("_irr", StringComparison.Ordinal)
                            && !name.Key.EndsWith("adjusted_irr", StringComparison.Ordinal)
                        )
                        .Value
                ]
            );
            if (!(rates is [var only] ? AreClose(only, shown) : Equals(shown, rates.Length == 0 ? "none" : "several")))
            {
                yield return $"the IRR of {flows.Path} shows {shown}, not [{string.Join(", ", rates)}]";
            }
        }

        if (
            Context.Book.Names.TryGetValue("best_variant", out var best)
            && !Equals(sheets[best], "Best variant: " + (engine.Outcome.Best?.Title.English ?? "none"))
        )
        {
            yield return $"the best is {engine.Best}, not {sheets[best]}";
        }
    }

    private static Study With(Study study, Input input, double written) => study.With(input.Path, written, input.Unit.Symbol);

    /// <summary>A list is set whole, since setting its last item alone would leave the later years as they were.</summary>
    private Study WithLast(Study study, (Input Input, double Written)[] edits)
    {
        var (input, written) = edits[^1];
        var own = Context.Study.Settings.First(setting => setting.Input == input);
        var items = Context
            .Study.Settings.Where(setting => setting.List == own.List)
            .Select(setting => setting.Input)
            .Select(item =>
                $"{edits.LastOrDefault(edit => edit.Input == item, (Input: item, item.Written)).Written:E14} {item.Unit.Symbol}"
            );
        return own.List is null ? With(study, input, written) : study.With(own.List, $"[{string.Join(", ", items)}]");
    }

    private Row Own(Row flows) => Context.Graph.Flows.First(own => own.Path == flows.Path);
}
