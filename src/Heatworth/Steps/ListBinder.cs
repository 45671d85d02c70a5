using Heatworth.Inputs.Reading;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Steps;

/// <summary>Lists of numbers that shape a simulation. Each gives null after an error.</summary>
internal static class ListBinder
{
    /// <param name="each">What there must be one value for.</param>
    public static ValueList<double>? Numbers(Entry list, int count, Phrase each) => HasCount(list, count, each) ? Fixed(list) : null;

    public static bool HasCount(Entry list, int count, Phrase each)
    {
        if (list.IsSound && list.IsWhollySound() && list.Items.Count != count)
        {
            list.Refuse(
                new Phrase("has a length of {0}; give {1}, one for each {2}", "ma długość {0}; podaj {1}, po jednej pozycji na {2}").With(
                    list.Items.Count,
                    count,
                    each
                )
            );
        }

        return list.IsGiven && list.IsWhollySound();
    }

    /// <summary>The points along a curve or an edge of a table.</summary>
    public static ValueList<double>? Axis(Entry list)
    {
        if (!list.IsGiven || !list.IsWhollySound())
        {
            return null;
        }

        var points = Fixed(list);
        var directions = points.Zip(points.Skip(1), (before, after) => Math.Sign(after - before)).Distinct().ToArray();
        if (directions is [0] or { Length: > 1 })
        {
            list.Refuse(
                new(
                    "is out of order, or has a value twice; write its values from the lowest to the highest",
                    "nie jest po kolei albo powtarza wartość; wpisz wartości od najniższej do najwyższej"
                )
            );
        }

        return list.IsBroken ? null : points;
    }

    public static Curve? ByOutdoor(ValueList<double>? outdoor, Entry values) =>
        outdoor is not null && Numbers(values, outdoor.Count, new("outdoor temperature", "każdą temperaturę zewnętrzną")) is { } numbers
            ? new(outdoor, numbers)
            : null;

    private static ValueList<double> Fixed(Entry list) => new(list.Items.Select(item => item.Amount.Value));
}
