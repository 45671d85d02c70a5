using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
using Heatworth.Technologies;
using Heatworth.Technologies.Others;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

/// <summary>Binds a source: its technology binds what it does, and <see cref="AssetBinder"/> what it costs.</summary>
internal sealed class SourceBinder(Terms terms, CarrierBinder carriers, DemandBinder? hourly)
{
    public Source Bind(Entry entry, Scope scope, bool hasOwnFlow)
    {
        var type = TechnologyType.All.FirstOrDefault(type => type.Name == entry[SourceKeys.Type].Text) ?? OtherSource.Type;
        var reader = new TechnologyReader(entry, scope, carriers, hourly, hasOwnFlow);
        var technology = type.Bind(reader);
        if (hourly is not null && technology is not Production { IsDispatched: true })
        {
            AssetBinder.RefuseCostsPerOutput(entry);
        }

        var units = entry[UnitKeys.Units].Optional ?? Formula.One;
        var asset = new AssetBinder(entry, terms, (amount, dimension) => SizeFor(amount, dimension, technology, reader), units).Bind(scope);
        DoubtLumpSum(entry, asset, technology);
        return new(asset, technology) { Auxiliaries = [.. Auxiliaries(entry[SourceKeys.Auxiliary])] };
    }

    /// <summary>An amount per kW has its own range; a lump sum can be judged only beside the source's size.</summary>
    private static void DoubtLumpSum(Entry entry, Asset asset, Technology technology)
    {
        const double UsualFullLoadHours = 2000;
        var outlay = entry[FinanceKeys.Investment];
        if (
            technology is not Production production
            || (production.Capacity ?? (production.GrossOutput is { } output ? output / UsualFullLoadHours : null)) is not { } size
            || !outlay.Items.DefaultIfEmpty(outlay).All(amount => amount.Is(QuantityKinds.Money))
            || Currencies.RoughlyPerEuro(entry.Reading.Currency ?? "") is not { } perEuro
            || !entry.IsWhollySound()
        )
        {
            return;
        }

        var (total, least, most) = (asset.Investment.AsWritten, 4 * perEuro * size, 40_000 * perEuro * size);
        Phrase Text() =>
            new Phrase(
                "comes to {0} for each kW of the source, far from what plant usually costs; check it for a factor of 1000",
                "daje {0} na każdy kW źródła, daleko od zwykłych cen urządzeń; sprawdź, czy kwota nie jest pomylona 1000 razy"
            ).With(Say.Measured(Say.Number(total.Peek / size.Peek, 3), entry.Reading.Currency ?? ""));
        outlay.Caution(Formula.IfBelow(0, total * size, Formula.Min(total - least, most - total), 0), Text, ProblemKind.ImplausibleValue);
    }

    private static Formula SizeFor(Entry amount, Dimension dimension, Technology technology, TechnologyReader reader)
    {
        if (dimension == Dimension.Power)
        {
            return reader.NeedCapacity(new("a cost follows from it", "od tego zależy koszt"));
        }

        if (technology.SizeIn(dimension) is { } size)
        {
            return size;
        }

        amount.Refuse(
            new Phrase(
                "is {0}, but this source has no size in that unit; write an amount, or an amount per kW",
                "to {0}, a to źródło nie ma wielkości w tej jednostce; wpisz kwotę albo kwotę na kW"
            ).With(amount.Text)
        );
        return Formula.One;
    }

    private IEnumerable<Auxiliary> Auxiliaries(Entry all)
    {
        foreach (var entry in all.Items)
        {
            if (carriers.Named(entry.Name, entry) is { } carrier)
            {
                yield return new(carrier, entry.Amount);
            }
        }
    }
}
