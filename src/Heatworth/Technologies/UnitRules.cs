using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Technologies;

/// <summary>How a source's equal units start and stop.</summary>
/// <param name="StartCost">In the money of the price year.</param>
/// <param name="IdleShare">What each kW that a running unit leaves unused takes, as a share of what a kW of its heat does.</param>
internal sealed record UnitRules(int Units, double MinLoad, Formula StartCost, double MinRunHours, double IdleShare)
{
    /// <summary>Null where the source may give any load at any time for nothing extra.</summary>
    public static UnitRules? Bind(Entry source)
    {
        double Given(Field field, double otherwise) => source[field].Optional?.Value ?? otherwise;
        var (units, minLoad, minRun) = ((int)Given(UnitKeys.Units, 1), Given(UnitKeys.MinLoad, 0), Given(UnitKeys.MinRunTime, 0));
        var rules = new UnitRules(
            units,
            minLoad,
            source[UnitKeys.StartCost].Optional ?? Formula.Zero,
            minRun,
            IdleShareOf(source, minLoad)
        );

        // A unit that may run at no load could be on for nothing all year.
        if (minLoad == 0 && source[UnitKeys.MinLoad] is { IsGiven: false })
        {
            foreach (var idle in new[] { source[UnitKeys.StartCost], source[UnitKeys.MinRunTime] }.Where(key => key.Optional?.Peek > 0))
            {
                idle.Warn(
                    Phrase.WithKeys(
                        "binds nothing without `min_load`, as a unit can then stay on at no load; add `min_load`: 50%",
                        "niczego nie ogranicza bez `min_load`, bo jednostka może wtedy pracować bez obciążenia; dodaj `min_load`: 50%"
                    ),
                    ProblemKind.NeedlessKey
                );
            }
        }

        return minLoad > 0 || rules.StartCost.Value > 0 ? rules : null;
    }

    /// <summary>A run time that is no whole number of steps is rounded up.</summary>
    public Commitment In(double stepHours, double startCost) =>
        new(Units, MinLoad, startCost, Math.Max(1, (int)Math.Ceiling((MinRunHours / stepHours) - 1e-9)));

    private static double IdleShareOf(Entry source, double minLoad)
    {
        if (
            source[UnitKeys.MinLoadEfficiency] is not { IsSound: true } atLeast
            || source[TechnologyKeys.Efficiency].Optional is not { } full
        )
        {
            return 0;
        }

        if (minLoad is 0 or 1)
        {
            atLeast.Refuse(
                Phrase.WithKeys(
                    "needs a `min_load` above 0% and below 100%; give one, or remove this key",
                    "wymaga `min_load` powyżej 0% i poniżej 100%; podaj je albo usuń ten klucz"
                )
            );
            return 0;
        }

        atLeast.Require(atLeast.Amount - (full * minLoad), () =>
            new Phrase(
                "is {0}, at which a unit would burn more at its least load than at full load; write at least {1}",
                "to {0}, a wtedy jednostka spalałaby przy minimum więcej niż przy pełnej mocy; wpisz co najmniej {1}"
            ).With(atLeast.Text, Say.Percent(Math.Ceiling(full.Peek * minLoad * 100) / 100, 0))
        );
        return (minLoad * ((full / atLeast.Amount) - 1) / (1 - minLoad)).Value;
    }
}
