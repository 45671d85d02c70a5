using Heatworth.Cli;
using Heatworth.Reports.Text;

namespace Heatworth.Tests.Cli;

public class TextStylesTests
{
    [Theory]
    [InlineData("TERM=xterm", true)]
    [InlineData("WT_SESSION=1", true)]
    [InlineData("TERM=xterm NO_COLOR=1", false)]
    [InlineData("TERM=dumb", false)]
    [InlineData("OS=Windows_NT", false)]
    public void Styles_go_only_to_a_terminal_that_reads_and_wants_them(string environment, bool expected)
    {
        var variables = environment.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        Assert.Equal(expected, TextStyles.AreWanted(variables.GetValueOrDefault));
    }

    [Fact]
    public void A_style_ends_with_its_line()
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var terminal = new Terminal(output, TextWriter.Null) { IsStyled = true };
        terminal.Show([new TextLine("Costs", Emphasis.Heading), new TextLine("12")]);
        Assert.Equal("\e[1mCosts\e[0m\n12\n", output.ToString());
    }
}
