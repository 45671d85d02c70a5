using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Tanks;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>A tank on a day of two prices: the two settlements, the curves and the steam balance.</summary>
internal static class PaperTankSections
{
    public static IEnumerable<Section> Of(PaperAppraisal paper, string currency) =>
        [
            Settlements(paper, currency),
            Curves(paper, currency),
            new(
                "steam",
                new("Steam and power", "Para i moc elektryczna"),
                [
                    TwoColumns(
                        new("Heating season", "Sezon grzewczy"),
                        paper.HeatingSeason.Figures,
                        new("Off season", "Poza sezonem"),
                        paper.OffSeason.Figures,
                        currency
                    ),
                ]
            ),
        ];

    private static Table TwoColumns(Phrase leftName, Cell[] left, Phrase rightName, Cell[] right, string currency)
    {
        var figures = Figures.For([.. left, .. right], currency);
        return new(["", leftName, rightName], [.. figures.Rows([left, right])]);
    }

    private static Section Settlements(PaperAppraisal paper, string currency)
    {
        static Cell[] Of(PaperTank tank) => [tank.Finance.Revenue, tank.Finance.Npv, tank.BreakEvenVolume];
        var (guaranteed, market) = (paper.Settlements[0], paper.Settlements[1]);
        var ratio = guaranteed.WorthPerVolume.Peek / market.WorthPerVolume.Peek;
        var why =
            new Phrase(
                "The guarantee also pays the peak price for electricity that the plant made at the peak before it had a tank",
                "Przy gwarancji cenę szczytową otrzymuje się także za energię, którą elektrociepłownia wytwarzała w szczycie jeszcze "
                    + "bez akumulatora"
            )
            + (
                double.IsFinite(ratio)
                    ? new Phrase(
                        ", which makes the revenue {0} times what shifting alone earns.",
                        ", przez co przychód jest {0} razy większy niż z samego przesunięcia."
                    ).With(Say.Number(ratio, 3))
                    : Phrase.Verbatim(".")
            );
        return new(
            "settlements",
            new("Guaranteed peak price, or the market", "Gwarantowana cena szczytowa a rynek"),
            [
                TwoColumns(new("Guaranteed peak", "Gwarancja szczytu"), Of(guaranteed), new("Market", "Rynek"), Of(market), currency),
                new Paragraph(why),
            ]
        );
    }

    private static Section Curves(PaperAppraisal paper, string currency)
    {
        var byHours = paper.Curves.Curves.GroupBy(curve => curve.ChargingHours).ToArray();
        Phrase Spread(VolumeCurve curve) => Say.Measured(Say.Number(curve.Spread * 1000), $"{currency}/MWh");
        Phrase Hours(double hours) => Say.Measured(Say.Number(hours), "h");
        var plots = byHours
            .Select(
                (curves, i) =>
                {
                    var scale = MoneyScale.ForAxis(curves.SelectMany(curve => curve.Npvs), currency);
                    var title = new Phrase(
                        "NPV against volume by peak less base price, charging for {0}",
                        "NPV a pojemność według różnicy cen, ładowanie przez {0}"
                    ).With(Hours(curves.Key));
                    return new Plot(
                        i == 0 ? "tank" : $"tank-{i + 1}",
                        title,
                        TankSections.VolumeAxis,
                        TankSections.NpvAxis(scale),
                        [
                            .. curves.Select(
                                (curve, colour) => new Trace(Spread(curve), colour, paper.Curves.Volumes, scale.Scaled(curve.Npvs))
                            ),
                        ]
                    )
                    {
                        Markers =
                            i > 0
                                ? []
                                :
                                [
                                    new(
                                        paper.Own.Finance.Volume.Peek,
                                        paper.Own.Finance.Npv.Peek / scale.Divisor,
                                        TankSections.Volume(paper.Own.Finance.Volume.Peek)
                                    ),
                                ],
                        IsDetail = i > 0,
                    };
                }
            )
            .ToArray();
        var table = new Table(
            [new Phrase("Peak less base price", "Różnica cen"), .. byHours.Select(curves => (TableCell)Hours(curves.Key))],
            [
                .. byHours[0]
                    .Select(
                        (first, row) =>
                            (IReadOnlyList<TableCell>)
                                [
                                    Spread(first),
                                    .. byHours
                                        .Select(curves => curves.ElementAt(row).BreakEvenVolume)
                                        .Select(volume =>
                                            RunMethod.BreakEvenVolume.Cell(
                                                double.IsFinite(volume) ? Say.Fixed(Say.Significant(volume, 4)) : Results.FigureText.None
                                            )
                                        ),
                                ]
                    ),
            ]
        )
        {
            Caption = new("Break-even volume in m³, by charging time", "Pojemność graniczna w m³, według czasu ładowania"),
        };
        return new("volume", new("NPV against volume", "NPV a pojemność"), [plots[0], table, .. plots[1..]]);
    }
}
