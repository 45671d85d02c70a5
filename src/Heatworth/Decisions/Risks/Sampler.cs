using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Ledgers;
using Heatworth.Studies.Model;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace Heatworth.Decisions.Risks;

/// <summary>
/// Draws a block of values for every uncertain input. A draw depends only on the seed, the input's path and its own number,
/// so no division of the work among cores can change it. One thread may use a sampler at a time.
/// </summary>
internal sealed class Sampler
{
    private const int Block = VectorTape.Block;
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private readonly Uncertainty uncertainty;
    private readonly ulong[] keys;
    private readonly double[][] independent;

    public Sampler(Uncertainty uncertainty)
    {
        this.uncertainty = uncertainty;
        keys =
        [
            .. uncertainty.Inputs.Select(input =>
                input
                    .Anchor.Path.ToUpperInvariant()
                    .Aggregate((ulong)uncertainty.Seed, (key, letter) => Mix(Vector512.Create(key + Golden + letter))[0])
            ),
        ];
        independent = [.. keys.Select(_ => new double[Block])];
    }

    /// <summary>Inputs must be drawn in their order, as a correlated one leans on those before it.</summary>
    public void Draw(int index, long first, Span<double> values)
    {
        var (input, mixing) = (uncertainty.Inputs[index], uncertainty.Mixing[index]);
        var isBounded = input.Distribution is Distribution.Uniform or Distribution.Triangular;
        Uniform(keys[index], first, values);
        if (mixing is not null || !isBounded)
        {
            NormalQuantiles.Of(values, independent[index]);
            Correlate(index, mixing, values, isBounded);
        }

        Shape(input.Distribution, input.Parameters, MemoryMarshal.Cast<double, Lane>(values));
    }

    /// <summary>SplitMix64 (Steele, Lea and Flood 2014), whose nth number needs none of those before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Mix(Vector512<ulong> z)
    {
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EB;
        return z ^ (z >>> 31);
    }

    /// <summary>Strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Uniform(ulong key, long first, Span<double> values)
    {
        var state = Vector512.Create(key + ((ulong)first * Golden)) + (Vector512<ulong>.Indices * Golden);
        foreach (ref var lane in MemoryMarshal.Cast<double, Lane>(values))
        {
            // The random bits become the fraction of a number from 1 to 2.
            lane = ((Mix(state) >>> 12) | Lane.One.AsUInt64() | Vector512<ulong>.One).AsDouble() - Lane.One;
            state += Vector512.Create(unchecked(8 * Golden));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shape(Distribution distribution, double[] p, Span<Lane> lanes)
    {
        var (first, second, last) = (Vector512.Create(p[0]), Vector512.Create(p[1]), Vector512.Create(p[^1]));
        var (span, spread) = (
            last - first,
            distribution == Distribution.LogNormal ? Math.Sqrt(Math.Log(1 + (p[1] * p[1] / (p[0] * p[0])))) : 0
        );
        foreach (ref var x in lanes)
        {
            if (distribution == Distribution.Triangular)
            {
                var isRising = Vector512.LessThan(x * span, second - first);
                var distance = Vector512.Sqrt(
                    span * Vector512.ConditionalSelect(isRising, x * (second - first), (Lane.One - x) * (last - second))
                );
                x = Vector512.ConditionalSelect(isRising, first + distance, last - distance);
            }
            else
            {
                x =
                    distribution == Distribution.Uniform ? first + (x * span)
                    : distribution == Distribution.Normal ? first + (x * second)
                    : first * Vector512.Exp((x * spread) - Vector512.Create(spread * spread / 2));
            }
        }
    }

    /// <summary>A Gaussian copula: normals are mixed, and turned back into shares where the distribution needs those.</summary>
    private void Correlate(int index, double[]? mixing, Span<double> values, bool toShares)
    {
        if (mixing is null)
        {
            independent[index].CopyTo(values);
            return;
        }

        for (var i = 0; i < values.Length; i++)
        {
            var normal = 0.0;
            for (var other = 0; other < mixing.Length; other++)
            {
                normal += mixing[other] * independent[other][i];
            }

            values[i] = toShares ? MathNet.Numerics.Distributions.Normal.CDF(0, 1, normal) : normal;
        }
    }
}
