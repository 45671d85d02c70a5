using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Binding;

namespace Heatworth.Decisions.Batches;

/// <summary>
/// The graph of one row, replayed for others that differ from it only in plain numbers or in a store.
/// It declines a row that might earn an error or a warning, which is then worked out in full.
/// </summary>
internal sealed class RowReplay
{
    private readonly Quantity[] numbers;
    private readonly Contender[] contenders;
    private readonly Headline[] headlines;
    private readonly Tape tape;
    private readonly int[] guards;
    private readonly Rerun[] reruns;
    private readonly bool isClean;

    private RowReplay(Outcome outcome, Headline[] headlines, Quantity[] numbers)
    {
        (this.numbers, this.headlines, contenders) = (numbers, headlines, [.. outcome.Contenders]);
        Formula[] figures =
        [
            .. contenders.Select(contender => contender.Npv),
            .. headlines.SelectMany(headline => headline.Flows?.Cells ?? [headline.Figure!]),
        ];
        Formula[] margins = [.. outcome.Study.Requirements.Select(requirement => requirement.Margin), .. outcome.AllCautions()];
        reruns = [.. outcome.Reruns().Where(rerun => numbers.Any(number => rerun.Inputs.Contains(number.Input)))];
        tape = new([.. numbers.Select(number => number.Input), .. reruns.SelectMany(rerun => rerun.Findings)], [.. figures, .. margins]);
        guards = [.. Enumerable.Range(figures.Length, margins.Length).Where(tape.Varies)];
        isClean = !Array.Exists(guards, guard => margins[guard - figures.Length].Peek < 0);
    }

    /// <summary>The number that a column sets, if the graph can take other values of it.</summary>
    public static Quantity? FreeNumber(Outcome outcome, BatchColumn column) =>
        BorrowedValues.SettingAt(outcome.Study, column.Path)?.Number is { } number
        && (!number.Input.IsFixed || outcome.Reruns().Any(rerun => rerun.Inputs.Contains(number.Input)))
            ? number
            : null;

    /// <summary>Null where a number is fixed, or the row has a warning that other numbers could end.</summary>
    public static RowReplay? Of(Outcome outcome, Headline[] headlines, IEnumerable<BatchColumn> columns)
    {
        Quantity?[] numbers = [.. columns.Select(column => FreeNumber(outcome, column))];
        return numbers.Contains(null) || new RowReplay(outcome, headlines, numbers!) is not { isClean: true } replay ? null : replay;
    }

    /// <param name="values">As written, in the units of the row that this was made from.</param>
    /// <param name="areBare">Which have no unit.</param>
    public RowResult? Work(Span<double> values, ReadOnlySpan<bool> areBare)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (!IsPlain(numbers[i], values[i] *= numbers[i].Input.Unit.Scale, areBare[i]))
            {
                return null;
            }
        }

        var results = tape.Evaluate(reruns.Length == 0 ? values : WithFindings(values));
        var (best, at) = (-1, contenders.Length);
        for (var i = 0; i < contenders.Length; i++)
        {
            best = contenders[i].MayBeBest && (best < 0 || results[i] > results[best]) ? i : best;
        }

        if (Array.Exists(guards, guard => results[guard] < 0) || !results.Take(contenders.Length).All(npv => Math.Abs(npv) < Limits.Result))
        {
            return null;
        }

        var figures = new double[headlines.Length][];
        for (var i = 0; i < figures.Length; i++)
        {
            figures[i] = headlines[i].Flows is { } flows
                ? InternalRates.Of(results.AsSpan(at, flows.Cells.Count))
                : [results[at] / headlines[i].Figure!.Term.Gauge.Scale];
            at += headlines[i].Flows?.Cells.Count ?? 1;
        }

        return new(best < 0 ? null : contenders[best].Name, figures, [], []);
    }

    private double[] WithFindings(ReadOnlySpan<double> values)
    {
        var (all, at) = (new double[tape.Variables], values.Length);
        values.CopyTo(all);
        foreach (var rerun in reruns)
        {
            var found = rerun.Work(
                Array.ConvertAll(rerun.Inputs, input =>
                    Array.FindIndex(numbers, number => number.Input == input) is >= 0 and var given ? all[given] : input.Peek
                )
            );
            found.CopyTo(all, at);
            at += found.Length;
        }

        return all;
    }

    /// <summary>A bare number's meaning may turn on its size, so only sizes that leave no doubt pass.</summary>
    private static bool IsPlain(Quantity number, double value, bool isBare) =>
        number.QuantityKind.Range.Contains(value)
        && (
            value == 0
            || (
                Math.Abs(value) is > 1 / Limits.Magnitude and < Limits.Magnitude
                && QuantityReader.IsPlausible(value, number.Input.Unit, number.QuantityKind)
            )
        )
        && (
            !isBare
            || (
                number.QuantityKind.IsPercent ? Math.Abs(value) < 1
                : number.QuantityKind.Bare == Bare.Money ? value > 100
                : number.QuantityKind.Bare == Bare.Number
            )
        );
}
