using Heatworth.Formulas;

namespace Heatworth.Finance;

internal static class Growth
{
    /// <summary>What 1 grows to from the end of one year to the end of another.</summary>
    public static Formula Of(ByYear rate, int from, int to)
    {
        if (to < from)
        {
            return 1 / Of(rate, to, from);
        }

        // Year by year while the rate changes, and by a power once it holds.
        var (grown, year) = (Formula.One, from);
        for (; year < to && rate[year + 1] != rate[to]; year++)
        {
            grown *= 1 + rate[year + 1];
        }

        return grown * Formula.Power(1 + rate[to], to - year);
    }
}
