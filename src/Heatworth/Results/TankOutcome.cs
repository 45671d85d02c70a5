using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Model;
using Heatworth.Tanks;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>The outcome of a tank study: the tank, against building none.</summary>
internal sealed class TankOutcome : Outcome
{
    private readonly Tank tank;

    public TankOutcome(StudyModel study, Tank tank)
        : base(study)
    {
        this.tank = tank;
        var economy = new TankEconomy(tank, study.Terms);
        (Paper, Market) = (
            tank.Day is { } day ? new PaperAppraisal(economy, day) : null,
            tank.Year is { } year ? new MarketAppraisal(economy, year) : null
        );
        Finance = Paper?.Own.Finance ?? Market!.Finance;
        Contenders =
        [
            new("none", "", Formula.Zero, IsReference: true) { Title = new("no tank", "bez akumulatora") },
            new("tank", "tank", Finance.Npv) { Title = new("the tank", "z akumulatorem") },
        ];
    }

    /// <summary>Null on real prices.</summary>
    public PaperAppraisal? Paper { get; }

    /// <summary>Null on a day of two prices.</summary>
    public MarketAppraisal? Market { get; }

    public TankFinance Finance { get; }

    public bool IsVolumeSearched => Market is not null && tank.Volume is null;

    public override IReadOnlyList<Contender> Contenders { get; }

    public override IEnumerable<Problem> Warnings()
    {
        Phrase Flow(Formula flow) => Say.Number(flow.Peek / 3600, 3) + " kg/s";
        if (Paper?.FillingMargin.Peek < 0)
        {
            yield return StudyReading.About(
                tank.Place,
                "tank.volume",
                Phrase.WithKeys(
                    "needs {0} of extra steam to fill, more than `max_extra_steam`, so its revenue cannot be earned; write at most {1} m3",
                    "wymaga do napełnienia {0} dodatkowej pary, więcej niż `max_extra_steam`, więc tego przychodu nie da się osiągnąć; "
                        + "wpisz najwyżej {1} m3"
                ).With(Flow(Paper.HeatingSeason.ExtraSteam), Say.Plain(Math.Floor(Paper.TurbineVolume.Peek)))
            );
        }

        if (Paper?.EmptyingMargin.Peek < 0)
        {
            yield return StudyReading.About(
                tank.Place,
                "tank.heating_steam",
                new Phrase(
                    "is below the {0} that would empty the tank at the peak, so its revenue cannot be earned; choose a smaller tank",
                    "jest mniejszy niż {0}, które opróżniłyby akumulator w szczycie, więc tego przychodu nie da się osiągnąć; "
                        + "wybierz mniejszy akumulator"
                ).With(Flow(Paper.HeatingSeason.Steam))
            );
        }
    }

    public override IEnumerable<Formula> Cautions() => Paper is null ? [] : [Paper.FillingMargin, Paper.EmptyingMargin];

    public override IEnumerable<Change> Choices() =>
        IsVolumeSearched && Finance.Volume.Peek > 0
            ? [new("tank.volume", new Scalar($"{Say.Plain(Finance.Volume.Peek)} m3", tank.Place) { IsExact = true }, tank.Place)]
            : [];

    public override IEnumerable<Headline> Headlines() =>
        new[]
        {
            Finance.Volume,
            Finance.Npv,
            Finance.Revenue,
            Finance.Outlay,
            Finance.DiscountedPayback,
            Paper?.Own.BreakEvenVolume,
            Paper?.Own.WorstVolume,
        }
            .OfType<Cell>()
            .Select(Headline.Of);

    public override void AddFigures(ResultMap result)
    {
        var map = result.Under("tank");
        map.Add("settlement", Paper?.Own.Day.IsPeakGuaranteed == true ? "guaranteed_peak" : "market");
        map.Add([Finance.Volume, Finance.Npv, Finance.Revenue, Finance.Outlay, Finance.DiscountedPayback, Finance.SimplePayback]);
        map.Add(CriteriaTerms.Irr.Key, ResultList.Of(Finance.Rates));
        map.Add("irr_note", Finance.RateNote);
        map.Add(Finance.NpvByYear);
        if (Market is { } market)
        {
            map.Add([market.HeatHeld, .. market.Figures]);
            map.Add(
                "curve",
                new ResultMap
                {
                    { "volumes_m3", market.Search.Curve.Select(point => point.Volume).ToArray() },
                    { "npvs", market.Search.Curve.Select(point => point.Npv).ToArray() },
                }
            );
        }
        else
        {
            Add(Paper!, map);
        }
    }

    private static void Add(PaperAppraisal paper, ResultMap map)
    {
        map.Add([
            paper.Own.WorstVolume,
            paper.Own.BreakEvenVolume,
            .. paper.Spreads,
            paper.TurbineVolume,
            paper.ShortestCharging,
            paper.FastestVolume,
        ]);
        map.Add("turbine_suffices", paper.TurbineSuffices is { } suffices ? suffices : ResultText.Null);
        map.Add("heating_season", new ResultMap { paper.HeatingSeason.Figures });
        map.Add("off_season", new ResultMap { paper.OffSeason.Figures });
        map.Add(
            "settlements",
            ResultMap.Of(
                paper.Settlements,
                settled => settled.Finance.Npv.Scope.Part!,
                settled => new ResultMap { settled.Finance.Npv, settled.Finance.Revenue, settled.BreakEvenVolume }
            )
        );
        map.Add(
            "curves",
            new ResultList(
                paper.Curves.Curves.Select(curve => new ResultMap
                {
                    { "price_difference_per_mwh", Say.Significant(curve.Spread * Quantities.UnitTable.KwhInMwh, 12) },
                    { "charging_hours", curve.ChargingHours },
                    { "break_even_volume_m3", curve.BreakEvenVolume },
                    { "volumes_m3", paper.Curves.Volumes },
                    { "npvs", curve.Npvs },
                })
            )
        );
    }
}
