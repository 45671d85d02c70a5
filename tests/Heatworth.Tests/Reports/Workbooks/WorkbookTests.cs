using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Heatworth.Formulas;
using Heatworth.Reports.Workbooks;
using Heatworth.Reports.Xlsx;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;
using Office = DocumentFormat.OpenXml.Spreadsheet;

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
            AssertWithinLimits(file);
        });

    [Fact]
    public void A_long_load_curve_and_names_like_cells_keep_within_Excels_limits()
    {
        var points = Enumerable.Range(0, 16).ToArray();
        static string Variant(string name, int i) =>
            $"  {name}: {{sources: {{plant: {{type: boiler, carrier: gas, capacity: 10 MW, full_load_hours: 4000 h, "
            + $"efficiency: {70 + (10 * i)}%, investment: {100 + (400 * i)} EUR/kW, maintenance: 2%, life: 25}}}}}}";
        var study = Study.Parse(
            $$"""
            heatworth: 1
            currency: EUR
            years: 25
            discount_rate: 6%
            screening:
              hours: [{{string.Join(", ", points.Select(i => $"{584 * i} h"))}}]
              load: [{{string.Join(", ", points.Select(i => $"{50 - (3 * i)} MW"))}}]
            carriers:
              gas: {price: 52 EUR/MWh}
            variants:
            {{string.Join('\n', "W1 K1 a_boiler_of_the_dearest_kind".Split(' ').Select(Variant))}}
            """
        );
        AssertWithinLimits(new Trial(study).File);
    }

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

    /// <summary>Microsoft's "Excel specifications and limits".</summary>
    private static void AssertWithinLimits(byte[] file)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        var book = document.WorkbookPart.Workbook;
        Assert.All(book.Sheets.Elements<Office.Sheet>(), sheet => Assert.Matches(@"^[^\\/?*:\[\]]{1,31}$", sheet.Name));
        Assert.All(book.DefinedNames.Elements<Office.DefinedName>(), name =>
            Assert.DoesNotMatch(@"^(?i:[a-z]{1,3}\d+$|[rcwk]\d|[rcwk]$|.{256})", name.Name)
        );
        Assert.All(new Spreadsheet(file).Formulas.Values.OfType<string>().Distinct(), formula =>
        {
            Assert.InRange(formula.Length, 0, 8192);
            var parts = formula.Split('"');
            Assert.All(parts.Where((_, i) => i % 2 == 1), words => Assert.InRange(words.Length, 0, 255));
            var arguments = new Stack<int>([1]);
            foreach (var mark in parts.Where((_, i) => i % 2 == 0).SelectMany(part => part).Where("(,)".Contains))
            {
                arguments.Push(mark == '(' ? 1 : mark == ',' ? arguments.Pop() + 1 : (arguments.Pop(), Outer: arguments.Pop()).Outer);
                Assert.True(arguments.Count <= 64 && arguments.Peek() <= 255, formula);
            }
        });
    }
}
