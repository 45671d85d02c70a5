using Heatworth.Inputs.Fields;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>How a figure comes from many runs of a study. It has no one formula, so its method is what a click on it opens.</summary>
/// <param name="Path">Stands where a figure's path would. No figure's begins so.</param>
/// <param name="Question">The part of the study that asks for it, if any does.</param>
internal sealed record RunMethod(string Path, Phrase Name, Phrase Text, Field? Question = null)
{
    private static readonly Phrase Draws = new(
        "In each draw every uncertain input takes a random value from its distribution, with any correlations, "
            + "and the whole study is worked out with those values. ",
        "W każdym losowaniu każda niepewna dana przyjmuje losową wartość ze swojego rozkładu, z uwzględnieniem korelacji, "
            + "i dla tych wartości liczy się całą analizę. "
    );

    public static RunMethod ChanceOfBest { get; } =
        Risk(
            "best",
            new("Chance of being the best", "Szansa, że jest najlepszy"),
            new(
                "This is the share of the draws in which the variant is the best.",
                "To udział losowań, w których ten wariant jest najlepszy."
            )
        );

    public static RunMethod ChanceOfLoss { get; } =
        Risk(
            "loss",
            new("Chance of a loss", "Ryzyko straty"),
            new(
                "This is the share of the draws in which the variant's NPV is below zero.",
                "To udział losowań, w których NPV wariantu jest ujemna."
            )
        );

    public static RunMethod Mean { get; } =
        Risk(
            "mean",
            new("Mean NPV", "Średnia NPV"),
            new(
                "This is the sum of the variant's NPVs divided by the number of draws. "
                    + "It need not equal the NPV on the study's own inputs.",
                "To suma wartości NPV wariantu podzielona przez liczbę losowań. Nie musi być równa NPV dla danych z analizy."
            )
        );

    public static RunMethod Percentile { get; } =
        Risk(
            "percentile",
            new("Percentiles of the NPV", "Percentyle NPV"),
            new(
                "The NPV is below its 5th percentile in 5% of the draws, below its median in half of them, "
                    + "and below its 95th percentile in 95%.",
                "NPV jest niższa od 5. percentyla w 5% losowań, od mediany w połowie z nich, a od 95. percentyla w 95%."
            )
        );

    public static RunMethod Scenario { get; } =
        new(
            "#scenario",
            new("NPV in a scenario", "NPV w scenariuszu"),
            new(
                "The whole study is worked out again with the scenario's values in place of its own. "
                    + "All other inputs stay, and so do any sizes found by sizing.",
                "Całą analizę liczy się ponownie z wartościami scenariusza w miejsce jej własnych. "
                    + "Pozostałe dane i dobrane wielkości się nie zmieniają."
            ),
            DecisionKeys.Scenarios
        );

    public static RunMethod Swing { get; } =
        new(
            "#swing",
            new("NPV with one input moved", "NPV po zmianie jednej danej"),
            new(
                "The whole study is worked out again with this one input lowered or raised by the given share of its value. "
                    + "A list moves as a whole, a count of years is rounded, and a value that would be impossible is held at its limit.",
                "Całą analizę liczy się ponownie po obniżeniu lub podwyższeniu tej jednej danej o podany procent jej wartości. "
                    + "Lista zmienia się w całości, liczbę lat się zaokrągla, a wartość niemożliwą zatrzymuje na granicy."
            )
        );

    public static RunMethod Optimum { get; } =
        new(
            "#optimum",
            new("The best size", "Najlepsza wielkość"),
            new(
                "The study is worked out on a grid of sizes within the ranges given, and the two best valleys are then searched closely. "
                    + "The least discounted cost less any revenue wins. Sizes that leave heat unmet cannot win, "
                    + "unless unmet heat has a price.",
                "Analizę liczy się dla siatki wielkości z podanych zakresów, a potem dokładnie przeszukuje okolice dwóch "
                    + "najlepszych minimów. "
                    + "Wygrywa najmniejszy zdyskontowany koszt po odjęciu przychodów. Wielkości, przy których brakuje ciepła, odpadają, "
                    + "chyba że niedobór ma cenę."
            ),
            DecisionKeys.Optimize
        );

    public static RunMethod BreakEvenVolume { get; } =
        new(
            "#volume",
            new("Break-even volume", "Pojemność graniczna"),
            new(
                "The volume at which the tank's NPV is zero, for the row's difference of prices and the column's charging time. "
                    + "All other inputs are the study's.",
                "Pojemność, przy której NPV akumulatora wynosi zero, dla różnicy cen z wiersza i czasu ładowania z kolumny. "
                    + "Pozostałe dane są takie jak w analizie."
            )
        );

    public static RunMethod? At(string path) =>
        Array.Find([ChanceOfBest, ChanceOfLoss, Mean, Percentile, Scenario, Swing, Optimum, BreakEvenVolume], method =>
            method.Path == path
        );

    public TableCell Cell(Phrase number) => TableCell.Number(number, Path);

    private static RunMethod Risk(string id, Phrase name, Phrase text) => new("#" + id, name, Draws + text, DecisionKeys.Uncertain);
}
