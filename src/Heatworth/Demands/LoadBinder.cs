using Heatworth.Inputs.Reading;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Demands;

internal static class LoadBinder
{
    /// <summary>The load in each step, in kW; null after an error.</summary>
    /// <param name="isScaled">Only its shape counts, so any unit will do.</param>
    public static double[]? Measured(Entry profile, YearBinder year, bool isScaled, bool isWeekly = true) =>
        year.Series(profile) is { } series && HasFittingUnit(profile, series, isScaled) ? Aligned(profile, series, year, isWeekly) : null;

    public static bool HasFittingUnit(Entry profile, TimeSeries series, bool isScaled)
    {
        if (
            series.Unit is null
                ? !isScaled
                : series.Unit.IsPerYear
                    || (series.Unit.Dimension != Dimension.Power && series.Unit.Dimension != Dimension.Energy && !isScaled)
        )
        {
            var unitless = Phrase.WithKeys(
                "is not known to be a power or an energy; add its unit, such as unit: kW",
                "nie ma jednostki mocy ani energii; dodaj ją, np. `unit`: kW"
            );
            var unfit = Phrase.WithKeys(
                "is in {0}, not a power or a step's energy; pick another `column` of its file, or correct its `unit`",
                "jest w {0}, a to nie moc ani energia w kroku; wskaż w `column` inną kolumnę pliku albo popraw `unit`"
            );
            profile.Refuse(series.Unit is null ? unitless : unfit.With(series.Unit.Symbol));
            return false;
        }

        return true;
    }

    public static double[]? Aligned(Entry profile, TimeSeries series, YearBinder year, bool isWeekly)
    {
        var load = year.Align(series, profile, asPower: true);
        if (load is not null && Shapes.ExtentOf(load) is var extent && (extent.Least < 0 || extent.Sum == 0))
        {
            profile.Refuse(
                extent.Least < 0
                    ? new Phrase(
                        "is below zero at {0:uuuu-MM-dd HH:mm}; it cannot be, so mend the file or pick another column",
                        "jest ujemne o {0:uuuu-MM-dd HH:mm}; tak być nie może, więc popraw plik albo wybierz inną kolumnę"
                    ).With(year.Calendar.StartOf(Array.FindIndex(load, value => value < 0)).InZone(year.Calendar.Zone).LocalDateTime)
                    : new("is zero all year; pick another column", "wynosi zero przez cały rok; wybierz inną kolumnę")
            );
        }

        if (load is null || profile.IsBroken)
        {
            return null;
        }

        if (isWeekly)
        {
            year.WarnOfShiftedWeekdays(profile, series, load);
        }

        return load;
    }
}
