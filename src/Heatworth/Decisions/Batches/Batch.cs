using System.Collections.Concurrent;
using System.Text;
using Heatworth.Criteria;
using Heatworth.Decisions.Packages;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions.Batches;

/// <summary>One study worked out for each row of a table. Rows may be worked on from many threads.</summary>
internal sealed class Batch
{
    private const int MostReplays = 64;
    private readonly StudyInputs study;
    private readonly IReadOnlyList<BatchColumn> columns;
    private readonly IReadOnlyList<SizingRange> sizing;
    private readonly string[] figurePaths;
    private readonly string[] options;
    private readonly BatchColumn[] free = [];
    private readonly ConcurrentDictionary<string, RowReplay?> replays = new();
    private readonly Job job;

    /// <param name="firstRows">Where the study is not whole without a row, the first good one of these gives the headings.</param>
    public Batch(StudyInputs study, IReadOnlyList<BatchColumn> columns, IReadOnlyList<BatchRow> firstRows, Job job, bool mayReplay = true)
    {
        (this.study, this.columns, this.job) = (study.WithoutQuestions().For(job.Inner()), columns, job.Inner());
        study = study.For(job);
        var sample = firstRows
            .Take(20)
            .Select(row => Try(() => study.With(ChangesOf(row)).Work()))
            .FirstOrDefault(outcome => outcome is not null);
        var own = sample is null ? study.Work() : Try(study.Work);
        var model = (own ?? sample)!;
        (sizing, figurePaths) = (model.Study.Questions.Sizing, [.. model.Headlines().Select(headline => headline.Path)]);
        options = [.. model.Study.Variants.SelectMany(variant => variant.Options).Select(PackageSearch.PathOf)];
        Warnings = own is null || options.Length > 0 ? own?.Study.Warnings ?? [] : [.. own.AllWarnings()];
        if (sizing.FirstOrDefault(range => columns.Any(column => KeyText.Same(column.Path, range.Anchor.Path))) is { Anchor: var both })
        {
            throw new InputException([
                StudyReading.About(
                    both.Place,
                    both.Path,
                    new(
                        "is both optimised and set by the table; remove one of the two",
                        "jest zarazem optymalizowane i ustawiane przez tabelę; usuń jedno z dwojga"
                    )
                ),
            ]);
        }

        if (sample is not null && sizing.Count + options.Length == 0 && mayReplay)
        {
            _ = sample.Headlines().Count();
            free = [.. columns.Where(column => RowReplay.FreeNumber(sample, column) is not null)];
        }

        Headings =
        [
            .. figurePaths,
            .. sizing.Select(range => $"optimum.{range.Anchor.Path} [{QuantityUnit(range)}]".Replace(" []", "", StringComparison.Ordinal)),
            .. options,
        ];
    }

    /// <summary>The paths of the figures that each row gets.</summary>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>The study's own, which hold for every row.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    public RowResult Work(BatchRow row)
    {
        Span<double> values = stackalloc double[free.Length];
        Span<bool> areBare = stackalloc bool[free.Length];
        var key = KeyOf(row, values, areBare, out var given);
        var replay = key is null ? null : replays.GetValueOrDefault(key);
        try
        {
            return replay?.Work(values[..given], areBare) ?? InFull(row, replay is null ? key : null);
        }
        catch (InputException refusal)
        {
            return new(
                null,
                [],
                [
                    .. refusal.Problems.Select(problem =>
                        problem.Place.File == row.Place.File && problem.Place.Line == row.Place.Line
                            ? problem
                            : new(problem.Kind, row.Place, Phrase.Each(problem.In), problem.Path)
                    ),
                ],
                []
            );
        }
    }

    private static Outcome? Try(Func<Outcome> work)
    {
        try
        {
            return work();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static string QuantityUnit(SizingRange range) =>
        Quantities.QuantityText.TryRead(((Scalar)range.Anchor.Value!).Text, out _, out var unit) ? unit : "";

    /// <summary>An empty cell leaves the study's own value.</summary>
    private IEnumerable<Change> ChangesOf(BatchRow row) =>
        columns
            .Where(column => row[column.Index].Length > 0)
            .Select(column => column.ChangeOf(row[column.Index], row.IsExact(column.Index), row.Place with { Column = column.Index + 1 }));

    /// <summary>All of a row but its free numbers: rows with one key share a graph. Null if it cannot be replayed.</summary>
    private string? KeyOf(BatchRow row, Span<double> values, Span<bool> areBare, out int given)
    {
        var key = new StringBuilder();
        given = 0;
        for (var (i, next) = (0, 0); i < columns.Count && free.Length > 0; i++)
        {
            var (column, cell) = (columns[i], row[columns[i].Index]);
            var isFree = next < free.Length && ReferenceEquals(free[next], column);
            next += isFree ? 1 : 0;
            if (isFree && cell.Length > 0)
            {
                if (!column.TryRead(cell, row.IsExact(column.Index), out values[given], out var unit))
                {
                    return null;
                }

                areBare[given++] = unit.Length == 0;
                cell = "#" + unit;
            }

            key.Append(cell).Append('\0');
        }

        return free.Length > 0 ? key.ToString() : null;
    }

    private RowResult InFull(BatchRow row, string? key)
    {
        var changed = study.With(ChangesOf(row));
        var model = changed.Bind();
        var design = Design.Of(changed, model, sizing, job, drawsCurves: false);
        var (sized, outcome) = (
            design.Sizing,
            design.Changes.Any() ? changed.With(design.Changes).Work() : Outcome.Of(model, changed.Dispatching)
        );
        Headline[] headlines = [.. outcome.Headlines()];
        Problem[] warnings =
        [
            .. outcome.AllWarnings().Concat(sized?.Warnings ?? []).Where(warning => !Warnings.Any(known => known.Text == warning.Text)),
        ];
        if (columns.All(column => row[column.Index].Length == 0))
        {
            warnings =
            [
                .. warnings,
                new(
                    row.Place,
                    new(
                        "the row sets no input, so its figures are the study's own",
                        "wiersz nie ustawia żadnej danej, więc jego wyniki są wynikami samej analizy"
                    )
                ),
            ];
        }

        var isUsual = headlines.Select(headline => headline.Path).SequenceEqual(figurePaths);
        // A graph is kept from the second row with its key, so that rows that are all different pay nothing for it.
        if (
            key is not null
            && warnings.Length == 0
            && isUsual
            && (replays.ContainsKey(key) || replays.Count < MostReplays)
            && !replays.TryAdd(key, null)
        )
        {
            replays[key] = RowReplay.Of(outcome, headlines, free.Where(column => row[column.Index].Length > 0));
        }

        static double[] ValuesOf(Headline? headline) =>
            headline is null ? []
            : headline.Flows is { } flows ? InternalRates.Of(flows.Values())
            : [headline.Figure!.Shown];
        var figures = isUsual
            ? headlines.Select(ValuesOf)
            : figurePaths.Select(path => ValuesOf(Array.Find(headlines, headline => headline.Path == path)));
        double[] SizeOf(SizingRange range) =>
            [.. sized?.Optima.Where(optimum => optimum.Range == range).Select(optimum => optimum.Value) ?? []];
        var taken = outcome.Study.Variants.SelectMany(variant => variant.Assets).Select(PackageSearch.PathOf);
        double[] IsTaken(string option) => [taken.Contains(option) ? 1 : 0];
        return new(outcome.Best?.Name, [.. figures, .. sizing.Select(SizeOf), .. options.Select(IsTaken)], [], warnings);
    }
}
