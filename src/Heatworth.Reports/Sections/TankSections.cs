using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Tanks;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>What a tank study has on any prices: the verdict and the tank's figures.</summary>
internal static class TankSections
{
    public static readonly Axis VolumeAxis = new(new("Volume, m³", "Pojemność, m³"));

    public static IEnumerable<Section> Of(TankOutcome outcome) =>
        [
            VerdictOf(outcome),
            FiguresOf(outcome),
            .. outcome.Paper is { } paper
                ? PaperTankSections.Of(paper, outcome.Study.Currency)
                : MarketTankSections.Of(outcome.Market!, outcome.Study.Currency),
        ];

    public static Phrase Volume(double volume) => Say.Measured(Say.Fixed(Say.Significant(volume, 4)), "m3");

    public static Axis NpvAxis(MoneyScale scale) => new(scale.Titled(TankTerms.Npv.Label));

    private static Section VerdictOf(TankOutcome outcome)
    {
        var (finance, currency) = (outcome.Finance, outcome.Study.Currency);
        var sentence = (
            finance.Volume.Peek == 0
                ? outcome.IsVolumeSearched
                    ? new(
                        "Build no tank: on these prices no volume pays.",
                        "Nie buduj akumulatora: przy tych cenach żadna pojemność się nie opłaca."
                    )
                    : new(
                        "A volume of zero is no tank, so nothing is gained or lost.",
                        "Pojemność zero oznacza brak akumulatora, więc nie ma zysku ani straty."
                    )
                : finance.Npv.Peek <= 0
                    ? new(
                        "A tank of {0} does not pay: over {1} it loses {2} in present value.",
                        "Akumulator o pojemności {0} się nie opłaca: przez {1} przynosi {2} straty w wartości bieżącej."
                    )
                    : outcome.IsVolumeSearched
                        ? new(
                            "The best tank holds {0}: over {1} it gains {2} in present value, and pays back in {3}.",
                            "Najlepszy akumulator ma {0}: przez {1} daje {2} zysku w wartości bieżącej i zwraca się w {3}."
                        )
                        : new Phrase(
                            "A tank of {0} pays: over {1} it gains {2} in present value, and pays back in {3}.",
                            "Akumulator o pojemności {0} się opłaca: przez {1} daje {2} zysku w wartości bieżącej i zwraca się w {3}."
                        )
        ).With(
            Volume(finance.Volume.Peek),
            Say.Years(outcome.Study.Terms.Years),
            Say.Money(Math.Abs(finance.Npv.Peek), currency),
            Figures.Spoken(finance.DiscountedPayback, currency)
        );
        Phrase[] caveat =
            outcome.Paper is { Own.Day.IsPeakGuaranteed: true, Settlements: [_, var market] } && finance.Npv.Peek > 0
                ?
                [
                    new Phrase(
                        "That holds only under a contract that guarantees the peak price. On the market alone its NPV is {0}.",
                        "Dotyczy to tylko umowy gwarantującej cenę szczytową. Na samym rynku NPV wynosi {0}."
                    ).With(Say.Money(market.Finance.Npv.Peek, currency)),
                ]
                : [];
        Phrase[] unreachable =
            outcome.Paper is { } paper && (paper.FillingMargin.Peek < 0 || paper.EmptyingMargin.Peek < 0)
                ?
                [
                    new(
                        "But the plant cannot fill and empty a tank of this size each day, so the revenue behind these figures "
                            + "cannot be earned.",
                        "Elektrociepłownia nie zdoła jednak co dzień napełnić i opróżnić tak dużego akumulatora, więc przychodu stojącego "
                            + "za tymi liczbami nie da się osiągnąć."
                    ),
                ]
                : [];
        Cell[] key = [finance.Npv, finance.Volume, finance.Outlay, finance.Revenue, finance.DiscountedPayback];
        return new(
            "verdict",
            Phrase.Empty,
            [
                new Verdict(sentence),
                .. unreachable.Concat(caveat).Select(text => new Paragraph(text)),
                new KeyFigures([.. key.Select(cell => Figures.Key(cell, currency))]) { IsDetail = true },
            ]
        );
    }

    private static Section FiguresOf(TankOutcome outcome)
    {
        var (finance, paper) = (outcome.Finance, outcome.Paper);
        Cell[] own = paper is null
            ?
            [
                outcome.Market!.HeatHeld,
                .. outcome.Market.Figures.Where(cell =>
                    !outcome.IsVolumeSearched || (cell.Term.Key != TankTerms.BestVolume.Key && cell.Term.Key != TankTerms.BestNpv.Key)
                ),
            ]
            :
            [
                paper.Own.WorstVolume,
                paper.Own.BreakEvenVolume,
                .. paper.Spreads,
                .. new[] { paper.TurbineVolume, paper.ShortestCharging }.Where(cell => cell.Exists),
                .. paper.FastestVolume.Exists && paper.Own.Day.HeatingSteam is not null ? [paper.FastestVolume] : Array.Empty<Cell>(),
            ];
        Cell[] cells =
        [
            finance.Volume,
            finance.Outlay,
            finance.Revenue,
            finance.Npv,
            finance.DiscountedPayback,
            finance.SimplePayback,
            .. own,
        ];
        var figures = Figures.For(cells, outcome.Study.Currency);
        var rows = cells.Select(cell => figures.Row(cell.Term, [cell])).ToList();
        rows.Insert(
            4,
            [
                CriteriaTerms.Irr.Label + new Phrase(", continuous", ", ciągła"),
                ComparisonSection.Rates(finance.Rates, finance.RateNote, TankTerms.Scope),
            ]
        );
        Phrase?[] notes =
        [
            finance.RateNote,
            .. own.Where(cell => !cell.Exists)
                .GroupBy(cell => cell.Reason!)
                .Select(group =>
                    new Phrase("Some figures do not exist, as {0}.", "Niektóre wielkości nie istnieją, bo {0}.").With(group.Key)
                ),
            paper?.TurbineSuffices switch
            {
                true when paper.NeedsLongerCharging => new(
                    "Eq. 39 holds only with longer charging: in the study's charging time, the turbine cannot fill a tank that is large "
                        + "enough to pay.",
                    "Wzór 39 jest spełniony tylko przy dłuższym ładowaniu: w czasie przyjętym w analizie turbina nie napełni akumulatora "
                        + "dość dużego, by się opłacał."
                ),
                true => new(
                    "The turbine can fill a tank that is large enough to pay (eq. 39).",
                    "Turbina może napełnić akumulator dość duży, by się opłacał (wzór 39)."
                ),
                false => new(
                    "The turbine cannot fill a tank that is large enough to pay (eq. 39).",
                    "Turbina nie napełni akumulatora dość dużego, by się opłacał (wzór 39)."
                ),
                null => null,
            },
        ];
        return new(
            "tank",
            new("The tank", "Akumulator"),
            [
                new Table(["", ""], rows),
                .. notes.Any(note => note is not null) ? [new Notes([.. notes.OfType<Phrase>()])] : Array.Empty<Block>(),
            ]
        );
    }
}
