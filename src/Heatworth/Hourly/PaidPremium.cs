using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Steps;
using Heatworth.Technologies;

namespace Heatworth.Hourly;

/// <summary>A CHP unit's premium. The dispatch counts on it up to and including the year in which its hours run out.</summary>
internal sealed class PaidPremium
{
    private const double MostHoursInYear = 8784;

    private readonly Source source;
    private readonly Cogeneration cogeneration;
    private readonly Premium premium;
    private readonly int steps;
    private readonly Formula perHeat;
    private readonly int eligible;
    private readonly int lastYearOfTerm;
    private int lastYear;
    private double hoursUsed;

    /// <param name="index">The source's place among the dispatch's producers.</param>
    public PaidPremium(Source source, int index, int steps, Economy economy, Probes probes)
    {
        (this.source, this.steps, cogeneration) = (source, steps, source.Production!.Cogeneration!);
        (premium, perHeat) = (cogeneration.Premium!, source.Production.Electricity(source.Production.Gross(Formula.One)));
        lastYear = lastYearOfTerm = Math.Min(economy.Years, source.StartYear - 1 + (premium.Years ?? economy.Years));
        eligible = probes.Add(year => new FlowProbe(index, NotNegative(year), IsIntake: false));
    }

    /// <summary>When it ends then rests on the dispatch.</summary>
    public bool HasHours => premium.FullLoadHours is not null;

    /// <summary>The earliest year from this one in which its hours can run out; null if they cannot any more.</summary>
    public int? EarliestEnd(int year) =>
        premium.FullLoadHours is { } hours && year + Math.Floor((hours.Value - hoursUsed) / MostHoursInYear) is var end && end < lastYear
            ? (int)Math.Max(year, end)
            : null;

    /// <summary>Counts the hours of a year, after those of the year before.</summary>
    public void Count(int year, double[] totals)
    {
        if (year <= lastYear && cogeneration.Power.Value > 0)
        {
            hoursUsed += totals[eligible] * perHeat.Value / cogeneration.Power.Value;
            lastYear = hoursUsed >= premium.FullLoadHours?.Value ? year : lastYear;
        }
    }

    /// <summary>What it takes off the cost of a kWh of net heat.</summary>
    public Scaled Cost(int year) =>
        year <= lastYear && premium.FullLoadHours?.Value != 0 ? new(-(premium.Price[year] * perHeat).Value, NotNegative(year)) : default;

    public Expense Receipt(Readings readings)
    {
        var heat = readings.Yearly(source.Scope, UnitTerms.EligibleHeat, totals => totals[eligible], Readings.Summed);
        Formula SoFar(int year, Formula before) =>
            premium.FullLoadHours is { } hours
                ? Formula.Min(hours * cogeneration.Power, before + (heat[year] * perHeat))
                : before + (heat[year] * perHeat);
        var used = source.Scope.Row(UnitTerms.PremiumUsed, 1, lastYearOfTerm, SoFar);
        Formula Received(int year) => year > lastYearOfTerm ? Formula.Zero : -((used[year] - used[year - 1]) * premium.Price[year]);
        return new(LineKind.Credit, UnitTerms.Premium, Received, Formula.Zero);
    }

    /// <summary>1 in the steps whose price for the electricity is not negative; null if none is.</summary>
    private double[]? NotNegative(int year)
    {
        var price = cogeneration.Credit.ExportPrice ?? cogeneration.Credit.Price;
        var negated = price.AsParts.Select(part => new Scaled(-part.Level[year].Value, part.Shape)).ToArray();
        return Shapes.AtMost(Shapes.SharedSum(steps, negated), 0);
    }
}
