namespace Heatworth.Dispatch.Planning;

/// <summary>A way on from one state of a producer's units, and how many of them it starts.</summary>
internal readonly record struct Switch(int State, int Starts);

/// <summary>
/// The states of one producer's units: for how many steps each has been on, up to the least run. Equal units need no
/// names, so the ages are kept sorted. In state 0 all are off.
/// </summary>
internal sealed class UnitGroup
{
    private static readonly Switch[] Outage = [new(0, 0)];

    private readonly double[] capacity;
    private readonly List<Switch[]> switches = [];

    public UnitGroup(int producer, Commitment rules, double[] capacity)
    {
        (Producer, StartCost, this.capacity) = (producer, rules.StartCost, capacity);
        List<int[]> states = [new int[rules.Units]];
        var numbers = new Dictionary<string, int> { [string.Join(' ', states[0])] = 0 };
        int NumberOf(int[] ages)
        {
            var key = string.Join(' ', ages);
            if (numbers.TryAdd(key, states.Count))
            {
                states.Add(ages);
            }

            return numbers[key];
        }

        while (switches.Count < states.Count)
        {
            switches.Add([.. After(states[switches.Count], rules.MinRunSteps).Select(way => new Switch(NumberOf(way.Ages), way.Starts))]);
        }

        UnitsOn = [.. states.Select(ages => ages.Count(age => age > 0))];
    }

    public int Producer { get; }

    public double StartCost { get; }

    /// <summary>By state.</summary>
    public int[] UnitsOn { get; }

    public int Count => UnitsOn.Length;

    /// <summary>The ways to choose so many ages from 0 to the least run, without building them.</summary>
    public static double CountOf(Commitment rules) =>
        Enumerable.Range(1, rules.Units).Aggregate(1.0, (ways, unit) => Math.Round(ways * (rules.MinRunSteps + (double)unit) / unit));

    /// <summary>The states that a step may have after this one, with the fewest units on first.</summary>
    public Switch[] Into(int step, int state) => capacity[step] > 0 ? switches[state] : Outage;

    /// <summary>It never pays to stop one unit and start another.</summary>
    private static IEnumerable<(int[] Ages, int Starts)> After(int[] ages, int leastRun)
    {
        int[] on = [.. ages.Where(age => age > 0).Select(age => Math.Min(age + 1, leastRun))];
        var (free, off) = (ages.Count(age => age == leastRun), ages.Length - on.Length);
        return Enumerable
            .Range(-free, free + off + 1)
            .Select(change => (Change: change, Starts: Math.Max(change, 0)))
            .Select(way =>
                ((int[])[.. new int[off - way.Change], .. Enumerable.Repeat(1, way.Starts), .. on.SkipLast(-way.Change)], way.Starts)
            );
    }
}
