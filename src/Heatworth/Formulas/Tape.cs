using System.Buffers;

namespace Heatworth.Formulas;

/// <summary>
/// A graph reduced to the steps that depend on a few chosen formulas, so that it can be worked out again for other values of them.
/// Slots hold the variables first, then constants and results.
/// </summary>
internal sealed class Tape
{
    private readonly List<Step> steps = [];
    private readonly List<double> start = [];
    private readonly Dictionary<long, int> constants = [];
    private readonly Dictionary<Step, int> done = [];

    public Tape(IReadOnlyList<Formula> variables, IReadOnlyList<Formula> outputs)
    {
        var slots = new Dictionary<Formula, int>();
        foreach (var variable in variables)
        {
            slots[variable] = Slot(variable.Peek);
        }

        var chosen = variables.ToHashSet();
        int SlotOf(Formula formula) => slots.TryGetValue(formula, out var slot) ? slot : Constant(formula.Peek);
        foreach (var formula in Graph.InOrder(outputs, formula => formula is Finding || chosen.Contains(formula)))
        {
            if (formula is not Finding && !chosen.Contains(formula) && Array.Exists(formula.Parts, slots.ContainsKey))
            {
                slots[formula] = formula.Operation switch
                {
                    Operation.Cell => slots[formula.Parts[0]],
                    Operation.Sum => formula
                        .Parts.Where(slots.ContainsKey)
                        .Select(SlotOf)
                        .Concat(ConstantPart(formula.Parts.Where(part => !slots.ContainsKey(part)).Sum(part => part.Peek)))
                        .Aggregate((a, b) => Emit(new(Operation.Add, a, b))),
                    Operation.IfBelow => Emit(
                        new(
                            Operation.IfBelow,
                            SlotOf(formula.Parts[0]),
                            SlotOf(formula.Parts[1]),
                            SlotOf(formula.Parts[2]),
                            SlotOf(formula.Parts[3])
                        )
                    ),
                    _ => Emit(new(formula.Operation, SlotOf(formula.Parts[0]), SlotOf(formula.Parts[^1]))),
                };
            }
        }

        (Variables, Outputs) = (variables.Count, [.. outputs.Select(SlotOf)]);
    }

    public int Variables { get; }

    public int[] Outputs { get; }

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>Each slot's value before any step has run; constants keep theirs.</summary>
    public IReadOnlyList<double> Start => start;

    /// <summary>Whether an output depends on the variables at all.</summary>
    public bool Varies(int output) => Outputs[output] < Variables || !constants.ContainsValue(Outputs[output]);

    /// <summary>Safe to call from many threads at once.</summary>
    public double[] Evaluate(ReadOnlySpan<double> variables)
    {
        var slots = ArrayPool<double>.Shared.Rent(start.Count);
        start.CopyTo(slots);
        variables.CopyTo(slots);
        foreach (var step in steps)
        {
            var (a, b) = (slots[step.A], slots[step.B]);
            slots[step.Result] = step.Operation switch
            {
                Operation.Add => a + b,
                Operation.Multiply => a * b,
                Operation.IfBelow => slots[a < b ? step.Then : step.Otherwise],
                _ => Arithmetic.Apply(step.Operation, a, b),
            };
        }

        var results = new double[Outputs.Length];
        for (var i = 0; i < results.Length; i++)
        {
            results[i] = slots[Outputs[i]];
        }

        ArrayPool<double>.Shared.Return(slots);
        return results;
    }

    private int[] ConstantPart(double value) => value == 0 ? [] : [Constant(value)];

    private int Constant(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        return constants.TryGetValue(bits, out var slot) ? slot : constants[bits] = Slot(value);
    }

    /// <summary>A step that was already taken is not taken again.</summary>
    private int Emit(Step step)
    {
        if (!done.TryGetValue(step, out var slot))
        {
            slot = done[step] = Slot(0);
            steps.Add(step with { Result = slot });
        }

        return slot;
    }

    private int Slot(double value)
    {
        start.Add(value);
        return start.Count - 1;
    }

    internal sealed record Step(Operation Operation, int A, int B, int Then = 0, int Otherwise = 0, int Result = 0);
}
