namespace Heatworth.Tests.Dispatch;

internal static class Seeds
{
    /// <summary>Runs a check for each seed below the count, and names the seed of a failure.</summary>
    public static void ForEach(int count, Action<RandomProblems> check, int mostSteps = 20)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                check(new(seed, mostSteps));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Seed {seed} fails.", failure);
            }
        }
    }
}
