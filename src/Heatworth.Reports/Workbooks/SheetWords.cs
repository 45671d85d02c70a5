using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>The words that several sheets share.</summary>
internal static class SheetWords
{
    public static readonly Phrase Fixed = new("fixed", "stałe");
    public static readonly Phrase RunAgain = new("needs a new run", "oblicz ponownie");
    public static readonly Phrase Unit = new("Unit", "Jednostka");
    public static readonly Phrase Value = new("Value", "Wartość");
    public static readonly Phrase Year = new("Year", "Rok");

    public static Phrase UnitOf(Term term, string currency) =>
        term.Gauge == Quantities.Gauge.Years ? new("years", "lata")
        : term.Gauge == Quantities.Gauge.Percent ? Phrase.Empty
        : Say.Unit(term.Gauge.Symbol(currency));

    /// <summary>What the figures under a scope have in common; null where that is only their owner.</summary>
    public static Phrase? HeadingOf(Scope scope) =>
        (scope.Path.Split('.'), scope.Part) switch
        {
            (["carriers", ..], { } name) => InputGroup.CarrierTitle.With(name),
            (["screening", ..], _) => new("Screening curves", "Krzywe kosztów rocznych"),
            (["tank", "settlements", var settlement], _) => new Phrase("Settlement: ", "Rozliczenie: ") + ChoiceWords.Of(settlement),
            (["tank", "heating_season"], _) => new("Heating season", "Sezon grzewczy"),
            (["tank", "off_season"], _) => new("Off season", "Poza sezonem"),
            (["demand", ..], _) => new("Demand", "Zapotrzebowanie"),
            (_, { } name) when scope.Path.EndsWith($".sources.{name}", StringComparison.Ordinal) => new Phrase(
                "Source: {0}",
                "Źródło: {0}"
            ).With(name),
            (_, { } name) when scope.Path.EndsWith($".consumers.{name}", StringComparison.Ordinal) => new Phrase(
                "Consumer: {0}",
                "Odbiorca: {0}"
            ).With(name),
            (_, Ledgers.Equivalence.Part) => new("Standard plant", "Elektrownia wzorcowa"),
            ([_, _, .., "meters", _], { } name) => new Phrase("Meter: {0}", "Licznik: {0}").With(name),
            ([_, _, .., "measures", _], { } name) => new Phrase("Measure: {0}", "Usprawnienie: {0}").With(name),
            ([_, _, .., "grants", _], { } name) => new Phrase("Grant: {0}", "Dofinansowanie: {0}").With(name),
            (_, OtherElectricity.Part) => new("The other electricity alone", "Sama pozostała energia elektryczna"),
            ([_, _, .., "first_year"], _) => new("The first year", "Pierwszy rok"),
            ([_, _, .., "purchase"], _) => new("The purchase", "Zakup"),
            ([_, _, .., "electricity"], _) => new("Electricity", "Energia elektryczna"),
            (_, "account") => new("Lines of no one source", "Pozycje wspólne wariantu"),
            (_, "heat_shares") => new("Shares of heat", "Udziały ciepła"),
            (_, "unmet") => new("Unmet heat", "Niedostarczone ciepło"),
            (_, { } name) => Phrase.Verbatim(name),
            ([_, _, .., "versus_reference"], _) => new("Against the reference", "Wobec wariantu odniesienia"),
            ([_, _, .., "present_values"], _) => new("Where the money goes, in present value", "Struktura kosztów, w wartości bieżącej"),
            ([_, _, .., "criteria"], _) => new("Criteria for plants", "Kryteria oceny elektrowni i ciepłowni"),
            ([_, _, .., "separate_production"], _) => new("Against separate production", "Wobec gospodarki rozdzielonej"),
            _ => null,
        };
}
