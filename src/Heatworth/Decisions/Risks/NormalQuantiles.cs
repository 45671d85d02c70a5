using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace Heatworth.Decisions.Risks;

/// <summary>
/// The inverse of the normal distribution for a block of shares, by Acklam's rational approximation (good to about 1e-9).
/// </summary>
internal static class NormalQuantiles
{
    private const double Tail = 0.02425;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Of(ReadOnlySpan<double> shares, Span<double> quantiles)
    {
        var from = MemoryMarshal.Cast<double, Lane>(shares);
        var to = MemoryMarshal.Cast<double, Lane>(quantiles);
        for (var lane = 0; lane < from.Length; lane++)
        {
            var q = from[lane] - C(0.5);
            var r = q * q;
            var above =
                (
                    (
                        (((C(-3.969683028665376e+01) * r) + C(2.209460984245205e+02)) * r + C(-2.759285104469687e+02)) * r
                        + C(1.383577518672690e+02)
                    ) * r
                    + C(-3.066479806614716e+01)
                ) * r
                + C(2.506628277459239e+00);
            var below =
                (
                    (
                        (((C(-5.447609879822406e+01) * r) + C(1.615858368580409e+02)) * r + C(-1.556989798598866e+02)) * r
                        + C(6.680131188771972e+01)
                    ) * r
                    + C(-1.328068155288572e+01)
                ) * r
                + Lane.One;
            to[lane] = above * q / below;
            for (
                var tails = Vector512.GreaterThan(Vector512.Abs(q), C(0.5 - Tail)).ExtractMostSignificantBits();
                tails != 0;
                tails &= tails - 1
            )
            {
                var i = (8 * lane) + System.Numerics.BitOperations.TrailingZeroCount(tails);
                quantiles[i] = shares[i] < 0.5 ? LowerTail(shares[i]) : -LowerTail(1 - shares[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane C(double constant) => Vector512.Create(constant);

    private static double LowerTail(double share)
    {
        var q = Math.Sqrt(-2 * Math.Log(share));
        return (
                (
                    (((-7.784894002430293e-03 * q - 3.223964580411365e-01) * q - 2.400758277161838e+00) * q - 2.549732539343734e+00) * q
                    + 4.374664141464968e+00
                ) * q
                + 2.938163982698783e+00
            ) / ((((7.784695709041462e-03 * q + 3.224671290700398e-01) * q + 2.445134137142996e+00) * q + 3.754408661907416e+00) * q + 1);
    }
}
