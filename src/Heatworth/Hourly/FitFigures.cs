using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>What a fit to readings tells of a demand, and how well it fits.</summary>
internal static class FitFigures
{
    private static readonly Term Error = new("fit_error", "error of the fit", "błąd dopasowania", Gauge.Percent);
    private static readonly Term BaseLoad = new("base_load_kw", "base load", "obciążenie podstawowe", Gauge.Kw);
    private static readonly Term Limit = new(
        "heating_limit_c",
        "heating limit",
        "temperatura graniczna ogrzewania",
        HourlyTerms.Coldest.Gauge
    );
    private static readonly Term DesignLoad = new("design_load_kw", "load at the design temperature", "obciążenie projektowe", Gauge.Kw);
    private static readonly Term Filled = new(
        "filled_hours",
        "load filled in from the fit",
        "obciążenie uzupełnione z dopasowania",
        Gauge.Hours
    );

    private static readonly Phrase Misses = new(
        "the root mean square of the fit's misses of the readings that it was fitted to, over their mean",
        "średni błąd kwadratowy dopasowania wobec odczytów, z których powstało, podzielony przez ich średnią"
    );

    public static IReadOnlyList<Cell> Of(Demand demand)
    {
        Cell Found(Term term, double value, Phrase method, params Formula[] parts) =>
            demand.Energy.Scope.Name(term, new Finding(value, method, parts));
        if (demand.FilledGaps is { } gaps)
        {
            var method = new Phrase("the hours for which the file has no reading", "godziny, dla których plik nie ma odczytu");
            return [Found(Filled, gaps.Hours, method), Found(Error, gaps.Error, Misses)];
        }

        if (demand.Learnt is not var (model, scale, design))
        {
            return [];
        }

        var week = new Phrase(
            "the fit's mean load in a midwinter week at that temperature; single hours are higher",
            "średnie obciążenie z dopasowania w zimowym tygodniu o tej temperaturze; w pojedynczych godzinach jest wyższe"
        );
        return
        [
            Found(Error, model.Error, Misses),
            Found(
                BaseLoad,
                model.MeanBase * scale,
                new("the fit's mean load in warm weather", "średnie obciążenie z dopasowania w ciepłe dni")
            ),
            Found(Limit, model.Limit, new("the one that fits best, from 6 to 22 °C", "najlepiej dopasowana, od 6 do 22 °C")),
            Found(DesignLoad, model.At(design.Value) * scale, week, design),
        ];
    }
}
