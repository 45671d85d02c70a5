using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Time;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series;

/// <summary>One series taken from one or several sheets.</summary>
/// <param name="Given">The values as the files give them, before any gap is filled or any step divided.</param>
internal sealed record SeriesReading(TimeSeries Series, double[] Given)
{
    public static SeriesReading Of(IReadOnlyList<SeriesSheet> sheets, SeriesRequest request)
    {
        ColumnValues Read(SeriesSheet sheet, SheetColumn column) =>
            ColumnValues.Read(sheet, column, ColumnChoice.Rows(sheet, request, column));
        ColumnValues[] parts = [.. sheets.Select(sheet => Read(sheet, ColumnChoice.Values(sheet, request)))];
        var told = parts.Select(part => part.Unit).FirstOrDefault(unit => unit is not null);
        if (
            Array.Find(
                parts,
                part => !AgreeButForCurrency(part.Unit, told) || part.Sheet.IsTypicalYear != sheets[0].IsTypicalYear
            ) is { } odd
        )
        {
            throw ColumnChoice.Error(
                odd.Sheet,
                request,
                new Phrase(
                    "this file differs from {0} in its unit, or in having years; list files of one kind",
                    "ten plik różni się od {0} jednostką albo tym, czy podaje lata; wymień pliki jednego rodzaju"
                ).With(sheets[0].File)
            );
        }

        var unit = told ?? request.Unit;
        IEnumerable<string?> CurrenciesOf(ColumnValues part) =>
            Enumerable.Range(0, part.Values.Length).Where(i => !double.IsNaN(part.Values[i])).Select(i => part.CurrencyOf(i, unit));
        string[] currencies = unit?.Currency is null ? [] : [.. parts.SelectMany(CurrenciesOf).OfType<string>().Distinct()];
        told = currencies is [var first, ..]
            ? RowUnits.InCurrency(unit!, currencies.Contains(request.Unit?.Currency) ? request.Unit!.Currency! : first)
            : told;
        var reading = Of(parts, request.Unit ?? told, request);
        var series = reading.Series;
        if (!Agree(told, request.Unit) && !(series.StepMinutes == 60 && Agree(PerHour(told!), PerHour(request.Unit!))))
        {
            throw ColumnChoice.Error(
                sheets[0],
                request,
                new Phrase(
                    "the file gives its values in {0}, not in {1}; leave out unit, or correct the file's header",
                    "plik podaje wartości w {0}, a nie w {1}; pomiń unit albo popraw nagłówek pliku"
                ).With(told!.Symbol, request.Unit!.Symbol)
            );
        }

        return currencies.Length < 2 ? reading : reading with { Series = ByCurrency(series, parts, currencies, request) };
    }

    public static bool AgreeButForCurrency(Unit? one, Unit? other) =>
        one is null || other is null || (one.Dimension == other.Dimension && Math.Abs((one.Scale / other.Scale) - 1) < 1e-9);

    private static SeriesReading Of(ColumnValues[] parts, Unit? unit, SeriesRequest request)
    {
        List<Problem> warnings =
        [
            .. parts.SelectMany(part => part.Sheet.Warnings.Append(part.Doubt)).OfType<Problem>().DistinctBy(each => each.Kind),
        ];
        var timeline = Timeline.Of(MarkedAlike(parts), request, warnings);
        var given = Array.FindAll(timeline.Points, point => !double.IsNaN(point.Value));
        if (request.IsRunningTotal ?? (!parts[0].Sheet.IsTypicalYear && RunningTotal.Seems(given, unit)))
        {
            var used = RunningTotal.Differences(given, isGuess: request.IsRunningTotal is null, warnings);
            given = used.Length > 0 ? used : given[..1];
            timeline = timeline with { Points = given, IsResampled = true };
        }
        else
        {
            var isUneven = EvenSteps.AreLacking(timeline.Points, unit);
            timeline = timeline with { Points = isUneven ? EvenSteps.Held(timeline.Points, warnings) : given, IsResampled = isUneven };
        }

        var series = SeriesGrid.Of(timeline, unit, warnings);
        warnings.AddRange(ZeroPrices(series));
        return new(series, [.. given.Select(point => point.Value)]);
    }

    /// <summary>Adds a series for each currency, which is 0 in the steps of the others.</summary>
    private static TimeSeries ByCurrency(TimeSeries series, ColumnValues[] parts, string[] currencies, SeriesRequest request)
    {
        TimeSeries In(string currency)
        {
            ColumnValues Masked(ColumnValues part) =>
                part with
                {
                    Values = [.. part.Values.Select((value, i) => part.CurrencyOf(i, series.Unit) == currency ? value : 0 * value)],
                };
            return Of([.. parts.Select(Masked)], RowUnits.InCurrency(series.Unit!, currency), request).Series with { Warnings = [] };
        }

        return series with { ByCurrency = [.. currencies.Select(In)] };
    }

    /// <summary>A download that runs past the last auction is often filled up with zeros.</summary>
    private static IEnumerable<Problem> ZeroPrices(TimeSeries series)
    {
        const int WeekMinutes = 7 * 24 * 60;
        for (int first = 0, end; series.Unit?.Currency is not null && first < series.Values.Length; first = end + 1)
        {
            end = Array.FindIndex(series.Values, first, value => value != 0) is >= 0 and var other ? other : series.Values.Length;
            if ((long)(end - first) * series.StepMinutes >= WeekMinutes)
            {
                var text = new Phrase(
                    "every price from {0} to {1} is exactly 0, which is likelier a filler than a price; download those dates again",
                    "każda cena od {0} do {1} wynosi dokładnie 0, a to raczej wypełniacz niż cena; pobierz te daty ponownie"
                );
                return
                [
                    new(
                        VerdictKinds.SuspectSeries,
                        series.Place,
                        text.With(series.Show(series.StartOf(first)), series.ShowEnd(series.StartOf(end)) + series.ClockName)
                    ),
                ];
            }
        }

        return [];
    }

    /// <summary>Where some files stamp their steps' ends and some their starts, moves the ends back by their file's step.</summary>
    private static ColumnValues[] MarkedAlike(ColumnValues[] parts)
    {
        static ColumnValues Started(ColumnValues part)
        {
            var stamps = part.Sheet.Stamps;
            var step = part
                .Rows.Zip(part.Rows.Skip(1), (a, b) => stamps[b].Minute - stamps[a].Minute)
                .DefaultIfEmpty(0)
                .CountBy(minutes => minutes)
                .MaxBy(minutes => minutes.Value)
                .Key;
            var back = part.Sheet.MarksEnd is true ? step : 0;
            return part with
            {
                Sheet = part.Sheet with
                {
                    MarksEnd = false,
                    Stamps = [.. stamps.Select(stamp => stamp with { Minute = stamp.Minute - back })],
                },
            };
        }

        return parts.All(part => part.Sheet.MarksEnd == parts[0].Sheet.MarksEnd) ? parts : [.. parts.Select(Started)];
    }

    private static bool Agree(Unit? one, Unit? other) =>
        AgreeButForCurrency(one, other) && (one is null || other is null || one.Currency == other.Currency);

    /// <summary>In hourly steps, MWh and MW are the same numbers.</summary>
    private static Unit PerHour(Unit unit) => unit.Dimension == Dimension.Energy ? unit with { Dimension = Dimension.Power } : unit;
}
