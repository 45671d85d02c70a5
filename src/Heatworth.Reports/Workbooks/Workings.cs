using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Quantities;
using Heatworth.Reports.Model;
using Heatworth.Reports.Xlsx;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>
/// Lines that the graph has no name for but a sheet needs. They are added at the foot of the common sheet when first asked for.
/// </summary>
internal sealed class Workings(WorkbookContext context, Sheet sheet)
{
    private readonly Dictionary<Formula, string> steps = [];
    private readonly Dictionary<Setting[], int> listRows = [];

    private readonly Dictionary<Input, Setting[]> lists = context
        .Study.Settings.Where(setting => setting is { List: not null, Input: not null })
        .DistinctBy(setting => setting.Path)
        .GroupBy(setting => setting.List)
        .Select(list => list.ToArray())
        .Where(list => list.Length > 1 && Array.TrueForAll(list, item => item.Input!.Unit == list[0].Input!.Unit))
        .SelectMany(list => list.Select(item => (item.Input!, list)))
        .ToDictionary();

    private bool hasHeading;

    /// <summary>Where an input of a list by year stands in that year's column; null if it is not that year's.</summary>
    public Address? ListRow(Input input, int year)
    {
        if (year < 1 || !lists.TryGetValue(input, out var list) || list[Math.Min(year, list.Length) - 1].Input != input)
        {
            return null;
        }

        return sheet[listRows.TryGetValue(list, out var row) ? row : listRows[list] = Write(list), context.Places.ColumnOf(year)];
    }

    /// <summary>The name of a cell that holds this part of a figure: a finding, or what would make a formula too long.</summary>
    public string Step(Formula formula, Cell owner) =>
        steps.TryGetValue(formula, out var name)
            ? name
            : steps[formula] = context.Book.AddName(
                "step",
                Add(
                    formula is Finding finding
                        ? SheetWords.Fixed + ": " + finding.Method
                        : new Phrase("a part of: {0}", "składnik: {0}").With(FigureText.Name(owner)),
                    formula
                )
            );

    /// <summary>Gives a formula a line of its own.</summary>
    public Address Add(Phrase label, Formula formula)
    {
        var (row, cell) = (NextRow(), Scope.Study.Name(new("step", label, Gauge.Number), formula));
        context.Label(sheet, row, cell.Term);
        return sheet.Set(
            row,
            Places.ValueColumn,
            context.ValueOf(cell),
            Notation.StyleOf(cell.Term, [cell.Peek], formula is Finding ? Role.Fixed : Role.Plain),
            new FormulaWriter(context, this, cell, sheet, null).Write()
        );
    }

    private int NextRow()
    {
        if (!hasHeading)
        {
            sheet.Band(
                sheet.LastRow + 1,
                Role.Heading,
                Math.Max(Places.ValueColumn, context.Places.LastColumn),
                context.In(new("Workings", "Obliczenia pomocnicze"))
            );
            hasHeading = true;
        }

        return sheet.LastRow + 1;
    }

    private int Write(Setting[] list)
    {
        var (row, places) = (NextRow(), context.Places);
        Address[] cells = [.. list.Select(item => places[item.Input!].Address)];
        sheet.Set(row, 1, context.In(InputGroup.LabelOf(list[0]) + $" ({Notation.NameOf(list[0].List!)})"));
        sheet.Set(row, 2, context.In(InputGroup.UnitOf(list[0].Input!.Unit)), Style.Note);
        foreach (var year in places.Years.Where(year => year >= 1))
        {
            var (column, source) = (places.ColumnOf(year), cells[Math.Min(year, cells.Length) - 1]);
            var given = source.Sheet.Find(source.Row, source.Column)!;
            sheet.Set(
                row,
                column,
                given.Value,
                given.Style with
                {
                    Role = Role.Plain,
                },
                $"INDEX({cells[0].To(cells[^1], sheet)},MIN({Address.Letters(column)}${Places.HeaderRow},{cells.Length}))"
            );
        }

        return row;
    }
}
