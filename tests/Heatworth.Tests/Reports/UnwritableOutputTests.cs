using Heatworth.Files.Output;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Reports;

public sealed class UnwritableOutputTests : IDisposable
{
    private const string Old = "last week's report";
    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Theory]
    [InlineData("report.html")]
    [InlineData("report.xlsx")]
    [InlineData("report.csv")]
    public void A_file_that_another_program_holds_open_stays_whole(string name)
    {
        var path = OldFile(name);
        using (File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            var (code, _, error) = Run(path);
            Assert.Equal(1, code);
            Assert.Contains("close it if it is open in Excel", error, StringComparison.Ordinal);
        }

        AssertWhole(path);
    }

    [Fact]
    public void A_file_that_is_held_for_a_moment_is_written_once_it_is_free()
    {
        var path = OldFile("report.csv");
        var held = File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        OutputFile.Write(path, stream =>
            {
                stream.Write("new"u8);
                new Thread(() =>
                {
                    Thread.Sleep(50);
                    held.Dispose();
                }).Start();
            });

        Assert.Equal("new", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("con.html", "for a device")]
    [InlineData("LPT1", "for a device")]
    [InlineData("gas: or not?.html", "cannot hold")]
    [InlineData("report.", "end in a point")]
    [InlineData("control.html", "fit")]
    public void A_name_that_Windows_refuses_is_told_why(string name, string why) =>
        Assert.Contains(why, WindowsNames.Fault(name)?.English ?? "fit", StringComparison.Ordinal);

    [Fact]
    public void A_disk_that_fills_halfway_leaves_the_old_file_whole()
    {
        const int NoSpace = 28;
        var path = OldFile("report.xlsx");
        var failure = Assert.Throws<OutputException>(() => OutputFile.Write(path, stream =>
            {
                stream.Write(new byte[200_000]);
                throw new IOException("No space left on device", NoSpace);
            }));

        Assert.StartsWith("the disk is full", failure.Problem.Text.English, StringComparison.Ordinal);
        AssertWhole(path);
    }

    [Fact]
    public void A_wrong_chart_leaves_the_old_file_whole()
    {
        var path = OldFile("report.nvp.svg");

        Assert.Equal(2, Run(path).Code);
        AssertWhole(path);
    }

    [Fact]
    public void A_missing_folder_is_an_input_error()
    {
        var (code, _, error) = Run(Path.Combine(place.Folder, "missing", "report.html"));

        Assert.Equal(2, code);
        Assert.Contains("there is no such folder", error, StringComparison.Ordinal);
    }

    private void AssertWhole(string path)
    {
        Assert.Equal(Old, File.ReadAllText(path));
        Assert.Empty(Directory.GetFiles(place.Folder, "*.tmp"));
    }

    private string OldFile(string name) => place.Write(name, Old);

    private static Ran Run(string output) => Workplace.Run("run", Project.PathOf("examples/chp.yaml"), "--out", output);
}
