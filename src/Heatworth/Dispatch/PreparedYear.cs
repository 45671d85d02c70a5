namespace Heatworth.Dispatch;

/// <summary>A year in which only the store's flows are left to choose: no unit starts and stops, or their plan is fixed.</summary>
internal sealed class PreparedYear(DispatchProblem problem, Store? store, ScheduleRows rows, UnitPlan? plan, YearOfOffers offers)
    : IDisposable
{
    public long Bytes => offers.Bytes;

    /// <summary>Null if the plan's least loads have nowhere to go in some step.</summary>
    public static PreparedYear? Of(DispatchProblem problem, Store? store, UnitPlan? plan)
    {
        var (rows, retention) = (new ScheduleRows(problem, store), store?.Retention(problem.StepHours) ?? 1);
        if (rows.IsMeritOrder && plan is null)
        {
            using var order = new MeritOrder(problem);
            return new(problem, store, rows, plan, order.Offers(store?.Capacity ?? 0, retention));
        }

        var (costs, unitsOn) = (IStepCosts.For(problem, store, rows), new int[problem.Producers.Count]);
        bool Find(int step, StepCurve curve)
        {
            plan?.Read(step, unitsOn);
            return costs.Find(step, unitsOn, curve);
        }

        return YearOfOffers.Of(problem.Steps, rows.Count, retention, Find) is { } offers ? new(problem, store, rows, plan, offers) : null;
    }

    /// <summary>Null if the plan's least loads would overfill the store.</summary>
    /// <param name="size">The most the store holds, in kWh.</param>
    public Schedule? Cheapest(double size)
    {
        var (room, carriesOver) = (size / problem.StepHours, store?.CarriesOver ?? false);
        if ((plan is null && !carriesOver ? default(StartLevels) : StartLevels.Of(offers, room, carriesOver)) is not { } levels)
        {
            return null;
        }

        var schedule = new Schedule(problem, store, rows) { Plan = plan };
        if (store is null)
        {
            offers.Floor.CopyTo(schedule.Cells);
        }
        else if (carriesOver)
        {
            var unmetRank = problem.UnmetRank();
            (double, double) Sweep(double level)
            {
                var slope = StoreSweep.Run(offers, room, level, schedule.Cells);
                return (schedule.RankedCost(unmetRank) / problem.StepHours, slope);
            }

            schedule.StartLevel = CarryOver.CheapestLevel(levels, Sweep) * problem.StepHours;
        }
        else
        {
            StoreSweep.Run(offers, room, null, schedule.Cells);
        }

        return schedule;
    }

    /// <summary>The cheapest way to these net flows into the store.</summary>
    public Schedule Following(ReadOnlySpan<double> flows)
    {
        var schedule = new Schedule(problem, store, rows) { Plan = plan, Gap = null };
        using var taken = new Pooled<double>(offers.Offers.Count);
        var (step, lacking) = (-1, 0.0);
        for (var i = offers.Offers.Count - 1; i >= 0; i--)
        {
            var offer = offers.Offers.Span[i];
            (step, lacking) = offer.Step == step ? (step, lacking) : (offer.Step, flows[offer.Step] + offers.Needs[offer.Step]);
            lacking -= taken.Array[offer.Cell] = Math.Clamp(lacking, 0, offer.Power);
        }

        offers.Floor.CopyTo(schedule.Cells);
        offers.Moves!.Apply(taken.Span, schedule.Cells);
        return schedule;
    }

    public void Dispose() => offers.Dispose();
}
