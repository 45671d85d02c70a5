using Heatworth.Files.Series;
using Heatworth.Quantities;
using Heatworth.Series;

namespace Heatworth.Tests.Files.Series;

public sealed class SeriesFilesTests : IDisposable
{
    private const string Areas =
        "HourUTC;PriceArea;SpotPriceDKK;SpotPriceEUR\n2023-01-01 01:00;DK2;30;4\n2023-01-01 01:00;DK1;15;2\n2023-01-01 "
            + "00:00;DK1;7,5;1\n2023-01-01 00:00;DK2;22,5;3\n";
    private readonly SeriesFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_column_is_picked_by_its_beginning_and_rows_by_where()
    {
        var request = folder.Write(Areas) with { Column = "spotpricee" };
        var summary = folder.Files().Summarise(request with { Where = new Dictionary<string, string> { ["PriceArea"] = "DK2" } });
        Assert.Equal((2, 3.5, 3.0, 4.0), (summary.Count, summary.Mean, summary.Min, summary.Max));
        Assert.Equal(["SpotPriceDKK", "SpotPriceEUR"], summary.Columns);
        Assert.Contains("where: {PriceArea: DK1}", Refusal(request));
        Assert.Contains("several columns fit", Refusal(request with { Column = "Spot" }));
    }

    [Fact]
    public void Overlapping_downloads_make_one_series_in_any_order()
    {
        folder.Write("t,v\n2023-01-01,1\n2023-01-02,2\n", "part 1.csv");
        folder.Write("t;v\n02.01.2023;2\n03.01.2023;3\n", "part 2.csv");
        var files = folder.Files();
        Assert.Equal([1, 2, 3], files.ReadSeries(new(["part 2.csv", "part 1.csv"])).Values);
        Assert.Equal([1, 2, 3], files.ReadSeries(new(["part *.csv"])).Values);
        Assert.Equal(["part 1.csv", "part 2.csv"], files.FilesUsed.Select(Path.GetFileName));
    }

    [Fact]
    public void A_file_is_read_once_whoever_asks()
    {
        var (request, files) = (folder.Write("t,a,b\n2023-01-01,1,5\n2023-01-02,2,6\n") with { Column = "a" }, folder.Files());
        Assert.Single(Enumerable.Range(0, 8).AsParallel().Select(_ => files.ReadSeries(request).Values).Distinct());
        folder.Write("changed");
        Assert.Equal([5, 6], files.ReadSeries(request with { Column = "b" }).Values);
    }

    [Fact]
    public void A_unit_that_contradicts_the_file_is_refused()
    {
        var request = folder.Write("t,load in MW\n2023-01-01 00:00,1\n2023-01-01 01:00,2\n");
        Assert.Contains("in MW, not in kW", Refusal(request with { Unit = Unit.Parse("kW") }));
        Assert.Equal(2000, folder.Files().ReadSeries(request with { Unit = Unit.Parse("MWh") }).AsPower().Values[1]);
    }

    [Fact]
    public void Nothing_outside_the_allowed_folder_is_read()
    {
        var inside = Directory.CreateDirectory(Path.Combine(folder.Path, "inside")).FullName;
        folder.Write(Areas);
        string[] paths = ["../a.csv", "../*.csv", "..\\missing.csv"];
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(Path.Combine(inside, "up"), folder.Path);
            paths = [.. paths, "up/a.csv"];
        }

        var files = new SeriesFiles(inside, path => path.StartsWith(inside + Path.DirectorySeparatorChar, StringComparison.Ordinal));
        Assert.All(paths, path =>
            Assert.Contains("outside the folder", Assert.Throws<InputException>(() => files.ReadSeries(new([path]))).Message)
        );
        Assert.Empty(files.FilesUsed);
    }

    [Fact]
    public void A_missing_file_is_reported_where_the_study_names_it() =>
        Assert.StartsWith("study.yaml:7:3: b.csv: there is no such file", Refusal(new(["b.csv"]) { Place = new("study.yaml", 7, 3) }));

    private string Refusal(SeriesRequest request) => Assert.Throws<InputException>(() => folder.Files().ReadSeries(request)).Message;
}
