using System.Text.Json;
using Heatworth.Cli;
using Heatworth.Tests.Files.Series;

namespace Heatworth.Tests.Cli;

public sealed class SeriesCommandTests : IDisposable
{
    private readonly SeriesFolder folder = new();

    public SeriesCommandTests() =>
        folder.Write(
            "time,area,price [EUR/MWh],load\n2023-01-01 00:00,A,1,5\n2023-01-01 00:00,B,7,5\n2023-01-01 01:00,A,2,5\n2023-01-01 "
                + "02:00,A,3,5\n2023-01-01 12:00,A,6,5\n"
        );

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Json_gives_the_files_own_values_and_its_gaps()
    {
        var (code, output, error) = Run("--column", "price", "--where", "area=A", "--json");
        var result = JsonDocument.Parse(output).RootElement;
        string[] keys = ["count", "step_minutes", "unit", "mean", "min", "max", "end", "zone"];
        Assert.Equal(
            "0|4|60|EUR/MWh|3|1|6|2023-01-01 13:00|",
            string.Join('|', keys.Select(key => result.GetProperty(key).ToString()).Prepend($"{code}"))
        );
        Assert.False(result.GetProperty("gaps")[0].GetProperty("filled").GetBoolean());
        Assert.Contains("no values from 2023-01-01 03:00 to 2023-01-01 12:00", error);
    }

    [Fact]
    public void The_terminal_gets_a_plot_and_the_other_columns()
    {
        var output = Run("--column", "price", "--where", "area=A", "--lang", "pl").Output;
        Assert.Contains("Godziny od 2023-01-01 00:00", output);
        Assert.Contains("Inne kolumny: load", output);
    }

    [Theory]
    [InlineData("area", "is not COLUMN=VALUE")]
    [InlineData("area=Danmark", "no row has area = Danmark; write A or B")]
    public void A_bad_condition_is_an_input_error(string condition, string message)
    {
        var (code, _, error) = Run("--column", "price", "--where", condition);
        Assert.Equal(2, code);
        Assert.Contains(message, error);
    }

    private (int Code, string Output, string Error) Run(params string[] options)
    {
        var (output, error) = (new StringWriter(), new StringWriter());
        using var terminal = new Terminal(output, error);
        return (CommandLine.Run(["series", Path.Combine(folder.Path, "a.csv"), .. options], terminal), output.ToString(), error.ToString());
    }
}
