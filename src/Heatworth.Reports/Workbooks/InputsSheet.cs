using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Quantities;
using Heatworth.Reports.Model;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>Each input in one named cell, in the unit that it was written in, and a watch on which of them have been edited.</summary>
internal sealed class InputsSheet(WorkbookContext context, Sheet sheet)
{
    private const int ValueColumn = 2;
    private const int WatchColumn = 5;
    private const int NoteColumn = 6;
    private static readonly Phrase Refusal = new(
        "This value is fixed; change it in the study file and run Heatworth again.",
        "Ta wartość jest stała; zmień ją w pliku analizy i uruchom Heatworth ponownie."
    );

    /// <summary>A formula for the number of inputs of this liveness that have been edited.</summary>
    public string CountOfEdits(Liveness liveness, Sheet from) =>
        $"COUNTIF({sheet[1, WatchColumn].To(sheet[sheet.LastRow, WatchColumn], from)},{Notation.Quoted(context.In(Edited(liveness)))})";

    public void Write()
    {
        (sheet.Widths, sheet.Frozen) = ([44, 18, 16, 46, 22, 50], (3, 0));
        sheet.IsWide = true;
        sheet.Paragraph(1, NoteColumn, sheet.Name, Role.Title);
        sheet.Paragraph(
            2,
            NoteColumn,
            context.In(
                new(
                    "Change a yellow cell and the other sheets follow. Grey cells are fixed: a sheet cannot redo a count of years, "
                        + "a simulation or a search. Formulas work in kWh, kW, h, kg and m³, so factors such as *1000 or /3.6 in them "
                        + "convert units.",
                    "Po zmianie żółtej komórki pozostałe arkusze się przeliczą. "
                        + "Szare komórki są stałe: arkusz nie zmieni liczby lat ani nie powtórzy symulacji czy przeszukiwania. "
                        + "Formuły liczą w kWh, kW, h, kg i m³, więc mnożniki takie jak *1000 lub /3,6 przeliczają jednostki."
                )
            )
        );
        sheet.Band(
            3,
            Role.Header,
            NoteColumn,
            [
                .. new Phrase[]
                {
                    new("Input", "Dana"),
                    SheetWords.Value,
                    SheetWords.Unit,
                    new("Name in formulas", "Nazwa w formułach"),
                    new("Edited?", "Zmieniona?"),
                    new("Note", "Uwagi"),
                }.Select(context.In),
            ]
        );
        sheet.Set(3, ValueColumn, context.In(SheetWords.Value), new(Role.Header) { IsRight = true });
        foreach (var group in InputGroup.Of(context.Study))
        {
            sheet.Band(sheet.LastRow + 1, Role.Heading, NoteColumn, context.In(group.Title));
            foreach (var setting in group.Settings)
            {
                Write(sheet.LastRow + 1, setting, group.KeyOf(setting.Path));
            }
        }

        var (foot, watched) = (sheet.LastRow + 2, sheet[4, WatchColumn].To(sheet[sheet.LastRow, WatchColumn], sheet));
        sheet.Set(foot, 1, context.In(new("Inputs edited", "Liczba zmienionych danych")), new(Role.Strong));
        var edits = sheet.Set(foot, WatchColumn, 0.0, new(Role.Strong), $"SUMPRODUCT(--(LEN({watched})>0))");
        context.Book.AddName(WorkbookContext.Edits, edits);
    }

    private static Phrase Edited(Liveness liveness) =>
        liveness switch
        {
            Liveness.Live => new("edited", "zmieniona"),
            Liveness.Partial => new("edited, partly fixed", "zmieniona, w części stała"),
            _ => new("edited, but fixed", "zmieniona, choć stała"),
        };

    private static string Condition(string cell, Interval range, double scale) =>
        $"AND(ISNUMBER({cell})"
        + (double.IsFinite(range.Low) ? $",{cell}{(range.ExcludesLow ? ">" : ">=")}{Notation.Number(range.Low / scale)}" : "")
        + (double.IsFinite(range.High) ? $",{cell}{(range.ExcludesHigh ? "<" : "<=")}{Notation.Number(range.High / scale)}" : "")
        + ")";

