using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>A source's purchases: outlay, subsidy, renewal, what is left of it at the end, and its depreciation.</summary>
internal sealed class CapitalLines
{
    private readonly Source source;
    private readonly Economy economy;
    private readonly int lastYear;
    private readonly Purchase[] renewals;

    public CapitalLines(Source source, Economy economy)
    {
        (this.source, this.economy, lastYear) = (source, economy, source.Retirement?.Year ?? economy.Years);
        renewals = [.. Investment.Stages.SelectMany(Renewals)];
        Subsidy = Investment.Stages.Count == 0 ? null : source.Scope.Name(LedgerTerms.Grant, Investment.Subsidy ?? Formula.Zero);
    }

    /// <summary>The subsidy as a positive amount, zero included; null where there is nothing to subsidise.</summary>
    public Cell? Subsidy { get; }

    private Investment Investment => source.Investment;

    public IEnumerable<Line> Lines()
    {
        if (source.Retirement is { } retirement)
        {
            yield return Line(LineKind.Residual, LedgerTerms.Salvage, [new(retirement.Year, -retirement.Salvage)]);
        }

        if (Subsidy is null)
        {
            yield break;
        }

        yield return Line(LineKind.Outlay, LedgerTerms.Outlay, Investment.Stages.Select(stage => new Payment(stage.Year, stage.Amount)));
        yield return Line(LineKind.Subsidy, LedgerTerms.Subsidy, [new(0, -Subsidy)]);
        if (renewals.Length > 0)
        {
            yield return Line(LineKind.Renewal, LedgerTerms.Renewal, renewals.Select(renewal => new Payment(renewal.Year, renewal.Cost)));
        }

        if (economy.Terms.CreditsResidualValue && Investment.Life is { } life)
        {
            yield return Line(
                LineKind.Residual,
                LedgerTerms.Residual,
                [new(lastYear, -Formula.Sum(Investment.Stages.Select(stage => Unexpired(stage, life))))]
            );
        }
    }

    /// <summary>Each stage, less its part of the subsidy, and each renewal, in equal parts from the year after.</summary>
    public Row Depreciation(int span)
    {
        var unsubsidised = Subsidy is null ? Formula.One : Formula.IfBelow(0, Investment.Total, 1 - (Subsidy / Investment.Total), 1);
        Payment[] parts =
        [
            .. Investment.Stages.Select(stage => new Payment(stage.ServiceYear, stage.Amount * unsubsidised / span)),
            .. renewals.Select(renewal => new Payment(renewal.Year, renewal.Cost / span)),
        ];
        return source.Scope.Row(LedgerTerms.Depreciation, 1, economy.Years, year =>
            Formula.Sum(parts.Where(part => year > part.Year && year <= part.Year + span).Select(part => part.Amount))
        );
    }

    /// <summary>A stage is bought again exactly one life after it was last bought, so the staging is kept.</summary>
    private IEnumerable<Purchase> Renewals(Stage stage)
    {
        for (var age = Investment.Life?.Years ?? int.MaxValue; age < lastYear - stage.ServiceYear; age += Investment.Life.Years)
        {
            yield return new(
                stage,
                stage.Year + age,
                stage.Amount * Economy.Growth(Investment.Life!.Escalation, stage.ServiceYear, stage.Year + age)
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
            source.Scope.Row(term, first, last, year =>
                Formula.Sum(all.Where(payment => payment.Year == year).Select(payment => payment.Amount))
            )
        );
    }

    private sealed record Payment(int Year, Formula Amount);

    private sealed record Purchase(Stage Stage, int Year, Formula Cost);
}
