using Heatworth.Series;
using Heatworth.Steps;
using NodaTime;

namespace Heatworth.Demands;

/// <summary>
/// A household's electricity without heating. The day's shape is our own assumption, and the season's is the dynamisation factor
/// of the German standard load profile H0 (VDEW 1999).
/// </summary>
internal static class HouseholdShape
{
    private static readonly double[] WorkingDay =
    [
        55,
        45,
        41,
        40,
        41,
        50,
        90,
        122,
        118,
        110,
        106,
        110,
        125,
        122,
        108,
        100,
        106,
        132,
        164,
        180,
        166,
        146,
        120,
        82,
    ];
    private static readonly double[] FreeDay =
    [
        66,
        51,
        44,
        41,
        41,
        43,
        53,
        78,
        116,
        144,
        158,
        174,
        176,
        154,
        130,
        116,
        116,
        140,
        168,
        180,
        162,
        140,
        120,
        88,
    ];

    public static double[] On(YearCalendar calendar) =>
        Memo.Shared.Get(
            new Key(calendar),
            () => Shapes.Of(calendar.Steps, step => Daily(calendar, step) * Seasonal(calendar.DayOfYear(step)))
        );

    private static double Daily(YearCalendar calendar, int step) =>
        (calendar.DayOfWeek(step) >= IsoDayOfWeek.Saturday ? FreeDay : WorkingDay)[calendar.MinuteOfDay(step) / 60];

    private static double Seasonal(double day) => 1.24 + (day * (2.1e-3 + (day * (-7.02e-5 + (day * (3.2e-7 - (day * 3.92e-10)))))));

    private sealed record Key(YearCalendar Calendar);
}
