using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Library;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Measures;

internal static class MeasureKeys
{
    private static readonly QuantityKind UValue = new(
        new("a heat transfer coefficient", "współczynnik przenikania ciepła"),
        Dimension.Power / Dimension.Area / Dimension.Temperature,
        "0.8 W/m2K",
        new(0, 0.02)
    )
    {
        Plausible = new(0.00005, 0.007),
    };

    public static readonly Field Saves = new(
        "saves",
        One(Share with { Example = "6%" }, YearlyEnergy with { Example = "3500 kWh" }),
        new("saving", "oszczędność ciepła"),
        new(
            "A share, or an energy a year. A share is of what walls and energies leave, or in a yearly study of the reference's output.",
            "Udział albo energia roczna. Udział liczy się od reszty po przegrodach i energiach, a w analizie rocznej od wariantu "
                + "odniesienia."
        )
    )
    {
        Rivals = ["u_before", "u_after"],
    };

    public static readonly Field Of = new(
        "of",
        new ChoiceShape("heating", "hot_water"),
        new("what it saves on", "czego dotyczy"),
        new("The use that it lowers.", "Odbiór, który zmniejsza.")
    )
    {
        Default = "heating",
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Area = new(
        "area",
        One(new QuantityKind(new("an area", "powierzchnia"), Dimension.Area, "150 m2", Interval.NotNegative)),
        new("area", "powierzchnia przegrody"),
        new(
            "Of the wall, roof or windows. The outlay may be per m² of it.",
            "Ściany, dachu lub okien. Nakłady można podać na m² tej powierzchni."
        )
    );

    public static readonly Field UBefore = new(
        "u_before",
        One(UValue),
        new("U before", "U przed modernizacją"),
        Phrase.WithKeys("With `area` and `u_after`, in place of `saves`.", "Wraz z `area` i `u_after`, zamiast `saves`.")
    )
    {
        Rivals = ["saves"],
    };

    public static readonly Field UAfter = new(
        "u_after",
        One(UValue with { Example = "0.2 W/m2K" }),
        new("U after", "U po modernizacji"),
        new(
            "The saving is the fall in U, times the area, times the indoor less the outdoor temperature.",
            "Oszczędność to spadek U razy powierzchnia razy różnica temperatur wewnętrznej i zewnętrznej."
        )
    )
    {
        Rivals = ["saves"],
    };

    public static readonly Field DegreeDays = new(
        "degree_days",
        One(Number("3700", new(0, 15_000), new(1000, 7000))),
        new("degree-days", "liczba stopniodni"),
        new(
            "Sd of the heating season, from the indoor temperature. A yearly study has no weather to count them from.",
            "Sd sezonu grzewczego, od temperatury wewnętrznej. Analiza roczna nie ma danych pogodowych, by je policzyć."
        )
    )
    {
        Kinds = StudyKinds.Yearly,
    };

    public static readonly GroupShape Measure = new(
        [FinanceKeys.Title, LibraryKeys.Technology, Saves, Of, Area, UBefore, UAfter, DegreeDays, .. FinanceKeys.OfAsset]
    );

    public static readonly Field Measures = new(
        "measures",
        new NamedShape(Measure),
        new("measures", "usprawnienia"),
        new(
            "What lowers the demand, such as insulation, each under a name of your own.",
            "To, co zmniejsza zapotrzebowanie, np. ocieplenie, każde pod własną nazwą."
        )
    );
}
