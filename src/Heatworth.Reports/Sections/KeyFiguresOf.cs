using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The few figures under a verdict: an owner's, or a planner's.</summary>
internal static class KeyFiguresOf
{
    public static KeyFigures Variant(Comparison comparison, VariantOutcome best)
    {
        var (currency, versus) = (comparison.Study.Currency, best.Versus);
        KeyFigure? Key(Cell? cell) => cell is { Exists: true, Peek: not 0 } ? Figures.Key(cell, currency) : null;
        KeyFigure? Change(Term term) =>
            Key(best.Client[term]) is { } after && versus is not null && comparison.Reference?.Client[term] is { } before
                ? after with
                {
                    Label = after.Label + Phrase.Verbatim(" ({0}: {1})").With(comparison.Reference.Title, Figures.Spoken(before, currency)),
                }
                : Key(best.Client[term]);
        var outlay = Key(best.Client[best.Client[ClientFigures.Aid]!.Peek > 0 ? ClientFigures.AfterAid : ClientFigures.Outlay]);

        // A replacement may be the best though it never pays back, and the owner should be told so.
        var payback = versus is { Npv.Peek: < 0 } && comparison.Reference is not null
            ? Figures.Key(versus.Returns.SimplePayback, currency)
            : Key(versus?.DiscountedPayback);
        KeyFigure?[] figures = comparison.IsOfPlant()
            ?
            [
                Key(versus?.Npv),
                Key(versus is { Returns: { RateNote: null } returns } ? returns.Rates[0] : null),
                payback,
                outlay,
                Key(best.Costs.RealCost),
                Change(ClientFigures.Co2),
            ]
            :
            [
                outlay,
                Change(ClientFigures.RunningCost),
                Key(best.Client[ClientFigures.Instalment]),
                payback,
                Key(versus?.Npv ?? best.Ledger.LifeCycleCost),
                Change(ClientFigures.Co2),
            ];
        return new([.. figures.OfType<KeyFigure>()]);
    }
}
