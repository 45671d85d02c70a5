using System.Text;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>One chart as a file. The name picks it: x.svg is the main chart, and x.npv.svg the one whose id is npv.</summary>
internal static class ChartFile
{
    public static void Write(Report report, Stream stream, Language language, string path) =>
        stream.Write(Encoding.UTF8.GetBytes(ChartSvg.File(Pick(report, path), language)));

    private static Chart Pick(Report report, string path)
    {
        Chart[] charts = [.. report.Charts];
        if (charts.Length == 0)
        {
            throw new InputException(
                new Place(path),
                new Phrase(
                    "this study has no chart; end the name with .html for its report",
                    "ta analiza nie ma wykresu; zakończ nazwę na .html, aby zapisać raport"
                )
            );
        }

        var stem = Path.GetFileNameWithoutExtension(path);
        return !stem.Contains('.', StringComparison.Ordinal)
            ? Array.Find(charts, chart => chart.Id == "curves") ?? Array.Find(
                charts,
                chart => chart.Id is not ("answer" or "tornado")
            ) ?? charts[0]
            : charts.Where(chart => stem.EndsWith("." + chart.Id, StringComparison.OrdinalIgnoreCase)).MaxBy(chart => chart.Id.Length)
                ?? throw new InputException(
                    new Place(path),
                    new Phrase(
                        "this study has no chart called {0}; name the file NAME.svg for the main chart, "
                            + "or NAME.CHART.svg where CHART is {1}",
                        "ta analiza nie ma wykresu {0}; nazwij plik NAZWA.svg, aby zapisać główny wykres, albo NAZWA.WYKRES.svg, "
                            + "gdzie WYKRES to {1}"
                    ).With(Spelling.Quote(Path.GetExtension(stem).TrimStart('.')), Phrase.OneOf(charts.Select(chart => chart.Id)))
                );
    }
}
