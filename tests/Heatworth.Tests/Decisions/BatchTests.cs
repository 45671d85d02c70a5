using Heatworth.Decisions;
using Heatworth.Decisions.Batches;
using Heatworth.Tests.Files;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Decisions;

public sealed class BatchTests : IDisposable
{
    private const string Npv = "variants.hybrid.versus_reference.npv",
        Cop = "variants.hybrid.sources.heat_pump.cop";
    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Fact]
    public void Rows_keep_their_order_and_a_bad_one_stops_no_other()
    {
        var (ran, rows) = Run(
            $"building,carriers.gas.price,{Cop}\nA,1.32 PLN/m3,4.1\nB,2 PLN/m3,3\nC,1 PLN/m3,minus one\nD,0.8 PLN/m3,4.4\nE,,\nF,1 "
                + $"PLN/m3,4,1\n"
        );
        Assert.Equal(2, ran.Code);
        Assert.Contains($"rows.csv:4:3: {Cop} is \"minus one\"", ran.Error);
        Assert.Equal(["A hybrid", "B hybrid", "C ", "D gas", "E hybrid", "F "], rows.Select(row => $"{row["building"]} {row["best"]}"));
        Assert.Equal(
            ["154794.8", "359910.1", "", "-87449.22", "154794.8", ""],
            rows.Select(row => row[Npv].Length > 0 ? $"{double.Parse(row[Npv]):G7}" : "")
        );
        Assert.Contains("sets no input", rows[4]["warnings"]);
        Assert.Contains("more cells than the header", rows[5]["error"]);
    }

    [Theory]
    [InlineData("Budynki\n\nnazwa;carriers.gas.price;discount_rate\nA;1,32 zł/m³;5 %;\nRazem;;\n")]
    [InlineData("sep=\t\nname\tCarriers.Gas.Price [PLN/m3]\nA\t1.32\n")]
    [InlineData("name;variants.hybrid.sources.heat_pump.investment\nA;160.000 PLN\n")]
    [InlineData("name;carriers.gas.price\nA;1,320 PLN/m3\nB;0,9 PLN/m3\n")]
    [InlineData("name;carriers.gas.price [PLN/m3]\nA;1,32 zł\n")]
    [InlineData("name;carriers.gas.price\n;PLN/m3\nA;1,32\n")]
    [InlineData("\"name,carriers.gas.price\"\n\"A,1.32 PLN/m3\"\n")]
    public void A_table_as_people_save_it_gives_the_clean_result(string table) => Assert.StartsWith("154794.8", Run(table).Rows[0][Npv]);

    [Theory]
    [InlineData("name;years\nA;5\nB;10\nC;15\n;30\n", "rows.csv:5", "the sum of those above")]
    [InlineData("name,{0},note\nA,4,1\nB,3,\nC,5,old\n", "rows.csv:2", "if it is one number, write 4.1")]
    public void A_row_that_may_not_be_meant_as_it_reads_gets_a_warning(string table, string where, string what) =>
        Assert.Matches($"{where}.*{what}", Run(table.Replace("{0}", Cop)).Ran.Error);

    [Fact]
    public void Only_the_totals_at_the_end_are_left_out() =>
        Assert.Equal(["Average", "A"], Run("name;years\nAverage;10\nA;20\nSumme 2025;30\nMittelwert;15\n").Rows.Select(row => row["name"]));

    [Fact]
    public void A_workbook_is_a_table_too()
    {
        File.WriteAllBytes(place["rows.xlsx"], Samples.Workbook(["name", Cop, "discount_rate"], ["A", 4.1, 0.05m], ["B", 3.125, "6%"]));
        Assert.Equal(0, Workplace.Run("batch", Project.WorkedPath("hybrid"), place["rows.xlsx"], "--out", place["out.csv"]).Code);
        Expect.Near(Project.Hybrid.Set($"{Cop}=3.125", "discount_rate=6%").Figure(Npv), double.Parse(Output()[1][Npv]));
    }

    [Fact]
    public void The_output_may_be_a_valid_workbook()
    {
        Workplace.Run(
            "batch",
            Project.WorkedPath("hybrid"),
            place.Write("rows.csv", "name,years\n=A<1,20\nB,x\n"),
            "--out",
            place["out.xlsx"]
        );
        using (var document = DocumentFormat.OpenXml.Packaging.SpreadsheetDocument.Open(place["out.xlsx"], isEditable: false))
        {
            Assert.Empty(
                new DocumentFormat.OpenXml.Validation.OpenXmlValidator()
                    .Validate(document, TestContext.Current.CancellationToken)
                    .Select(error => error.Description)
            );
        }

        var rows = Output("out.xlsx");
        Assert.Equal(("=A<1", "154794.8055", ""), (rows[0]["name"], rows[0][Npv][..11], rows[1][Npv]));
    }

    [Theory]
    [InlineData("name,carriers.gas.prize\nA,1\n", "did you mean price?")]
    [InlineData("name,carrier.gas.price,years\nA,1,2\n", "did you mean carriers.gas.price?")]
    [InlineData("name,colour\nA,1\n", "no header is a path")]
    [InlineData("years,Years\n1,1\n", "heads two columns")]
    public void A_bad_header_is_an_error_and_nothing_is_written(string table, string words)
    {
        Assert.Contains(
            words,
            Workplace.Run("batch", Project.WorkedPath("hybrid"), place.Write("rows.csv", table), "--out", place["out.csv"]).Error
        );
        Assert.Equal([place["rows.csv"]], Directory.GetFiles(place.Folder));
    }

    [Fact]
    public void The_table_is_never_written_over() =>
        Assert.Contains(
            "is an input",
            Workplace.Run("batch", Project.WorkedPath("hybrid"), place.Write("rows.csv", "years\n5\n"), "--out", place["rows.csv"]).Error
        );

    [Fact]
    public void A_name_that_begins_like_a_formula_stays_text() => Assert.Equal("'=1+1", Run("name,years\n=1+1,5\n").Rows[0]["name"]);

    [Fact]
    public void Series_files_may_differ_by_row()
    {
        place.Write("one.csv", string.Concat(Enumerable.Repeat("1\n", 8760)));
        place.Write("two.csv", string.Concat(Enumerable.Repeat("2\n", 8760)));
        var study = place.Write(
            "study.yaml",
            "{heatworth: 1, currency: EUR, years: 1, discount_rate: 0%, demand: {profile: {file: one.csv, unit: kW}}, carriers: {gas: "
                + "{price: 0.1 EUR/kWh}},"
                + " variants: {a: {sources: {s: {type: boiler, carrier: gas, capacity: 5 kW, efficiency: 100%}}}}}"
        );
        Assert.Equal(
            ["876", "1752", ""],
            Run("demand.profile.file\none.csv\ntwo.csv\nthree.csv\n", study).Rows.Select(row => row["variants.a.life_cycle_cost"])
        );
    }

    [Fact]
    public void Replayed_rows_get_the_figures_errors_and_warnings_of_rebuilt_ones()
    {
        string[][] choices =
        [
            ["1.1 PLN/m3", "0.7 PLN/m3", "1.9 PLN/m3", "1500 PLN/m3", "40 PLN/GJ", ""],
            ["3", "4.5", "41", "0"],
            ["0.3", "0.45", "30", "50000", "90000", "170000"],
            ["4100 h", "4110 h", "3000 h"],
            ["10", "20"],
            ["0.05", "0.07", "5"],
        ];
        string[] paths =
        [
            "carriers.gas.price",
            Cop,
            "variants.hybrid.sources.heat_pump.subsidy",
            "variants.hybrid.sources.heat_pump.full_load_hours",
            "years",
            "discount_rate",
        ];
        AssertReplaysAsRebuilt(Project.Hybrid, paths, choices, 1200);
    }

    [Fact]
    public void Rows_that_change_only_a_store_are_dispatched_again_but_not_rebuilt() =>
        AssertReplaysAsRebuilt(
            // Without a store of 5 kWh or more, the pump cannot meet the one hour of each day that has all the hot water.
            HourlyStudies.House.Set(
                "years=3",
                "carriers.power.price={file: spot}",
                "demand.hot_water=3 MWh",
                "demand.hot_water_temperature=50 °C",
                $"demand.hot_water_shape=[{string.Concat(Enumerable.Repeat("0, ", 23))}1]",
                $"{HourlyStudies.Pump}.capacity=5 kW",
                $"{HourlyStudies.Pump}.cop={{carnot: 45%}}",
                "variants.a.sources.tank={type: store, size: 9 kWh, capacity: 9 kW, investment: 50 EUR/kWh}"
            ),
            ["variants.a.sources.tank.size", "variants.a.sources.tank.standing_loss", "variants.a.sources.tank.capacity", "discount_rate"],
            [
                ["12 kWh", "30 kWh", "0 kWh", "2 kWh", "77 kWh"],
                ["0.1%/h", "0%/h", "1%/h"],
                ["9 kW", "20 kW", "1 kW"],
                ["3%", "8%"],
            ],
            80
        );

    private static void AssertReplaysAsRebuilt(Study study, string[] paths, string[][] choices, int count)
    {
        var random = new Random(1);
        BatchRow[] rows =
        [
            .. Enumerable
                .Range(1, count)
                .Select(line => new BatchRow(
                    new("t", line),
                    [.. choices.Select(cells => cells[random.Next(2) == 0 ? random.Next(2) : random.Next(cells.Length)])]
                )),
        ];
        string[] Results(bool mayReplay)
        {
            var batch = new Batch(
                study.Inputs,
                [.. paths.Select((path, i) => new BatchColumn(i, path, ""))],
                rows,
                Job.Unwatched,
                mayReplay
            );
            return
            [
                .. rows.Select(batch.Work)
                    .Select(result =>
                        $"{result.Best} {string.Join(' ', result.Figures.SelectMany(values => values).Select(value => $"{value:G8}"))} "
                            + $"{string.Join(' ', result.Errors.Concat(result.Warnings))}"
                    ),
            ];
        }

        Assert.Equal(Results(false), Results(true));
    }

    private (Ran Ran, List<Dictionary<string, string>> Rows) Run(string table, string study = null) =>
        (
            Workplace.Run("batch", study ?? Project.WorkedPath("hybrid"), place.Write("rows.csv", table), "--out", place["out.csv"]),
            Output()
        );

    private List<Dictionary<string, string>> Output(string name = "out.csv")
    {
        using var table = Samples.Table(File.ReadAllBytes(place[name]));
        return
        [
            .. table.Rows(1).Select(row => table.Head[0].Cells.Index().ToDictionary(header => header.Item, header => row[header.Index])),
        ];
    }
}
