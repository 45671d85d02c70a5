using Heatworth.Carriers;
using Heatworth.Files.Series;
using Heatworth.Files.Series.Sheets;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Dialogs;

/// <summary>A file, the column and rows picked in it, and what is understood of those.</summary>
internal sealed class SeriesChoice
{
    private const int MostFilterValues = 20;
    private readonly SeriesFiles files;
    private readonly Scalar? runningTotal;

    /// <param name="written">The series as the study has it, if it is of this file.</param>
    public SeriesChoice(SeriesFiles files, IReadOnlyList<string> names, MapNode? written = null)
    {
        string Text(Field field) => (written?.Find(field.Key) as Scalar)?.Text ?? "";
        (this.files, Names, Column, Unit) = (files, names, Text(SeriesKeys.Column), Text(SeriesKeys.Unit));
        runningTotal = written?.Find(SeriesKeys.RunningTotal.Key) as Scalar;
        foreach (var pair in Nodes.PairsOf(written?.Find(SeriesKeys.Where.Key)))
        {
            Where[pair.Key] = (pair.Value as Scalar)?.Text ?? "";
        }

        var sheet = files.SheetOf(new(names));
        var numeric = ColumnChoice.Numeric(sheet);
        Columns = [.. numeric.Select(column => column.Name)];
        Filters =
        [
            .. sheet
                .Columns.Except(numeric)
                .DistinctBy(column => column.Name)
                .Select(column =>
                    (column.Name, Values: ColumnChoice.Choices(sheet, column, Enumerable.Range(0, sheet.Rows.Length)).ToArray())
                )
                .Where(filter => filter.Values.Length is > 1 and <= MostFilterValues),
        ];
        Read();
    }

    public IReadOnlyList<string> Names { get; }

    public string File => Names.Count == 1 ? Names[0] : $"{Names[0]} … {Names[^1]} ({Say.Plain(Names.Count)})";

    public IReadOnlyList<string> Columns { get; }

    /// <summary>Columns of a few words, such as a price area, by which rows can be picked.</summary>
    public IReadOnlyList<(string Name, string[] Values)> Filters { get; }

    public string Column { get; set; }

    public string Unit { get; set; }

    public Dictionary<string, string> Where { get; } = [];

    /// <summary>Null until the choices make one series.</summary>
    public SeriesSummary? Summary { get; private set; }

    public IReadOnlyList<Section> Sections { get; private set; } = [];

    /// <summary>Errors, or with a summary its warnings.</summary>
    public IReadOnlyList<Phrase> Remarks { get; private set; } = [];

    /// <summary>The file has several columns and names no main one.</summary>
    public bool NeedsColumn =>
        Summary is null
        && Column.Length == 0
        && Columns.Count > 1
        && files.SheetOf(new(Names)) is var sheet
        && sheet.Column(sheet.Main) is null;

    private Dictionary<string, string> Conditions => Where.Where(pair => pair.Value.Length > 0).ToDictionary();

    public void Read()
    {
        try
        {
            var unit = string.IsNullOrWhiteSpace(Unit)
                ? null
                : Quantities.Unit.Parse(Unit.Trim())
                    ?? throw new InputException(
                        new Place(""),
                        new Phrase(
                            "{0} is not a unit; write one such as kW, °C or EUR/MWh",
                            "{0} nie jest jednostką; wpisz np. kW, °C lub EUR/MWh"
                        ).With(Spelling.Quote(Unit))
                    );
            Summary = files.Summarise(
                new SeriesRequest(Names)
                {
                    Column = Column.Length == 0 ? null : Column,
                    Unit = unit,
                    Where = Conditions,
                    IsRunningTotal = bool.TryParse(runningTotal?.Text, out var isTotal) ? isTotal : null,
                }
            );
            (Sections, Remarks) = ([.. SeriesReport.Of(Summary with { Columns = [] }, File).Sections], [.. Summary.Warnings.Select(Told)]);
        }
        catch (InputException refusal)
        {
            (Summary, Sections, Remarks) = (null, [], [.. refusal.Problems.Select(Told)]);
        }
    }

    /// <summary>
    /// The series as a study writes it. Keys that say nothing of the file, such as a surcharge, are kept from the old one.
    /// </summary>
    public MapNode Written(IReadOnlyList<string> names, Node? old)
    {
        (Field Field, Node Value)[] own =
        [
            (SeriesKeys.File, names is [var only] ? Nodes.Text(only) : Nodes.List(names.Select(Nodes.Text))),
            (SeriesKeys.Column, Nodes.Text(Column)),
            (SeriesKeys.Unit, Nodes.Text(Unit)),
            (SeriesKeys.Where, Nodes.Map(Conditions.Select(pair => (pair.Key, (Node)Nodes.Text(pair.Value))))),
            (SeriesKeys.RunningTotal, runningTotal ?? Nodes.Text("")),
        ];
        var kept = Nodes
            .PairsOf(old)
            .Where(pair => PriceKeys.Series.Find(pair.Key) is { } field && !SeriesKeys.Series.Fields.Contains(field));
        return Nodes.Map([
            .. own.Where(pair => pair.Value is not (Scalar { Text: "" } or MapNode { Pairs.Count: 0 }))
                .Select(pair => (pair.Field.Key, pair.Value)),
            .. kept.Select(pair => (pair.Key, pair.Value)),
        ]);
    }

    /// <summary>The reader's remedy for rows of several kinds is a key or an option. Here it is a list.</summary>
    private Phrase Told(Problem problem)
    {
        var column = problem.Kind == ProblemKind.MixedSeries ? problem.Text.Meanings<SheetColumn>().First().Name : null;
        if (column is not null && Filters.Any(filter => filter.Name == column))
        {
            return new Phrase(
                "the file has a series for each {0}; choose one above.",
                "plik ma osobny szereg dla każdej wartości {0}; wybierz jedną powyżej."
            ).With(column);
        }

        return problem.Line > 0 ? new Phrase("line {0}: ", "wiersz {0}: ").With(problem.Line) + problem.Text : problem.Text;
    }
}
