namespace Heatworth.Dispatch.Planning;

/// <summary>The states of all units together, numbered with a digit for each producer. In state 0 all are off.</summary>
internal sealed class UnitStates
{
    /// <summary>Time and memory grow in proportion to the states.</summary>
    public const int Most = 1000;

    public UnitStates(DispatchProblem problem)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(CountOf(problem.Producers.Select(producer => producer.Commitment)), Most);
        Groups =
        [
            .. problem
                .Producers.Index()
                .Where(producer => producer.Item.Commitment is not null)
                .Select(producer => new UnitGroup(producer.Index, producer.Item.Commitment!, producer.Item.Capacity)),
        ];
        Strides = new int[Groups.Length];
        foreach (var (index, group) in Groups.Index())
        {
            (Strides[index], Count) = (Count, Count * group.Count);
        }

        Digits = [.. Enumerable.Range(0, Count).Select(state => Groups.Select((group, i) => state / Strides[i] % group.Count).ToArray())];
        var unitsOn = Digits.Select(digits => UnitsOnIn(digits, problem.Producers.Count)).ToArray();
        var keys = unitsOn.Select(counts => string.Join(' ', counts)).ToList();
        var distinct = keys.Distinct().ToList();
        Lineups = [.. distinct.Select(key => unitsOn[keys.IndexOf(key)])];
        LineupOf = [.. keys.Select(key => distinct.IndexOf(key))];
    }

    public UnitGroup[] Groups { get; }

    public int Count { get; } = 1;

    /// <summary>What one more in a group's digit adds to the number.</summary>
    public int[] Strides { get; }

    /// <summary>By state, each group's own state.</summary>
    public int[][] Digits { get; }

    /// <summary>The different sets of units that can be on, as a count for each producer. A step's cost depends on no more.</summary>
    public int[][] Lineups { get; }

    /// <summary>By state.</summary>
    public int[] LineupOf { get; }

    public static double CountOf(IEnumerable<Commitment?> commitments) =>
        commitments.OfType<Commitment>().Aggregate(1.0, (count, rules) => count * UnitGroup.CountOf(rules));

    private int[] UnitsOnIn(int[] digits, int producers)
    {
        var counts = new int[producers];
        foreach (var (group, digit) in Groups.Zip(digits))
        {
            counts[group.Producer] = group.UnitsOn[digit];
        }

        return counts;
    }
}
