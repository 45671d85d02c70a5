using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Text;

/// <summary>A line for each category, with every series drawn from the baseline.</summary>
internal static class TextBars
{
    private const int Columns = 37;
    private const int Label = 41;
    private const string Fills = "░█▒▓#=";

    public static IEnumerable<string> Lines(Bars bars, Language language)
    {
        double[] values = [bars.Baseline, .. bars.Series.SelectMany(series => series.Values).Where(double.IsFinite)];
        var (least, most) = (values.Min(), values.Max());
        int ColumnOf(double value) => most == least ? 0 : (int)Math.Round((value - least) / (most - least) * (Columns - 1));
        var start = ColumnOf(bars.Baseline);
        for (var category = 0; category < bars.Categories.Count; category++)
        {
            var line = new string(' ', Columns).ToCharArray();
            // The longer bar goes first, so that the shorter is seen on it.
            foreach (
                var (index, value) in bars
                    .Series.Select(series => series.Values[category])
                    .Index()
                    .Where(bar => double.IsFinite(bar.Item))
                    .OrderByDescending(bar => Math.Abs(bar.Item - bars.Baseline))
            )
            {
                Array.Fill(line, Fills[index % Fills.Length], Math.Min(start, ColumnOf(value)), Math.Abs(ColumnOf(value) - start) + 1);
            }

            line[start] = '│';
            var name = TextLayout.Shortened(TextLayout.Printable(bars.Categories[category].In(language)), Label);
            yield return $"{name,-Label}  {new string(line)}".TrimEnd();
        }

        var (low, high) = (Say.Number(least, 3).In(language), Say.Number(most, 3).In(language));
        var title = TextLayout.Shortened(bars.Value.Title.In(language), Label);
        yield return $"{title,Label}  {low}{high.PadLeft(Math.Max(0, Columns - low.Length))}";
        if (bars.Series.Count > 1)
        {
            yield return TextLayout.Shortened(
                "  "
                    + string.Join(
                        "   ",
                        bars.Series.Select((series, i) => $"{Fills[i % Fills.Length]} {TextLayout.Printable(series.Name.In(language))}")
                    ),
                TextLayout.Width
            );
        }
    }
}