    private Phrase PositionOf(Setting setting) =>
        setting.List is not { } list
            ? Phrase.Empty
            : (
                setting.Field.Shape.Forms.All(form => form is not NumberShape { IsByYear: true }) ? Phrase.Verbatim(" ({0})")
                : context.Study.Settings.Last(other => other.List == list) == setting ? new(", from year {0}", ", od roku {0}")
                : new(", year {0}", ", rok {0}")
            ).With(setting.Path[(list.Length + 1)..]);

    private void Write(int row, Setting setting, string key)
    {
        var liveness = context.Graph.LivenessOf(setting.Input);
        var style = new Style(liveness == Liveness.Fixed ? Role.Fixed : Role.Input) { IsRight = true };
        sheet.Set(row, 1, context.In(InputGroup.LabelOf(setting) + PositionOf(setting)));
        if (setting.Input is { } input)
        {
            Write(row, input, style, liveness);
        }
        else
        {
            sheet.Set(row, ValueColumn, context.In(InputGroup.ValueOf(setting)), style with { IsRight = false });
            sheet.Set(row, 4, key, Style.Note);
        }

        if (liveness == Liveness.Fixed)
        {
            sheet.Validations.Add(new(sheet[row, ValueColumn].Local, "1=0", context.In(Refusal)));
        }

        Phrase?[] notes =
        [
            InputGroup.IsAssumed(setting, context.Appraisal) ? InputGroup.Assumed
            : InputGroup.IsSized(setting, context.Appraisal)
                ? InputGroup.Optimum + new Phrase(", not searched again", ", nie jest szukana ponownie")
            : null,
            liveness switch
            {
                Liveness.Fixed => SheetWords.Fixed,
                Liveness.Partial => new(
                    "partly fixed: the simulation or search is not redone",
                    "w części stałe: bez nowej symulacji lub przeszukiwania"
                ),
                _ => null,
            },
        ];
        sheet.Set(row, NoteColumn, context.In(Phrase.Join("; ", notes.OfType<Phrase>())), Style.Note);
    }

    private void Write(int row, Input input, Style style, Liveness liveness)
    {
        // A spreadsheet keeps 6% as 0.06, and shows it and takes it as 6%.
        var isPercent = input.Unit.Symbol == "%";
        var (value, scale) = isPercent ? (Say.Significant(input.Peek, 15), 1) : (Say.Significant(input.Written, 15), input.Unit.Scale);
        var decimals = Enumerable
            .Range(0, 9)
            .FirstOrDefault(count => Math.Abs(Math.Round(input.Written, count) - input.Written) < 1e-12, 4);
        var format =
            isPercent ? $"0.{new string('0', Math.Max(2, decimals))}%"
            : Math.Abs(value) >= 10_000 && decimals == 0 ? "#,##0"
            : "General";
        var cell = sheet.Set(row, ValueColumn, value, style with { Format = format });
        sheet.Set(row, 3, isPercent ? "" : context.In(InputGroup.UnitOf(input.Unit)), Style.Note);
        sheet.Set(row, 4, context.Places.Add(input, cell, input.Path, scale).Name, Style.Note);
        sheet.Set(
            row,
            WatchColumn,
            "",
            new(liveness == Liveness.Live ? Role.Strong : Role.Alarm),
            $"IF({cell.Local}={Notation.Number(value)},\"\",{Notation.Quoted(context.In(Edited(liveness)))})"
        );
        if (liveness != Liveness.Fixed)
        {
            sheet.Validations.Add(
                new(
                    cell.Local,
                    Condition(cell.Local, input.Range, scale),
                    context.In(
                        new(
                            "This input cannot have that value; type a number in the unit beside it, within the range that a study allows.",
                            "Ta dana nie może mieć takiej wartości; wpisz liczbę w podanej obok jednostce, "
                                + "z zakresu dozwolonego w analizie."
                        )
                    )
                )
            );
        }
    }
}
