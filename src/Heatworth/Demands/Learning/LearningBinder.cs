using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;
using NodaTime;

namespace Heatworth.Demands.Learning;

/// <summary>What a fit tells of a load.</summary>
/// <param name="Scale">The study's kW in one unit of the model.</param>
internal sealed record LearntLoad(LoadModel Model, double Scale, Formula DesignTemperature);

/// <summary>The share of a measured load's year that was filled in, and the error of the fit that did it.</summary>
internal sealed record FilledGaps(double Hours, double Error);

/// <summary>Fits readings to their weather, and refuses those from which nothing can be learnt.</summary>
internal sealed class LearningBinder(YearBinder year, bool isNetwork)
{
    private const double PoorFit = 0.35;
    private const double LeastKelvinsSeen = 8;
    private const double HoursInYear = 8760;

    /// <summary>Null after an error.</summary>
    /// <param name="isScaled">Only its shape counts, so any unit will do.</param>
    /// <returns>With the model, the mean load of the readings' own period, if that is about a year.</returns>
    public (LoadModel Model, double? YearlyMean)? Learn(Entry keys, bool isScaled)
    {
        var (entry, weather) = (keys[LearningKeys.Load], year.Weather(keys[LearningKeys.Weather]));
        if (year.Aside(entry) is not { } series || weather is null || !LoadBinder.HasFittingUnit(entry, series, isScaled))
        {
            return null;
        }

        keys.Reading.Warnings.AddRange(series.Warnings.Concat(weather.Temperature.Warnings).Except(keys.Reading.Warnings).ToArray());
        if (Fit(entry, series, weather.Temperature) is not { } found)
        {
            return null;
        }

        var known = found.Fitted.Where(double.IsFinite).ToArray();
        return (found.Model, Math.Abs((known.Length / HoursInYear) - 1) < 0.05 ? known.Average() : null);
    }

    /// <summary>The series with a fit's values in its gaps, and in what it lacks of the calendar's year; null after an error.</summary>
    public (TimeSeries Series, FilledGaps Gaps)? Complete(Entry asker, TimeSeries load, TimeSeries weather)
    {
        var whole = Memo.Shared.Get(new PaddedKey(load, weather), () => Padded(load, weather), padded => 8L * padded.Values.Length);
        if (Fit(asker, whole, weather) is not { } found)
        {
            return null;
        }

        Tuple<TimeSeries, FilledGaps> Fill()
        {
            var inKw = InKw(whole);
            double Filled(int step)
            {
                var (first, hours) = ((int)((long)step * whole.StepMinutes / 60), Math.Max(1, whole.StepMinutes / 60));
                return Readings.Mean((first, hours), hour => found.Fitted[hour]);
            }

            var values = Shapes.Of(inKw.Values.Length, step => double.IsNaN(inKw.Values[step]) ? Filled(step) : inKw.Values[step]);
            var steps = inKw.Values.Count(double.IsNaN) - values.Count(double.IsNaN);
            return new(inKw with { Values = values }, new(steps * whole.StepMinutes / 60.0, found.Model.Error));
        }

        var (series, gaps) = Memo.Shared.Get(new FilledKey(whole, found.Model), Fill, _ => 8L * whole.Values.Length);
        return (series, gaps);
    }

    /// <summary>A load in another unit, such as m³, keeps it.</summary>
    private static TimeSeries InKw(TimeSeries series) =>
        series.AsPower() is { Unit: { } unit } power && unit.Dimension == Dimension.Power
            ? power with { Values = Array.ConvertAll(power.Values, value => value * unit.Scale), Unit = Unit.Parse("kW") }
            : series;

    /// <summary>Readings that begin late or end early within one year are stretched to all of it, where the weather has it.</summary>
    private static TimeSeries Padded(TimeSeries load, TimeSeries weather)
    {
        var (zone, step) = (load.Zone ?? DateTimeZone.Utc, Duration.FromMinutes(load.StepMinutes));
        var year = (load.Start + ((load.End - load.Start) / 2)).InUtc().Year;
        var (from, to) = (zone.AtStartOfDay(new(year, 1, 1)).ToInstant(), zone.AtStartOfDay(new(year + 1, 1, 1)).ToInstant());
        if (load.Start < from || load.End > to || !Alignment.WholeYears(weather).Contains(year))
        {
            return load;
        }

        var (before, after) = ((int)((load.Start - from) / step), (int)((to - load.End) / step));
        return load with
        {
            Start = load.Start - (step * before),
            Values = [.. Enumerable.Repeat(double.NaN, before), .. load.Values, .. Enumerable.Repeat(double.NaN, after)],
        };
    }

