using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Series;
using Heatworth.Studies.Keys;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Dialogs;

/// <summary>What taking a series for an input does to a study, so that it can be told before it is done.</summary>
/// <param name="keepsHeat">A measured load gives only the shape.</param>
internal sealed class SeriesUse(MapNode study, Slot target, TimeSeries series, bool keepsHeat)
{
    private static readonly Field[] OfShape = [DemandKeys.Shape, DemandKeys.HeatingLimit];

    private static readonly Field[] OfAmount =
    [
        DemandKeys.Heat,
        DemandKeys.FuelBill,
        DemandKeys.HotWater,
        DemandKeys.HotWaterShape,
        DemandKeys.HotWaterTemperature,
        DemandKeys.Losses,
    ];

    /// <summary>It is a load, and the study states a heat that it could be scaled to.</summary>
    public bool MayKeepHeat => Beside([DemandKeys.Heat, DemandKeys.FuelBill]).Any() && target.Field == DemandKeys.Profile;

    /// <summary>The file's currency, if the study has no rate for it.</summary>
    public string? LackingRate =>
        series.Unit?.Currency is { } currency
        && currency != StudyReading.CurrencyOf(study)
        && (study.Find(Exchange.Rates.Key) as MapNode)?.Find(currency) is null
            ? currency
            : null;

    public IEnumerable<Phrase> Effects
    {
        get
        {
            Phrase Listed(IEnumerable<Slot> slots) =>
                Phrase.AllOf(slots.Select(slot => new Phrase("“{0}”", "„{0}”").With(FormWords.Located(slot))));
            yield return (
                target.Node is null
                    ? new Phrase("It becomes {0}.", "Plik zostanie użyty jako {0}.")
                    : new("It replaces {0}.", "Plik zastąpi {0}.")
            ).With(Listed(Targets));
            if (Removed.Any())
            {
                yield return new Phrase("It takes the place of {0}, too.", "Zajmie też miejsce danych: {0}.").With(Listed(Removed));
            }

            if (MayKeepHeat && keepsHeat)
            {
                yield return new(
                    "It is scaled to the heat that the study states.",
                    "Zostanie przeskalowany do ciepła podanego w analizie."
                );
            }
        }
    }

    /// <summary>Whether it can stand for a year, and why not.</summary>
    public (bool IsEnough, Phrase Text) Coverage
    {
        get
        {
            var days = (series.End - series.Start).TotalDays;
            var missing = series.Values.Count(double.IsNaN) * series.StepMinutes / 1440.0;
            var (tooShort, hasGaps) = (
                new Phrase(
                    "It covers only {0} days, and a study needs a whole year. Choose all of the year's files at once.",
                    "Obejmuje tylko {0} dni, a analiza wymaga całego roku. Wybierz naraz wszystkie pliki z tego roku."
                ),
                new Phrase(
                    "It lacks {0} days in long gaps. Add the files for those, or for a load let the demand fill its gaps.",
                    "W długich lukach brakuje {0} dni. Dodaj pliki z tych dat albo, dla obciążenia, włącz uzupełnianie luk."
                )
            );
            return days < 364.5 ? (false, tooShort.With(Say.Number(days, 3)))
                : missing > 0 ? (false, hasGaps.With(Say.Number(missing, 2)))
                : (true, new("It covers a whole year.", "Obejmuje cały rok."));
        }
    }

    /// <summary>A price that exports have too stays the same for both.</summary>
    private IEnumerable<Slot> Targets =>
        target.Field == CarrierKeys.Price && target.Node is { } price
            ? Beside([CarrierKeys.ExportPrice]).Where(export => Nodes.Same(export.Node!, price)).Prepend(target)
            : [target];

    /// <summary>A meter has read the hot water and the losses with the rest.</summary>
    private IEnumerable<Slot> Removed =>
        Beside(
            ((GroupShape)target.Within!).Fields.Where(key =>
                target.Field.Rivals.Contains(key.Key)
                || (target.Field == DemandKeys.Profile && (OfShape.Contains(key) || (!keepsHeat && OfAmount.Contains(key))))
            )
        );

    /// <param name="written">Gives the series' keys from those that the input had.</param>
    public MapNode Apply(MapNode tree, Func<Node?, Node> written, string rate)
    {
        tree = Targets.Aggregate(tree, (edited, slot) => slot.Change(edited, written));
        tree = Removed.Aggregate(tree, (edited, slot) => slot.Change(edited, _ => null));
        return LackingRate is { } currency ? StudyTree.Set(tree, $"{Exchange.Rates.Key}.{currency}", Nodes.Text(rate), default) : tree;
    }

    private IEnumerable<Slot> Beside(IEnumerable<Field> keys) =>
        target.Parent!.Children(target.Within!).Where(slot => slot.Node is not null && keys.Contains(slot.Field));
}
