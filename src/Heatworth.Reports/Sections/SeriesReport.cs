using Heatworth.Files.Series;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>What was understood of a weather, price or load file.</summary>
internal static class SeriesReport
{
    private const int PlotPoints = 64;
    private const int ColumnsNamed = 24;

    public static Report Of(SeriesSummary summary, string name)
    {
        var series = summary.Series;
        var unit = series.Unit?.Symbol ?? "";
        Phrase Value(double value) => Say.Measured(Say.Number(value, 5), unit);
        KeyFigures figures = new([
            new(new("Layout", "Układ"), Layout(series.Layout)),
            new(new("Column", "Kolumna"), Phrase.Verbatim(Spelling.Quote(series.Column))),
            new(
                new("Unit", "Jednostka"),
                unit.Length > 0 ? Say.Unit(unit) : new("not in the file; give unit in the study", "brak w pliku; podaj unit w analizie")
            ),
            new(new("Values", "Liczba wartości"), Say.Fixed(summary.Count)),
            new(new("Step", "Krok"), Say.Measured(Say.Fixed(series.StepMinutes), "min")),
            new(
                new("From", "Od"),
                Phrase.Verbatim(series.Show(series.Start))
                    + (series.IsTypicalYear ? new(" of a typical year", " roku typowego") : Phrase.Empty)
            ),
            new(new("To", "Do"), Phrase.Verbatim(series.ShowEnd(series.End))),
            new(
                new("Time zone", "Strefa czasowa"),
                series.Zone is { } zone
                    ? Phrase.Verbatim(zone.Id)
                    : new("not in the file, so the study's", "brak w pliku, więc ta z analizy")
            ),
            new(
                new("Gaps", "Luki"),
                series.Gaps.Count == 0
                    ? new("none", "brak")
                    : new Phrase("{0}, of which filled: {1}", "{0}, w tym uzupełnione: {1}").With(
                        series.Gaps.Count,
                        series.Gaps.Count(gap => gap.IsFilled)
                    )
            ),
            new(new("Mean", "Średnia"), Value(summary.Mean)),
            new(new("Lowest", "Minimum"), Value(summary.Min)),
            new(new("Highest", "Maksimum"), Value(summary.Max)),
        ]);
        string[] others = [.. summary.Columns.Where(column => column != series.Column).Select(Spelling.Quote)];
        Block[] choices =
            others.Length == 0
                ? []
                :
                [
                    new Paragraph(
                        new Phrase("Other columns: {0}", "Inne kolumny: {0}").With(
                            string.Join("; ", others.Take(ColumnsNamed)) + (others.Length > ColumnsNamed ? "; …" : "")
                        )
                    ),
                ];
        return new(Phrase.Verbatim(name), [new("series", Phrase.Empty, [figures, Outline(series, unit), .. choices])]);
    }

    private static Phrase Layout(string name) =>
        new(
            name,
            name switch
            {
                "table" => "tabela",
                "column" => "kolumna",
                "days by hours" => "dni i godziny",
                "Polish typical year" => "typowy rok meteorologiczny",
                _ => name,
            }
        );

    /// <summary>Single values picked from a year would be noise, so each point stands for a stretch of it.</summary>
    private static Plot Outline(TimeSeries series, string unit)
    {
        var size = (series.Values.Length + PlotPoints - 1) / PlotPoints;
        double[][] stretches =
        [
            .. series.Values.Chunk(size).Select(values => values.Where(double.IsFinite).DefaultIfEmpty(double.NaN).ToArray()),
        ];
        var days = (series.End - series.Start).TotalDays;
        var (span, title) =
            days <= 4 ? (days * 24, new Phrase("Hours from {0}", "Godziny od {0}")) : (days, new("Days from {0}", "Dni od {0}"));
        double[] times = [.. stretches.Select((_, i) => span * i / (stretches.Length - 1))];
        Trace Curve(Phrase label, int colour, Func<double[], double> of) => new(label, colour, times, [.. stretches.Select(of)]);
        var mean = Curve(new("mean", "średnia"), 0, Enumerable.Average);
        Trace[] traces =
            size == 1
                ? [mean]
                : [mean, Curve(new("lowest", "minimum"), 1, Enumerable.Min), Curve(new("highest", "maksimum"), 2, Enumerable.Max)];
        return new("series", Phrase.Verbatim(series.Column), new(title.With(series.Show(series.Start))), new(Say.Unit(unit)), traces);
    }
}