    private static Phrase? Fault(Readings readings, TimeSeries load, TimeSeries weather)
    {
        if (readings.Spans.Length < LoadFit.LeastReadings || load.IsTypicalYear != weather.IsTypicalYear)
        {
            return new Phrase(
                "has fewer than {0} days or longer readings with weather of the same dates: the load runs from {1} to {2}, "
                    + "and the weather from {3} to {4}; give both for the same period",
                "ma mniej niż {0} dób lub dłuższych odczytów z pogodą z tych samych dat: obciążenie obejmuje okres od {1} do {2}, "
                    + "a pogoda od {3} do {4}; podaj oba z tego samego okresu"
            ).With(
                LoadFit.LeastReadings,
                load.Show(load.Start),
                load.ShowEnd(load.End),
                weather.Show(weather.Start),
                weather.ShowEnd(weather.End)
            );
        }

        var outdoor = Array.ConvertAll(readings.Spans, span => Readings.Mean(span, hour => readings.Outdoor[hour]));
        return Array.Exists(readings.Load, value => value < 0)
            || !readings.Spans.Any(span => Readings.Mean(span, hour => readings.Load[hour]) > 0)
                ? new(
                    "is below zero somewhere, or never above it; mend the file, or pick another column",
                    "bywa ujemne albo nigdy nie jest dodatnie; popraw plik albo wybierz inną kolumnę"
                )
            : outdoor.Max() - outdoor.Min() < LeastKelvinsSeen
                ? new(
                    "was read in weather too even to tell how it follows the cold; add readings of another season",
                    "odczytano przy zbyt równej pogodzie, by poznać zależność od chłodu; dodaj odczyty z innej pory roku"
                )
            : null;
    }

    private Found? Fit(Entry asker, TimeSeries load, TimeSeries weather)
    {
        var calendar = year.Calendar;
        Tuple<Found?, Phrase?> Work()
        {
            var readings = new Readings(InKw(load), weather, calendar);
            if (Fault(readings, load, weather) is { } fault)
            {
                return new(null, fault);
            }

            var fit = new LoadFit(readings, isNetwork);
            var model = fit.Fit();
            var hasSummer = readings.Spans.Any(span => Readings.Mean(span, hour => readings.Outdoor[hour]) > 14);
            return new(new(model, fit.Fitted(model), hasSummer), null);
        }

        var (found, fault) = Memo.Shared.Get(new FitKey(load, weather, calendar, isNetwork), Work, _ => 8L * load.Values.Length);
        if (fault is not null)
        {
            asker.Refuse(fault);
        }
        else if (found!.Model.Error > PoorFit)
        {
            var text = new Phrase(
                "is missed by {0} of its mean by the fit, so the weather explains little of it and its peaks are lost; "
                    + "check the column and the dates, and size no source by it",
                "odbiega od dopasowania o {0} średniej, więc pogoda słabo je wyjaśnia, a szczyty się gubią; "
                    + "sprawdź kolumnę i daty i nie dobieraj według niego mocy"
            );
            asker.Warn(text.With(Say.Percent(found.Model.Error, 0)), ProblemKind.ImplausibleValue);
        }
        else if (!found.HasSummer)
        {
            var text = new Phrase(
                "has no readings of warm weather, so the base load and the heating limit are guesses; add the summer's",
                "nie ma odczytów z ciepłych dni, więc obciążenie podstawowe i granica grzania są niepewne; dodaj odczyty z lata"
            );
            asker.Warn(text, ProblemKind.ImplausibleValue);
        }

        return found;
    }

    private sealed record Found(LoadModel Model, double[] Fitted, bool HasSummer);

    private sealed record FitKey(TimeSeries Load, TimeSeries Weather, YearCalendar Calendar, bool IsNetwork);

    private sealed record PaddedKey(TimeSeries Load, TimeSeries Weather);

    private sealed record FilledKey(TimeSeries Load, LoadModel Model);
}
