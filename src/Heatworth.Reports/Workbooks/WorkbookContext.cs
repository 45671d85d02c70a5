using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Reports.Xlsx;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>What the sheets of a workbook share while it is being made.</summary>
internal sealed class WorkbookContext
{
    /// <summary>The name of the cell that counts the inputs which are no longer as in the study.</summary>
    public const string Edits = "inputs_edited";

    private readonly Language language;

    public WorkbookContext(Appraisal appraisal, Language language)
    {
        (Appraisal, this.language, Graph) = (appraisal, language, new(appraisal));
        Places = new(Book, Graph);
    }

    public Appraisal Appraisal { get; }

    public Book Book { get; } = new();

    public LiveGraph Graph { get; }

    public Places Places { get; }

    public StudyModel Study => Appraisal.Outcome.Study;

    public string In(Phrase text) => text.In(language);

    public Sheet AddSheet(Phrase name) => Book.AddSheet(In(name));

    /// <summary>What its cell shows now: the number in its term's unit, or words.</summary>
    public object ValueOf(Cell cell) => cell.Exists ? cell.Shown : In(Figures.Missing(cell));

    /// <summary>A term's label and unit, in the first two columns.</summary>
    public void Label(Sheet sheet, int row, Term term, Role role = Role.Plain)
    {
        sheet.Set(row, 1, In(Figures.Capital(term.Label)), new(role));
        sheet.Set(row, 2, In(SheetWords.UnitOf(term, Study.Currency)), Style.Note);
    }

    /// <summary>A sheet with a label, a unit and a value in each row, and then a column for each year.</summary>
    public Sheet AddYearSheet(Phrase name, Phrase title)
    {
        var sheet = AddSheet(name);
        var largest = Appraisal.Outcome.Contenders.Max(contender => Math.Abs(contender.Worth.Peek));
        var width = Math.Max(11, 4 + Say.Fixed(largest).English.Length);
        (sheet.Widths, sheet.Frozen) = ([52, 11, Math.Max(16, width), width], (Places.HeaderRow, 2));
        sheet.LastPrinted = Places.Years.Any() ? Places.ColumnOf(Places.Years.Last()) : null;
        sheet.Set(1, 1, In(title), new(Role.Title));
        sheet.Heights[1] = 24;
        sheet.Band(Places.HeaderRow, Role.Header, 2, In(new("Item", "Pozycja")), In(SheetWords.Unit));
        sheet.Set(Places.HeaderRow, Places.ValueColumn, In(SheetWords.Value), new(Role.Header) { IsRight = true });
        foreach (var year in Places.Years)
        {
            sheet.Set(
                Places.HeaderRow,
                Places.ColumnOf(year),
                (double)year,
                new(Role.Header, $"\"{In(SheetWords.Year)} \"0;\"{In(SheetWords.Year)} \"-0") { IsRight = true }
            );
        }

        return sheet;
    }
}
