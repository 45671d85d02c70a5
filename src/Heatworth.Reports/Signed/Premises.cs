using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Signed;

/// <summary>The building or plant, and the main things that were assumed. An appendix has every input.</summary>
internal static class Premises
{
    private static readonly string[] OfSubject =
    [
        "building.floor_area",
        "building.flats",
        "demand.fuel_bill.amount",
        "demand.heat",
        "demand.hot_water",
        "demand.losses",
        "demand.electricity.use",
        "demand.climate",
    ];

    private static readonly string[] OfMoney = ["years", "discount_rate", "real_discount_rate", "inflation", "vat", "tax.rate", "tax"];

    public static IEnumerable<Block> Of(Appraisal appraisal)
    {
        var study = appraisal.Outcome.Study;
        var lists = study.Settings.DistinctBy(setting => setting.Path).ToLookup(setting => setting.List ?? setting.Path);
        IEnumerable<IReadOnlyList<TableCell>> Rows(IEnumerable<string> paths) =>
            paths
                .Where(path => lists[path].Any(setting => !setting.IsDefault && !InputGroup.IsFile(setting)))
                .Select(path =>
                    (IReadOnlyList<TableCell>)
                        [Figures.Capital(InputName.Of(study, path).Label), InputsSection.ValueOf([.. lists[path]], appraisal)]
                );
        var tank = lists.Select(list => list.Key).Where(path => path.StartsWith("tank.", StringComparison.Ordinal));
        Block?[] blocks =
        [
            .. ClientWords.Paragraphs(study.Report.Introduction),
            study.Demand is { HasHeat: true } demand
                ? new Paragraph(Demand(demand, study.Variants.Any(one => one.Measures.Count > 0)))
                : null,
            new Table(["", ""], [.. Rows([.. OfSubject, .. tank]), .. FilesSection.Rows(appraisal), .. Rows(OfMoney)]),
            study.Carriers.Count == 0 ? null : Prices(appraisal, lists),
            LibraryReport.CreditOf(study),
        ];
        return blocks.OfType<Block>();
    }

    private static Phrase Demand(Demands.Demand demand, bool hasMeasures)
    {
        var text = new Phrase(
            "The heat demand is {0} a year{2}, and peaks at {1}. Each variant was simulated through the whole year.",
            "Zapotrzebowanie na ciepło{2} wynosi {0} rocznie, a w szczycie {1}. " + "Pracę każdego wariantu zasymulowano dla całego roku."
        ).With(
            Figures.Spoken(demand.Energy, ""),
            Figures.Spoken(new DemandFigures(demand).Peak, ""),
            hasMeasures ? new(" before any measure", " przed usprawnieniami") : Phrase.Empty
        );
        var typical = new Phrase(
            " The weather is a typical year made from long-term means, so the peak is no design load.",
            " Przyjęto typowy rok utworzony ze średnich wieloletnich, więc szczyt nie jest obciążeniem projektowym."
        );
        return demand.Outdoors is { IsSynthetic: true } ? text + typical : text;
    }

    private static Table Prices(Appraisal appraisal, ILookup<string, Setting> lists)
    {
        var study = appraisal.Outcome.Study;
        Phrase? Given(Carrier carrier, Inputs.Fields.Field field, UnitPrice? price)
        {
            Setting[] plain =
            [
                .. lists[carrier.Scope.PathOf(field.Key)]
                    .Concat(lists[carrier.Scope.PathOf(field.Key) + ".amount"])
                    .Where(setting => setting.Input is not null),
            ];
            var mean = new Phrase("{0} on average", "średnio {0}");
            return plain.Length > 0 ? InputsSection.ValueOf(plain, appraisal)
                : price is not null ? mean.With(Say.Measured(Say.Number(price.Mean[1].Peek * 1000, 3), $"{study.Currency}/MWh"))
                : null;
        }

        IReadOnlyList<TableCell> Row(Carrier carrier)
        {
            (Inputs.Fields.Field Field, UnitPrice? Price)[] charges =
            [
                (CarrierKeys.Distribution, carrier.Distribution),
                (CarrierKeys.CapacityCharge, null),
                (CarrierKeys.StandingCharge, null),
                (CarrierKeys.CarbonPrice, null),
                (CarrierKeys.ExportPrice, carrier.ExportPrice),
            ];
            var others = charges.Select(charge =>
                Given(carrier, charge.Field, charge.Price) is { } value ? charge.Field.Label + ": " + value : null
            );
            return
            [
                Figures.Capital(Phrase.Verbatim(carrier.Title)),
                Given(carrier, CarrierKeys.Price, carrier.Price)!,
                Phrase.Join("; ", others.OfType<Phrase>().DefaultIfEmpty(Phrase.Verbatim("–"))),
                Growth(carrier.Escalation),
            ];
        }

        return new(
            ["", new Phrase("Price", "Cena"), new Phrase("Other rates", "Pozostałe stawki"), new Phrase("Growth a year", "Roczny wzrost")],
            [.. study.Carriers.Select(Row)]
        )
        {
            Caption = study.Terms.Vat is { Peek: > 0 }
                ? new("Prices of energy, without VAT", "Ceny energii netto")
                : new("Prices of energy", "Ceny energii"),
        };
    }

    private static TableCell Growth(ByYear rates) =>
        TableCell.Number(Phrase.Join("; ", rates.Values.Select(rate => Say.Percent(rate.Peek))));
}
