using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Heatworth.Formulas;
using Heatworth.Reports.Workbooks;
using Heatworth.Reports.Xlsx;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Tests.Reports.Workbooks;

public class WorkbookTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Reported.Names), MemberType = typeof(Reported))]
    public void The_file_meets_the_schema_and_Excels_limits_in_both_languages(string name) =>
        Assert.All(Enum.GetValues<Language>(), language =>
        {
            var file = Reported.Written(Reported.Of(name), "x.xlsx", language);
            using var document = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);

            Assert.Empty(
                new OpenXmlValidator(FileFormatVersions.Office2016)
                    .Validate(document, TestContext.Current.CancellationToken)
                    .Select(error => $"{error.Part?.Uri} {error.Path?.XPath}: {error.Description}")
            );
            Assert.NotEmpty(document.WorkbookPart.WorksheetParts.SelectMany(sheet => sheet.DrawingsPart?.ChartParts ?? []));
            Assert.All(new Spreadsheet(file).Formulas.Values.OfType<string>(), formula =>
                Assert.True(
                    formula.Length <= 8192 && formula.Split('"').Where((_, i) => i % 2 == 1).All(words => words.Length <= 255),
                    formula
                )
            );
        });

    [Fact]
    public void Each_input_has_one_named_cell_in_the_unit_that_was_written()
    {
        var trial = new Trial(Reported.StudyOf("Tangled"));
        var sheets = new Spreadsheet(trial.File);

        Assert.Equal(
            trial.Context.Study.Inputs.Count(),
            trial.Context.Book.Names.Count(name => name.Value.Sheet.Name == "Inputs" && name.Value.Column == 2)
        );
        Assert.Equal([900.0, "PLN/t"], [sheets[trial["coal_price"]], sheets[trial["coal_price"] with { Column = 3 }]]);
        Assert.Equal(0.19, sheets[trial["tax_rate"]]);
        Assert.Equal("fixed", sheets[trial["years"] with { Column = 6 }]);
    }

    [Fact]
    public void Formulas_are_alike_along_a_row_and_use_ranges_and_names()
    {
        var trial = new Trial(Reported.StudyOf("Tangled"));
        var (sheets, places) = (new Spreadsheet(trial.File), trial.Context.Places);
        var variant = ((Comparison)trial.Context.Appraisal.Outcome)["new"];
        string FormulaAt(Address at) => sheets.Formulas[(at.Sheet.Name, at.Local)];
        string Relative(Row row, int year) =>
            Regex.Replace(FormulaAt(places[row, year]), @"(?<![$\w])([A-Z]{1,2})(?=\$?\d)", column =>
                $"[{Enumerable.Range(1, 99).First(number => Address.Letters(number) == column.Value) - places.ColumnOf(year)}]"
            );
        var pump = variant.Ledger.Accounts[0];
        Row[] rows =
        [
            pump.RunningCost,
            pump.YearlyCost,
            pump.Lines.First(line => line.IsRunning).Row,
            variant.Ledger.CashFlow,
            variant.Ledger.CumulativeCost,
            variant.Versus.NpvByYear,
            variant.Ledger.Economy.DiscountFactors,
        ];

        Assert.All(rows, row => Assert.Single(Enumerable.Range(2, 14).Select(year => Relative(row, year)).Distinct()));
        Assert.Equal("old_life_cycle_cost", FormulaAt(places.Of(variant.Versus.Npv)).Split('+')[0]);
        Assert.All(["SUMPRODUCT(", "SUM(", "IRR(", "PMT(", "new_pump_cop"], part =>
            Assert.Contains(sheets.Formulas.Values, formula => formula?.Contains(part, StringComparison.Ordinal) == true)
        );
    }

    [Fact]
    public void What_the_dispatch_found_is_marked_as_fixed_and_has_no_formula()
    {
        var trial = new Trial(Reported.StudyOf("heat-pump"));
        var sheets = new Spreadsheet(trial.File);
        Address[] found =
        [
            .. trial.Context.Graph.Order.OfType<Cell>().Where(cell => LiveGraph.IsFound(cell.Definition)).Select(trial.Context.Places.Of),
        ];

        Assert.NotEmpty(found);
        Assert.All(found, at => Assert.Null(sheets.Formulas[(at.Sheet.Name, at.Local)]));
        Assert.All(found, at =>
            Assert.Contains(Enumerable.Range(3, 2), column =>
                sheets[at with { Column = column }] is string note && note.Contains("fixed", StringComparison.Ordinal)
            )
        );
        Assert.Equal(Liveness.Fixed, trial.Context.Graph.LivenessOf(trial.Input("demand.heat")));
        Assert.NotEqual(Liveness.Fixed, trial.Context.Graph.LivenessOf(trial.Input("carriers.gas.price")));
    }

    [Fact]
    public void The_same_study_gives_the_same_bytes() =>
        Assert.Equal(new Trial(Reported.StudyOf("Awkward")).File, new Trial(Reported.StudyOf("Awkward")).File);
}
