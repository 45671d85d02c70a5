using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Binding;
using Heatworth.Studies.Model;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

/// <summary>The keys that ask how sure the answer is, and what size is best.</summary>
internal static class DecisionKeys
{
    private static readonly string[] Distributions = ["uniform", "triangular", "normal", "lognormal"];
    private static readonly Phrase Least = new("least", "najmniej");
    private static readonly Phrase Most = new("most", "najwięcej");
    private static readonly Phrase[] Moments = [new("mean", "średnia"), new("standard deviation", "odchylenie standardowe")];

    public static readonly Field Uniform = Distribution(
        "uniform",
        new("uniform", "jednostajny"),
        [Least, Most],
        new("Every value between the two is as likely.", "Każda wartość między nimi jest równie prawdopodobna.")
    );
    public static readonly Field Triangular = Distribution(
        "triangular",
        new("triangular", "trójkątny"),
        [Least, new("likeliest", "najpewniej"), Most],
        new("The chance falls evenly towards both ends.", "Prawdopodobieństwo maleje liniowo ku obu końcom.")
    );
    public static readonly Field Normal = Distribution(
        "normal",
        new("normal", "normalny"),
        Moments,
        new("Two thirds of the values lie within one deviation.", "Dwie trzecie wartości mieści się w jednym odchyleniu.")
    );
    public static readonly Field LogNormal = Distribution(
        "lognormal",
        new("log-normal", "logarytmiczno-normalny"),
        Moments,
        new("Both are of the value itself, not of its logarithm.", "Oba dotyczą samej wartości, a nie jej logarytmu.")
    );

    public static readonly Field Inputs = new(
        "inputs",
        new NamedShape(new GroupShape(Uniform, Triangular, Normal, LogNormal), "PATH"),
        new("uncertain inputs", "dane niepewne"),
        new(
            "A distribution for each input, by its path. A drawn value holds for all years.",
            "Rozkład dla każdej danej, według jej ścieżki. Wylosowana wartość obowiązuje we wszystkich latach."
        )
    )
    {
        IsUsual = true,
    };

    public static readonly Field LibraryRanges = new(
        "library",
        ChoiceShape.Flag,
        new("the library's ranges", "zakresy z biblioteki"),
        new(
            "Also draws each figure that the library fills in and has a range for.",
            "Losuje też każdą wartość, którą uzupełnia biblioteka i dla której zna zakres."
        )
    );

    public static readonly Field Draws = new(
        "draws",
        One(Whole(new("a count", "liczba"), "100000", 10, Limits.Draws)),
        new("draws", "liczba losowań"),
        new(
            "If left out: 100,000, or 1,000 where each draw must be simulated anew.",
            "Jeśli pominięta: 100 000, albo 1000, gdy każde losowanie trzeba symulować od nowa."
        )
    );

    public static readonly Field Seed = new(
        "seed",
        One(Whole(new("a whole number", "liczba całkowita"), "1", 0, int.MaxValue)),
        new("seed", "ziarno losowania"),
        new("The same seed gives the same draws.", "To samo ziarno daje te same losowania.")
    )
    {
        Default = "1",
    };

    public static readonly Field Between = new(
        "between",
        new ListShape(new TextShape("carriers.gas.price")),
        new("inputs that move together", "dane zmieniające się razem"),
        new("The paths of two or more uncertain inputs.", "Ścieżki co najmniej dwóch danych niepewnych.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Coefficient = new(
        "coefficient",
        One(Number("0.7", new(-1, 1))),
        new("correlation", "współczynnik korelacji"),
        new("Their rank correlation.", "Ich korelacja rang.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Correlations = new(
        "correlations",
        new ListShape(new GroupShape(Between, Coefficient)),
        new("correlations", "korelacje"),
        new("Inputs not listed here are independent.", "Dane tu niewymienione są niezależne.")
    );

    public static readonly Field Uncertain = new(
        "uncertain",
        new GroupShape(Inputs, LibraryRanges, Correlations, Draws, Seed),
        new("risk", "ryzyko"),
        new("Draws inputs at random and gives the spread of the NPV.", "Losuje dane i podaje rozrzut NPV.")
    );

    public static readonly Field Optimize = new(
        "optimize",
        new NamedShape(Values([Least, Most]), "PATH"),
        new("sizing", "dobór wielkości"),
        new(
            "The range to search, for one to four inputs, by their paths. The result then describes the study at the optimum.",
            "Zakres poszukiwań dla jednej do czterech danych, według ścieżek. Wynik opisuje wtedy analizę w optimum."
        )
    );

    public static readonly Field Scenarios = new(
        "scenarios",
        new NamedShape(new NamedShape(new BorrowedShape(), "PATH")),
        new("scenarios", "scenariusze"),
        new(
            "Named sets of changes, each a value by its path, shown side by side.",
            "Nazwane zestawy zmian, każda jako wartość pod swoją ścieżką, pokazywane obok siebie."
        )
    );

    public static bool IsQuestion(string path) =>
        new[] { Scenarios, Uncertain, Optimize }.Any(field => KeyText.Leads(field.Key, path));

    private static ListShape Values(Phrase[] names) => new(new BorrowedShape()) { Names = names };

    private static Field Distribution(string key, Phrase label, Phrase[] values, Phrase help) =>
        new(key, Values(values), label, help) { Rivals = [.. Distributions.Where(other => other != key)] };
}
