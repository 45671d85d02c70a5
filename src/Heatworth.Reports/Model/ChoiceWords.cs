using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>What a reader is told for a word that a study picks from a list.</summary>
internal static class ChoiceWords
{
    /// <summary>A name, such as a place's, stays as it is.</summary>
    public static Phrase Of(string choice) =>
        choice switch
        {
            "true" => new("yes", "tak"),
            "false" => new("no", "nie"),
            "boiler" => new("boiler", "kocioł"),
            "heat_pump" => new("heat pump", "pompa ciepła"),
            "solar" => new("solar collectors", "kolektory słoneczne"),
            "generator" => new("generator", "elektrownia"),
            "chp" => new("CHP unit", "układ kogeneracyjny"),
            "store" => new("heat store", "zasobnik ciepła"),
            "other" => new("other", "inne"),
            "pv" => new("PV", "fotowoltaika"),
            "battery" => new("battery", "magazyn energii"),
            "self_consumption" => new("self-consumption", "autokonsumpcja"),
            "rest" => new("the rest", "reszta"),
            "heating" => new("space heating", "ogrzewanie"),
            "hot_water" => new("hot water", "ciepła woda"),
            "date" => new("by date", "według dat"),
            "weekday" => new("by weekday", "według dni tygodnia"),
            "equal_principal" => new("equal principal", "równe raty kapitałowe"),
            "annuity" => new("equal instalments", "raty równe"),
            "upfront" => new("at the start", "na początku"),
            "first_year" => new("in the first year", "w pierwszym roku"),
            "base" => new("base", "podstawowa"),
            "peak" => new("peak", "szczytowa"),
            "cheapest" => new("least cost", "według najniższego kosztu"),
            "in_order" => new("in the order listed", "w podanej kolejności"),
            "guaranteed_peak" => new("guaranteed peak price", "gwarantowana cena szczytowa"),
            "market" => new("market prices", "ceny rynkowe"),
            "pressure" => new("pressure tank", "akumulator ciśnieniowy"),
            "non_pressure" => new("non-pressure tank", "akumulator bezciśnieniowy"),
            "natural_gas" => new("natural gas", "gaz ziemny"),
            "coal" => new("coal", "węgiel"),
            "oil" => new("oil", "olej opałowy"),
            "biogas" => new("biogas", "biogaz"),
            "dry_biomass" => new("dry biomass", "biomasa sucha"),
            "other_biomass" => new("other biomass", "pozostała biomasa"),
            "waste" => new("waste", "odpady"),
            "mon" => new("Monday", "poniedziałek"),
            "tue" => new("Tuesday", "wtorek"),
            "wed" => new("Wednesday", "środa"),
            "thu" => new("Thursday", "czwartek"),
            "fri" => new("Friday", "piątek"),
            "sat" => new("Saturday", "sobota"),
            "sun" => new("Sunday", "niedziela"),
            _ => Phrase.Verbatim(choice),
        };
}
