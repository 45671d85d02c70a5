using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Stamps;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series.Time;

/// <summary>Lays a timeline on even steps, the finest that it has, and bridges its short gaps.</summary>
internal static class SeriesGrid
{
    public static TimeSeries Of(Timeline timeline, Unit? unit, List<Problem> warnings)
    {
        var points = timeline.Points;
        var (sheet, column) = (points[0].Part.Sheet, points[0].Part.Column);
        if (points.Length < 2)
        {
            throw new InputException(
                ProblemKind.InvalidTable,
                points[0].Place,
                new(
                    "there is only one value, so no step; write a constant in the study itself, or give more rows",
                    "jest tylko jedna wartość, więc nie ma kroku; stałą wpisz w samej analizie albo podaj więcej wierszy"
                )
            );
        }

        var marksEnd = !timeline.IsResampled && (column.LooksBack || (sheet.MarksEnd ?? SeemsToMarkEnds(points, warnings)));
        var lengths = StepLengths.Of(points, marksEnd);
        long[] starts = [.. points.Select((point, i) => point.Minute - (marksEnd ? lengths[i] : 0))];
        var step = Step(points, starts, lengths);
        var count = (starts[^1] + lengths[^1] - starts[0]) / step;
        var values = new double[count <= FileLimits.SeriesRows ? count : throw SheetBuilder.TooLong(points[^1].Place)];
        Array.Fill(values, double.NaN);
        for (var i = 0; i < points.Length; i++)
        {
            // An energy is shared among the finer steps; a price or a power holds in each.
            var steps = (int)(lengths[i] / step);
            Array.Fill(
                values,
                unit?.Dimension == Dimension.Energy ? points[i].Value / steps : points[i].Value,
                (int)((starts[i] - starts[0]) / step),
                steps
            );
        }

        var series = new TimeSeries(values, step, ClockChanges.At(starts[0]))
        {
            Unit = unit,
            Zone = timeline.Zone,
            SummerClock = timeline.SummerClock,
            IsTypicalYear = sheet.IsTypicalYear,
            Place = new(sheet.File),
            Layout = sheet.Layout,
            Column = column.Name,
        };
        var gaps = new List<Gap>();
        Point? beforeFilled = null;
        for (var i = 1; i < points.Length; i++)
        {
            var (from, to) = (starts[i - 1] + lengths[i - 1], starts[i]);
            if (to > from)
            {
                gaps.Add(new(ClockChanges.At(from), ClockChanges.At(to), IsFilled: to - from <= TimeSeries.ShortGapMinutes));
                if (gaps[^1].IsFilled)
                {
                    Bridge(values, (int)((from - starts[0]) / step) - 1, (int)((to - starts[0]) / step));
                    beforeFilled ??= points[i - 1];
                }
            }
        }

        if (beforeFilled is { } before)
        {
            warnings.Add(new(ProblemKind.MissingValues, before.Place, Filled(series, gaps.FindAll(gap => gap.IsFilled))));
        }

        return series with
        {
            Gaps = gaps,
            Warnings = warnings,
        };
    }

    /// <summary>A meter's export runs from one step after midnight to midnight.</summary>
    private static bool SeemsToMarkEnds(Point[] points, List<Problem> warnings)
    {
        static long OfDay(Point point) => point.Part.Sheet.Stamps[point.Part.Rows[point.Index]].Minute % Stamp.MinutesInDay;
        var step = points[1].Minute - points[0].Minute;
        var seems = step <= 60 && points[0].Index == 0 && OfDay(points[0]) == step && OfDay(points[^1]) == 0;
        if (seems)
        {
            warnings.Add(
                new(
                    ProblemKind.TimeAssumed,
                    points[0].Place,
                    new(
                        "the stamps run from one step after midnight to midnight, so each was taken as the end of its step; "
                            + "head their column \"end\" or \"start\" to say which",
                        "daty biegną od jednego kroku po północy do północy, więc każdą uznano za koniec kroku; "
                            + "aby to rozstrzygnąć, nazwij ich kolumnę „koniec” albo „początek”"
                    )
                )
            );
        }

        return seems;
    }

    private static int Step(Point[] points, long[] starts, long[] lengths)
    {
        var (step, usual) = (lengths[0], lengths.CountBy(length => length).MaxBy(length => length.Value).Key);
        for (var i = 0; i < points.Length; i++)
        {
            step = Divisor(Divisor(step, lengths[i]), starts[i] - starts[0]);

            // One mistyped stamp must not turn a year of hours into a year of minutes.
            if (step < Math.Min(usual, 5) || (step < usual && 60 % step != 0 && step % 60 != 0))
            {
                throw new InputException(
                    ProblemKind.InvalidStamp,
                    points[Math.Min(i + 1, points.Length - 1)].Place,
                    new Phrase(
                        "the stamps here leave the file's step of {0} minutes; mend them, or resample the series to even steps",
                        "daty w tym miejscu odbiegają od kroku pliku, który wynosi {0} min; popraw je albo przelicz szereg na równe kroki"
                    ).With(usual)
                );
            }
        }

        return (int)step;
    }

    private static long Divisor(long a, long b) => b == 0 ? a : Divisor(b, a % b);

    private static void Bridge(double[] values, int before, int after)
    {
        for (var i = before + 1; i < after; i++)
        {
            values[i] = double.Lerp(values[before], values[after], (double)(i - before) / (after - before));
        }
    }

    private static Phrase Filled(TimeSeries series, List<Gap> gaps) =>
        new Phrase(
            "values are missing in {0}, {1} h in all, first at {2}; they were filled in a straight line, so add them if they matter",
            "brakuje wartości: {0}, łącznie {1} h, po raz pierwszy {2}; uzupełniono je liniowo, więc dopisz je, jeśli mają znaczenie"
        ).With(
            Say.Count(gaps.Count, "short gap", "short gaps", "krótka luka", "krótkie luki", "krótkich luk"),
            Say.Number(gaps.Sum(gap => (gap.To - gap.From).TotalHours)),
            series.Show(gaps[0].From) + series.ClockName
        );
}
