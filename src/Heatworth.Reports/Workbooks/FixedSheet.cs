using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>
/// What the program found for the study as it was run, and no sheet can redo: the verdict, the warnings, and the tables with no live
/// figure.
/// </summary>
internal sealed class FixedSheet(WorkbookContext context)
{
    public static readonly Phrase Name = new("Fixed results", "Wyniki stałe");
    private const int Columns = 6;
    private readonly Sheet sheet = context.AddSheet(Name);

    public void Write(Report report)
    {
        (sheet.Widths, sheet.Frozen) = ([46, 17], (2, 0));
        sheet.Paragraph(1, Columns, sheet.Name, Role.Title);
        sheet.Paragraph(
            2,
            Columns,
            context.In(
                new Phrase(
                    "{0} found these for the study's own inputs. They are fixed, and follow no edit in this workbook.",
                    "{0} wyznaczył je dla danych z analizy. Są stałe i nie zależą od zmian w tym skoroszycie."
                ).With(Document.Program)
            )
        );
        Write(new Phrase("Verdict", "Wniosek"), report.Sections[0].Blocks.Where(block => block is Verdict or Paragraph or Notes));
        Write(new Phrase("Warnings", "Ostrzeżenia"), WarningNotes.Others(context.Appraisal).Select(warning => new Paragraph(warning)));

        var live = context.Graph.Figures.Select(figure => figure.Value.Path).ToHashSet();
        bool IsLive(Table table) => table.Rows.Any(row => row.Any(cell => cell.Path is { } path && live.Contains(path)));
        foreach (
            var section in report
                .Sections.Skip(1)
                .Where(section => section.Blocks.OfType<Table>().Any() && !section.Blocks.OfType<Table>().Any(IsLive))
        )
        {
            Write(section.Heading, section.Blocks);
        }

        Write(
            new Phrase("Inputs of scenarios and risk", "Dane scenariuszy i ryzyka"),
            QuestionTables
                .Of(context.Appraisal)
                .Select(table => new Notes([
                    table.Caption! + ":",
                    .. table.Rows.Select(row => Phrase.Verbatim("    ") + row[0].Text + ": " + row[1].Text),
                ]))
        );
    }

    /// <summary>A plain number or a percentage goes in as one, rounded as the report has it.</summary>
    private static (double Value, string Format)? NumberOf(TableCell cell)
    {
        if (!cell.IsNumber || cell.Text.Meaning is not ShownNumber number || !double.IsFinite(number.Value))
        {
            return null;
        }

        var format = number.Decimals == 0 ? "#,##0" : "#,##0." + new string('0', number.Decimals);
        return number.IsPercent ? (number.Value / 100, format + "%") : (number.Value, format);
    }

    private void Write(Phrase heading, IEnumerable<Block> blocks)
    {
        foreach (var (i, block) in blocks.Index())
        {
            if (i == 0)
            {
                sheet.Band(sheet.LastRow + 2, Role.Heading, Columns, context.In(heading));
            }

            foreach (
                var text in block switch
                {
                    Verdict verdict => [verdict.Text],
                    Paragraph paragraph => [paragraph.Text],
                    Notes notes => notes.Items,
                    Table { Caption: { } caption } => [caption],
                    _ => (IReadOnlyList<Phrase>)[],
                }
            )
            {
                sheet.Paragraph(sheet.LastRow + 1, Columns, context.In(text), block is Table ? Role.Strong : Role.Plain);
            }

            if (block is Table table)
            {
                Write(table);
            }
        }
    }

    private void Write(Table table)
    {
        foreach (var cells in table.Rows.Prepend(table.Header).Where(cells => cells.Any(cell => cell.Text != Phrase.Empty)))
        {
            var (row, isHeader) = (sheet.LastRow + 1, cells == table.Header);
            foreach (var (i, cell) in cells.Index())
            {
                var style = new Style(
                    isHeader ? Role.Header
                    : i == 0 ? Role.Plain
                    : Role.Fixed
                )
                {
                    IsRight = i > 0,
                    Wraps = true,
                };
                var number = NumberOf(cell);
                sheet.Set(
                    row,
                    i + 1,
                    number is { } found ? found.Value : context.In(cell.Text),
                    style with
                    {
                        Format = number?.Format ?? style.Format,
                    }
                );
            }

            sheet.Heights[row] =
                2
                + (
                    13
                    * cells
                        .Select((cell, i) => Math.Ceiling(context.In(cell.Text).Length / (sheet.Widths[Math.Min(i, 1)] - 1)))
                        .Append(1)
                        .Max()
                );
        }
    }
}
