using Heatworth.Dispatch.Planning;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>How near the optimum a variant's plan is, where its units start and stop or it has a foresight.</summary>
internal sealed class PlanProof(Variant variant, Probes probes)
{
    private readonly int cost = probes.Add(new CostProbe());
    private readonly int gap = probes.Add(new GapProbe());

    /// <summary>The largest gap of any year, as a share of what its dispatch costs.</summary>
    private Formula worstShare = Formula.Zero;

    public void Read(Readings readings)
    {
        double Share(double[] totals) => totals[gap] == 0 ? 0 : Math.Min(1, totals[gap] / Math.Abs(totals[cost]));
        worstShare = readings.Find(years => [years.Max(Share)], Readings.Summed, [])[0];
    }

    public Doubt Doubt() =>
        new((1.001 * ProvenPlan.SoughtGap) - worstShare, variant.Place, variant.Scope.Path, () =>
            Phrase
                .WithKeys(
                    "is run by a plan that is proven only to within {0} of the least running cost, so it may cost that much less; "
                        + "fewer units with `min_run_time`, or a smaller store, make the proof tighter",
                    "pracuje według planu, którego odległość od najniższego kosztu eksploatacji dowiedziono tylko z dokładnością {0}, więc "
                        + "może kosztować o tyle mniej; dowód zacieśni mniej jednostek z `min_run_time` albo mniejszy zasobnik"
                )
                .With(Say.Percent(worstShare.Peek, 3))
        )
        {
            Kind = VerdictKinds.UnprovenPlan,
        };

    /// <param name="first">Year 1, with relative costs.</param>
    /// <param name="money">What 1 of them stands for.</param>
    public IEnumerable<Cell> Figures(DispatchCase first, double money, Dispatching dispatching)
    {
        var totals = dispatching.Totals([first, first with { Foresight = null }]);
        if (first.Foresight is null)
        {
            var bounded = new Phrase(
                "what the plan of year 1 costs, less a lower bound that no plan can beat",
                "koszt planu roku 1 pomniejszony o dolne ograniczenie, którego nie przekroczy żaden plan"
            );
            return [variant.Scope.Name(UnitTerms.Gap, new Finding(totals[0][gap] * money, bounded))];
        }

        var compared = new Phrase(
            "what year 1 costs when it is planned each noon, less what it costs when all of it is known",
            "koszt roku 1 planowanego codziennie w południe pomniejszony o jego koszt przy znajomości całego roku"
        );
        var rolling = new Phrase("a plan with a foresight seeks no optimum of the year", "plan kroczący nie szuka optimum całego roku");
        return
        [
            variant.Scope.Name(UnitTerms.Gap, Finding.Missing(rolling)),
            variant.Scope.Name(UnitTerms.ForesightCost, new Finding(Math.Max(0, totals[0][cost] - totals[1][cost]) * money, compared)),
        ];
    }
}
