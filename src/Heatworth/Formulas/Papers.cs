using Heatworth.Words;

namespace Heatworth.Formulas;

/// <summary>Where an equation comes from.</summary>
internal static class Papers
{
    private static readonly Paper CumulativeCost = new(
        Phrase.Verbatim("Kusto"),
        new Phrase("Z. Kusto, “{0}”, Gdańsk University of Technology (in Polish).", "Z. Kusto, „{0}”, Politechnika Gdańska.").With(
            "Metoda kosztów narastających w ocenie ekonomicznej efektywności przedsięwzięć inwestycyjnych w energetyce rozproszonej"
        )
    );

    private static readonly Paper PresentValue = new(
        new("Noch and Kusto 2018", "Noch i Kusto 2018"),
        new Phrase("T. Noch and Z. Kusto, “{0}”, 2018.", "T. Noch i Z. Kusto, „{0}”, 2018.").With(
            "Analysis of the incremental cost method and the net present value method applied in the energy sector"
        )
    );

    private static readonly Paper Substitution = new(
        new("Kozioł and Mendecka 2011", "Kozioł i Mendecka 2011"),
        new Phrase("J. Kozioł and B. Mendecka, “{0}”, 2011.", "J. Kozioł i B. Mendecka, „{0}”, 2011.").With(
            "Exemplary application of energy substitution efficiency and marginal cost analysis"
        )
    );

    private static readonly Paper HeatTank = new(
        new("Bartnik and others 2018", "Bartnik i in. 2018"),
        new Phrase(
            "R. Bartnik, Z. Buryn, A. Hnydiuk-Stefan and A. Juszczak, “{0}”, Energies 11, 1240, 2018.",
            "R. Bartnik, Z. Buryn, A. Hnydiuk-Stefan i A. Juszczak, „{0}”, Energies 11, 1240, 2018."
        ).With(
            "Methodology and a Continuous Time Mathematical Model for Selecting the Optimum Capacity of a Heat Accumulator "
                + "Integrated with a CHP Plant"
        )
    );

    private static readonly Paper PlantCriteria = new(
        Phrase.Verbatim("Knowledge Horizons 2015"),
        new(
            "Knowledge Horizons – Economics 7(1), pp. 144–150, 2015, on criteria for investment in power and heating plants.",
            "Knowledge Horizons – Economics 7(1), s. 144–150, 2015, o kryteriach oceny inwestycji w elektrownie i ciepłownie."
        )
    );

    private static readonly Paper LifeCycleCost = new(
        Phrase.Verbatim("NIST BLCC 5.3"),
        new(
            "NIST, the Building Life-Cycle Cost program (BLCC), version 5.3.",
            "NIST, program Building Life-Cycle Cost (BLCC), wersja 5.3."
        )
    );

    /// <summary>In the order of a report's list of sources.</summary>
    public static IReadOnlyList<Paper> All { get; } = [CumulativeCost, PresentValue, Substitution, HeatTank, PlantCriteria, LifeCycleCost];

    public static Phrase Blcc => LifeCycleCost.Mention;

    public static Phrase Kusto(string equations) => CumulativeCost.Cite(equations);

    public static Phrase Noch(string equations) => PresentValue.Cite(equations);

    public static Phrase Koziol(string equations) => Substitution.Cite(equations);

    public static Phrase Plants(string equations) => PlantCriteria.Cite(equations);

    public static Phrase PlantsSection(string section) => PlantCriteria.Mention + new Phrase($", section {section}", $", punkt {section}");

    public static Phrase Bartnik(string equations) => HeatTank.Cite(equations);
}
