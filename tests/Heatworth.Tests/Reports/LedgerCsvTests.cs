using Heatworth.Ledgers;
using Heatworth.Words;

namespace Heatworth.Tests.Reports;

public class LedgerCsvTests
{
    [Fact]
    public void In_Polish_it_has_the_mark_semicolons_and_decimal_commas_and_its_lines_add_up_to_the_cash_flow()
    {
        var text = Reported.Text(Reported.Of("Tangled"), "x.csv", Language.Polish);
        string[][] lines = [.. text.Split("\r\n", StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(';'))];
        double Amount(string[] line, int column) =>
            double.Parse(line[column], System.Globalization.NumberStyles.Float, Say.Digits(Language.Polish));
        string[] Line(string path) => lines.Single(line => line[3] == path);

        Assert.StartsWith("\ufeffwariant;źródło;pozycja;ścieżka;jednostka;-2;-1;0;1;", text, StringComparison.Ordinal);
        Assert.All(Enumerable.Range(5, 18), column =>
            Assert.Equal(
                Amount(Line("variants.new.cash_flow"), column),
                Amount(Line("variants.new.revenue"), column)
                    - lines.Where(line => line is ["new", not "", ..]).Sum(line => Amount(line, column)),
                1e-4
            )
        );
    }
}
