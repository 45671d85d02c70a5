namespace Heatworth.Dispatch.Planning;

/// <summary>Looks ahead over a range of steps and then walks through them, in bounded memory.</summary>
/// <param name="linesKept">For each depth of checkpoints, at 32 bytes a line.</param>
internal sealed class Planner(PlanningModel model, int linesKept = 1 << 21) : IDisposable
{
    private readonly List<Checkpoints> depths = [];

    public BackwardPass Backward { get; } = new(model);

    /// <param name="end">The cost to go after the last step.</param>
    public void LookAhead(int first, int last, ReadOnlySpan<Line> end)
    {
        Backward.EndWith(end);
        Backward.Run(first, last, At(0));
    }

    /// <summary>From the first step of the last look ahead. False if it met a dead end.</summary>
    public bool Walk(ForwardPass walk, int last) => Walk(walk, last, 0);

    public void Dispose() => depths.ForEach(checkpoints => checkpoints.Dispose());

    private bool Walk(ForwardPass walk, int last, int depth)
    {
        var checkpoints = At(depth);
        for (var (layer, first) = (checkpoints.Count - 1, checkpoints.First); layer >= 0 && first <= last; layer--)
        {
            var end = checkpoints.Last - (layer * checkpoints.Stride);
            if (first < end)
            {
                for (var state = 0; state < model.States.Count; state++)
                {
                    Backward[state].Set(checkpoints[layer, state]);
                }

                Backward.Run(first, end, At(depth + 1));
            }

            if (!(first < end ? Walk(walk, last, depth + 1) : walk.Step(end, checkpoints, layer)))
            {
                return false;
            }

            first = end + 1;
        }

        return true;
    }

    private Checkpoints At(int depth)
    {
        if (depth == depths.Count)
        {
            depths.Add(new(model.States.Count, linesKept));
        }

        return depths[depth];
    }
}
