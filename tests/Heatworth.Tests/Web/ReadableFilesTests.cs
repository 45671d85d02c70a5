using Heatworth.Web.Documents;
using Heatworth.Web.Yaml;

namespace Heatworth.Tests.Web;

[Trait("Speed", "Slow")]
public sealed class ReadableFilesTests : IDisposable
{
    private readonly Desk desk = new("heat-pump");

    public ReadableFilesTests() => desk.Around.Write("outside.csv", Desk.Series(2));

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("../outside.csv")]
    [InlineData("..\\outside.csv")]
    [InlineData("../*.csv")]
    [InlineData("../studies-old/load.csv")]
    [InlineData("link.csv")]
    [InlineData("chained.csv")]
    [InlineData("up/outside.csv")]
    public async Task A_file_outside_the_folder_cannot_be_named_from_the_browser(string file)
    {
        File.CreateSymbolicLink(Path.Combine(desk.Folder, "link.csv"), desk.Around["outside.csv"]);
        Directory.CreateSymbolicLink(Path.Combine(desk.Folder, "up"), "..");
        File.CreateSymbolicLink(Path.Combine(desk.Folder, "chained.csv"), Path.Combine("up", "outside.csv"));
        var study = desk.Open().First;
        study.Rewrite(text => Loaded(text, file));
        Assert.Contains("outside the folder", (await study.Worked()).Errors.Single().Text.English);
    }

    [Fact]
    public async Task A_file_that_the_study_named_on_the_command_line_is_read_but_its_neighbour_is_not()
    {
        desk.Around.Write("neighbour.csv", Desk.Series(2));
        File.WriteAllText(desk.Path, Loaded(desk.Text, "../outside.csv"));
        var study = desk.Open().First;
        Assert.Empty((await study.Worked()).Errors);
        study.Type("demand.profile.file", "../neighbour.csv");
        Assert.Contains("outside the folder", (await study.Worked()).Errors.Single().Text.English);
    }

    [Fact]
    public async Task A_series_that_changes_on_disk_changes_the_result()
    {
        File.WriteAllText(desk.Path, Loaded(desk.Text, "load.csv"));
        var study = desk.Open().First;
        Assert.NotEmpty((await study.Worked()).Errors);
        foreach (var load in new[] { 2, 2.5 })
        {
            desk.Around.Write("studies/load.csv", Desk.Series(load));
            study.Refresh();
            Support.Expect.Near((load * 8.76) + 3, (await study.Worked()).Current.Appraisal.Figure("variants.gas.output_mwh"));
        }
    }

    [Fact]
    public async Task An_upload_replaces_no_file_and_cannot_leave_the_folder()
    {
        desk.Around.Write("studies/load.csv", "mine");
        using var upload = new Upload();
        await upload.Receive("../load.csv", 3, _ => new MemoryStream("new"u8.ToArray()));
        Assert.Equal(
            ["load-2.csv", "load-2.csv", "mine"],
            [.. upload.PutIn(desk.Folder), .. upload.PutIn(desk.Folder), File.ReadAllText(desk.Around["studies/load.csv"])]
        );
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_refused_unread()
    {
        using var upload = new Upload();
        await upload.Receive("small.csv", 3, _ => new MemoryStream("new"u8.ToArray()));
        var refusal = await Assert.ThrowsAsync<InputException>(() => upload.Receive("big.csv", Upload.MostBytes - 2, _ => null));
        Assert.Contains("the limit is 64 MB", refusal.Message);
    }

    private static string Loaded(string text, string file) =>
        text.Typed("demand.heat", "")
            .Edited(tree =>
                tree.At("demand.profile").Change(tree, _ => Nodes.Map(("file", Nodes.Text(file)), ("column", Nodes.Text("load"))))
            );
}
