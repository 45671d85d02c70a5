using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

internal static class ScreeningSection
{
    public static Section Of(Comparison comparison)
    {
        var heading = new Phrase("Screening curves", "Krzywe kosztów rocznych");
        if (comparison.Screening is not { } screening)
        {
            return new("screening", heading, []);
        }

        var currency = comparison.Study.Currency;
        Duty? DutyOf(ScreeningCurve curve) => screening.Duties.FirstOrDefault(duty => duty.Plant == curve.Plant);
        Cell[][] columns =
        [
            .. screening.Curves.Select(curve =>
                (Cell[])
                    [curve.Fixed, curve.Variable, .. DutyOf(curve) is { } duty ? [duty.From, duty.To, .. duty.Cover] : Array.Empty<Cell>()]
            ),
        ];
        var figures = Figures.For(columns.SelectMany(cells => cells), currency);
        var table = comparison.SideBySide(
            [.. screening.Curves.Select(curve => comparison[curve.Plant.Name])],
            [
                [new Phrase("Role", "Rola"), .. screening.Curves.Select(curve => TableCell.Number(RoleName(DutyOf(curve)?.Role)))],
                .. figures.Rows(columns),
            ]
        );
        var plot = new Plot(
            "screening",
            new("Yearly cost of a net kW against its hours of use", "Roczny koszt kilowata netto w funkcji czasu użytkowania"),
            new(new("Hours of use a year, h", "Roczny czas użytkowania, h")),
            new(new Phrase("Yearly cost, ", "Koszt roczny, ") + Say.Unit($"{currency}/kW")),
            [
                .. screening
                    .Curves.Where(curve => curve.Exists)
                    .Select(curve => new Trace(
                        Phrase.Verbatim(comparison[curve.Plant.Name].Title),
                        comparison.ColourOf(curve.Plant.Name),
                        [0, Screening.HoursInYear],
                        [curve.Fixed.Peek, curve.At(Screening.HoursInYear).Peek]
                    )),
            ]
        )
        {
            Markers =
            [
                .. screening
                    .Duties.Skip(1)
                    .Select(duty => new Marker(
                        duty.From.Peek,
                        screening.Curves.First(curve => curve.Plant == duty.Plant).At(duty.From).Peek,
                        Say.Fixed(duty.From.Peek) + " h"
                    )),
            ],
        };
        Phrase[] reasons =
        [
            .. screening
                .Curves.Where(curve => !curve.Exists)
                .Select(curve =>
                    new Phrase("{0} has no curve: {1}.", "Wariant {0} nie ma krzywej: {1}.").With(
                        comparison[curve.Plant.Name].Title,
                        (curve.Fixed.Reason ?? curve.Variable.Reason)!
                    )
                ),
        ];
        var limit = new Phrase(
            "Each plant is taken to be able to run for any number of hours, at any size. "
                + "That does not hold for wind, sun or run-of-river plants.",
            "Przyjęto, że każde źródło może pracować dowolnie długo i mieć dowolną moc. "
                + "Nie dotyczy to wiatru, słońca ani elektrowni przepływowych."
        );
        return new("screening", heading, [.. plot.Traces.Count > 0 ? [plot] : Array.Empty<Block>(), table, new Notes([limit, .. reasons])]);
    }

    private static Phrase RoleName(string? role) =>
        role switch
        {
            "base" => new("base", "podstawowe"),
            "semi_peak" => new("semi-peak", "podszczytowe"),
            "peak" => new("peak", "szczytowe"),
            _ => FigureText.None,
        };
}
