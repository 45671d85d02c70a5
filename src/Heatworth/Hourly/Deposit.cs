using Heatworth.Carriers;
using Heatworth.Dispatch;

namespace Heatworth.Hourly;

/// <summary>One month of a net-billing deposit, in money.</summary>
/// <param name="Used">Of the month's bill for energy.</param>
/// <param name="Refunded">Of what expires at the month's end.</param>
/// <param name="Lost">The rest of what expires.</param>
/// <param name="Balance">At the month's end, with what cannot be used yet.</param>
internal readonly record struct DepositMonth(double Used, double Refunded, double Lost, double Balance);

internal static class Deposit
{
    /// <summary>Month by month, oldest first. What is left after the last month expires then.</summary>
    /// <param name="values">Of each month's exports, before the factor.</param>
    /// <param name="bills">What the deposit may pay in each month.</param>
    public static DepositMonth[] Run(double[] values, double[] bills, NetBilling terms)
    {
        var (left, months) = (Array.ConvertAll(values, value => value * terms.Factor), new DepositMonth[values.Length]);
        for (var month = 0; month < months.Length; month++)
        {
            var (oldest, used, refunded, lost) = (month - terms.Lag - terms.Months + 1, 0.0, 0.0, 0.0);
            for (var made = Math.Max(0, oldest); made <= month - terms.Lag; made++)
            {
                var part = Math.Min(left[made], Math.Max(0, bills[month] - used));
                (left[made], used) = (left[made] - part, used + part);
            }

            for (var made = Math.Max(0, oldest); made <= (month == months.Length - 1 ? month : oldest); made++)
            {
                var paid = Math.Min(left[made], terms.Refund * values[made]);
                (refunded, lost, left[made]) = (refunded + paid, lost + left[made] - paid, 0);
            }

            months[month] = new(used, refunded, lost, Vectors.Sum(left.AsSpan(Math.Max(0, oldest)..(month + 1))));
        }

        return months;
    }
}
