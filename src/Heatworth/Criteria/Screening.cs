using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Technologies;

namespace Heatworth.Criteria;

/// <summary>A plant's yearly cost per net kW, as a straight line in its hours of use.</summary>
internal sealed record ScreeningCurve(Ledger Plant, Cell Fixed, Cell Variable)
{
    public bool Exists => Fixed.Exists && Variable.Exists;

    public Formula At(Formula hours) => Fixed + (Variable * hours);
}

/// <summary>The hours of use over which a plant is the cheapest, and the slice of the load that it should so cover.</summary>
internal sealed record Duty(Ledger Plant, string Role, Cell From, Cell To, IReadOnlyList<Cell> Cover);

/// <summary>Screening curves, and the base, semi-peak and peak plants that cover a load at least cost (2015 paper, section 1c).</summary>
internal sealed class Screening
{
    public const double HoursInYear = 8760;

    private static readonly Words.Phrase Source = Papers.PlantsSection("1c");
    private static readonly Term FixedTerm = new("fixed_cost_per_kw", "fixed cost a year", "roczny koszt stały", Gauge.MoneyPerKw, Source);
    private static readonly Term VariableTerm = new("variable_cost_per_mwh", "variable cost", "koszt zmienny", Gauge.MoneyPerMwh, Source);
    private static readonly Term FromTerm = new("from_hours", "cheapest from", "najtańsze od", Gauge.Hours, Source)
    {
        IsPickedByValue = true,
    };
    private static readonly Term ToTerm = new("to_hours", "cheapest up to", "najtańsze do", Gauge.Hours, Source) { IsPickedByValue = true };
    private static readonly Term CapacityTerm = new("capacity_kw", "capacity to build", "moc do zbudowania", Gauge.Kw, Source);
    private static readonly Term EnergyTerm = new("output_mwh", "output a year", "produkcja roczna", Gauge.Mwh, Source);
    private static readonly Term CostTerm = new("annual_cost", "cost a year", "koszt roczny", Gauge.Money, Source);
    private readonly IReadOnlyList<DurationPoint> load;

    public Screening(IEnumerable<Ledger> ledgers, IReadOnlyList<DurationPoint> load)
    {
        this.load = load;
        Curves = [.. ledgers.Where(ledger => ledger.Variant.Sources.Count > 0).Select(CurveOf)];
        ScreeningCurve[] usable = [.. Curves.Where(curve => curve.Exists)];
        var end = load.Count > 0 ? load[^1].Hours : HoursInYear;
        var stretches =
            usable.Length == 0
                ? []
                : LowerEnvelope.Of(
                    [.. usable.Select(curve => curve.Fixed.Peek)],
                    [.. usable.Select(curve => curve.At(end).Peek)],
                    0,
                    end.Peek
                );
        Formula Crossing(int i) =>
            i == 0 ? 0
            : i == stretches.Count ? end
            : CrossingOf(usable[stretches[i - 1].Line], usable[stretches[i].Line]);
        Duties =
        [
            .. stretches.Select(
                (stretch, i) =>
                    DutyOf(
                        usable[stretch.Line],
                        i == stretches.Count - 1 ? "base"
                            : i == 0 ? "peak"
                            : "semi_peak",
                        Crossing(i),
                        Crossing(i + 1)
                    )
            ),
        ];
    }

    public IReadOnlyList<ScreeningCurve> Curves { get; }

    /// <summary>From the fewest hours to the most. A plant that is never the cheapest has none.</summary>
    public IReadOnlyList<Duty> Duties { get; }

    /// <summary>The hours at which two plants cost the same, which may lie outside a year.</summary>
    public static Formula CrossingOf(ScreeningCurve a, ScreeningCurve b) => (b.Fixed - a.Fixed) / (a.Variable - b.Variable);

    private static Scope ScopeOf(Ledger ledger) => new($"screening.variants.{ledger.Name}", ledger.Name);

    private static ScreeningCurve CurveOf(Ledger ledger)
    {
        var (scope, economy) = (ScopeOf(ledger), ledger.Economy);
        Formula Annual(Func<Line, bool> which) => ledger.PresentValue(line => !line.IsMakeUp && which(line)) / economy.AnnuitySum;
        var capacity = PlantCriteria.CapacityOf(ledger.Variant, (source, gross) => source.Net(gross));
        var output = Formula.Sum(ledger.Run.Sources.Select(run => CostFigures.Levelised(run.Output, economy)));
        return new(
            ledger,
            scope.Name(
                FixedTerm,
                Formula.Ratio(Annual(line => !line.IsVariable && line.Kind != LineKind.Tax), capacity, PlantCriteria.NoCapacity)
            ),
            scope.Name(VariableTerm, Formula.Ratio(Annual(line => line.IsVariable), output, CostFigures.NoOutput))
        );
    }

    private Duty DutyOf(ScreeningCurve curve, string role, Formula fromHours, Formula toHours)
    {
        var scope = ScopeOf(curve.Plant);
        var (from, to) = (scope.Name(FromTerm, fromHours), scope.Name(ToTerm, toHours));
        if (load.Count == 0)
        {
            return new(curve.Plant, role, from, to, []);
        }

        var (top, bottom) = (LoadAt(from), role == "base" ? Formula.Zero : LoadAt(to));
        var capacity = scope.Name(CapacityTerm, top - bottom);
        // The slice is full until its top load is passed, then follows the curve down to its bottom.
        var energy = scope.Name(EnergyTerm, (capacity * from) + (EnergyUpTo(to) - EnergyUpTo(from)) - (bottom * (to - from)));
        return new(
            curve.Plant,
            role,
            from,
            to,
            [capacity, energy, scope.Name(CostTerm, (curve.Fixed * capacity) + (curve.Variable * energy))]
        );
    }

    private Formula LoadAt(Formula hours) => load[0].Load + OverSegments(hours, (_, span, slope) => span * slope);

    private Formula EnergyUpTo(Formula hours) => OverSegments(hours, (start, span, slope) => span * (start.Load + (span * slope / 2)));

    /// <summary>Sums over the curve's straight pieces, each with the span of it that lies before the given hours.</summary>
    private Formula OverSegments(Formula hours, Func<DurationPoint, Formula, Formula, Formula> part) =>
        Formula.Sum(
            load.Zip(load.Skip(1), (start, end) =>
                part(
                    start,
                    Formula.Max(0, Formula.Min(hours, end.Hours) - start.Hours),
                    (end.Load - start.Load) / (end.Hours - start.Hours)
                )
            )
        );
}
