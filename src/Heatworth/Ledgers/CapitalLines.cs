using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>An asset's purchases: outlay, subsidy, renewal, what is left of it at the end, and its depreciation.</summary>
internal sealed class CapitalLines
{
    private readonly Asset asset;
    private readonly Economy economy;
    private readonly int lastYear;
    private readonly Purchase[] renewals;
    private readonly Line? residual;

    public CapitalLines(Asset asset, Economy economy)
    {
        (this.asset, this.economy, lastYear) = (asset, economy, asset.Retirement?.Year ?? economy.Years);
        renewals = [.. Investment.Stages.SelectMany(Renewals)];
        Subsidy = Investment.Stages.Count == 0 ? null : asset.Scope.Name(LedgerTerms.Grant, Investment.Subsidy ?? Formula.Zero);
        if (economy.Terms.CreditsResidualValue && Investment is { Life: { } life, Stages: [_, ..] stages })
        {
            var unexpired = Formula.Sum(stages.Select(stage => Unexpired(stage, life)));
            residual = Line(LineKind.Residual, LedgerTerms.Residual, [new(lastYear, -unexpired)]);
        }
    }

    /// <summary>The subsidy as a positive amount, zero included; null where there is nothing to subsidise.</summary>
    public Cell? Subsidy { get; }

    /// <summary>Its part of the variant's grants, whose lines are in the variant's account.</summary>
    public Formula Granted { get; init; } = Formula.Zero;

    public Asset Asset => asset;

    private Investment Investment => asset.Investment;

    public IEnumerable<Line> Lines()
    {
        if (asset.Retirement is { } retirement)
        {
            yield return Line(LineKind.Residual, LedgerTerms.Salvage, [new(retirement.Year, -retirement.Salvage)]);
        }

        if (Subsidy is null)
        {
            yield break;
        }

        var outlay = Line(LineKind.Outlay, LedgerTerms.Outlay, Investment.Stages.Select(stage => new Payment(stage.Year, stage.Amount)));
        yield return outlay;
        yield return VatOn(outlay, LineKind.OutlayVat, LedgerTerms.OutlayVat);
        yield return Line(LineKind.Subsidy, LedgerTerms.Subsidy, [new(Investment.SubsidyYear, -Subsidy)]);
        if (renewals.Length > 0)
        {
            var renewal = Line(LineKind.Renewal, LedgerTerms.Renewal, renewals.Select(bought => new Payment(bought.Year, bought.Cost)));
            yield return renewal;
            yield return VatOn(renewal, LineKind.RenewalVat, LedgerTerms.RenewalVat);
        }

        if (residual is not null)
        {
            yield return residual;
            yield return VatOn(residual, LineKind.ResidualVat, LedgerTerms.ResidualVat);
        }
    }

    /// <summary>
    /// Each stage, less its part of the aid, and each renewal is written off in equal parts from the year after. Where a residual
    /// value or a salvage is credited, it is a gain less what is not yet written off, and writing off stops.
    /// </summary>
    public (Row Depreciation, Row Gain) WriteOff(int span)
    {
        var aid = (Subsidy ?? Formula.Zero) + Granted;
        var borne = Subsidy is null ? Formula.One : Formula.IfBelow(0, Investment.Total, 1 + asset.Vat - (aid / Investment.Total), 1);
        Payment[] parts =
        [
            .. Investment.Stages.Select(stage => new Payment(stage.ServiceYear, stage.Amount * borne / span)),
            .. renewals.Select(renewal => new Payment(renewal.Year, renewal.Cost * (1 + asset.Vat) / span)),
        ];
        var isDisposedOf = residual is not null || asset.Retirement is not null;
        var depreciation = asset.Scope.Row(LedgerTerms.Depreciation, 1, isDisposedOf ? lastYear : economy.Years, year =>
            Formula.Sum(parts.Where(part => year > part.Year && year <= part.Year + span).Select(part => part.Amount))
        );
        var credited = (asset.Retirement?.Salvage ?? Formula.Zero) - ((residual?.Row[lastYear] ?? Formula.Zero) * (1 + asset.Vat));
        var unwritten = Formula.Sum(parts.Select(part => part.Amount * Math.Max(0, part.Year + span - lastYear)));
        return (depreciation, asset.Scope.Row(LedgerTerms.DisposalGain, lastYear, lastYear, _ => isDisposedOf ? credited - unwritten : 0));
    }

    /// <summary>
    /// In present values: the part of the residual value that aid paid for, and what the outlay costs after both. Null where there
    /// is no such part.
    /// </summary>
    public (Formula Aided, Formula NetCost)? AidedResidual()
    {
        var aid = (Investment.Subsidy ?? Formula.Zero) + Granted;
        if (residual is null || renewals.Length > 0 || aid == Formula.Zero)
        {
            return null;
        }

        var (factors, whole) = (economy.DiscountFactors, asset.OutlayWithVat);
        var left = -residual.Row[lastYear] * (1 + asset.Vat) * factors[lastYear];
        return (Formula.IfBelow(0, whole, left * aid / whole, 0), ((whole - aid) * factors[Investment.Stages[^1].Year]) - left);
    }

    private Line VatOn(Line line, LineKind kind, Term term) =>
        new(kind, asset.Scope.Row(term, line.Row.First, line.Row.Last, year => line.Row[year] * asset.Vat));

    /// <summary>A stage is bought again exactly one life after it was last bought, so the staging is kept.</summary>
    private IEnumerable<Purchase> Renewals(Stage stage)
    {
        for (var age = Investment.Life?.Years ?? int.MaxValue; age < lastYear - stage.ServiceYear; age += Investment.Life.Years)
        {
            yield return new(
                stage,
                stage.Year + age,
                stage.Amount * Growth.Of(Investment.Life!.Escalation, stage.ServiceYear, stage.Year + age)
            );
        }
    }

    /// <summary>The straight-line share of the last purchase that is left (2015 paper, eq. 1.1).</summary>
    private Formula Unexpired(Stage stage, Life life)
    {
        Purchase[] own = [.. renewals.Where(renewal => renewal.Stage == stage)];
        var yearsLeft = stage.ServiceYear + ((own.Length + 1) * life.Years) - lastYear;
        return (own.Length == 0 ? stage.Amount : own[^1].Cost) * yearsLeft / life.Years;
    }

    private Line Line(LineKind kind, Term term, IEnumerable<Payment> payments)
    {
        Payment[] all = [.. payments];
        var (first, last) = (all.Min(payment => payment.Year), all.Max(payment => payment.Year));
        return new(
            kind,
            asset.Scope.Row(term, first, last, year =>
                Formula.Sum(all.Where(payment => payment.Year == year).Select(payment => payment.Amount))
            )
        );
    }

    private sealed record Payment(int Year, Formula Amount);

    private sealed record Purchase(Stage Stage, int Year, Formula Cost);
}
