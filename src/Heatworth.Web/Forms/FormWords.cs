using Heatworth.Carriers;
using Heatworth.Climates;
using Heatworth.Decisions;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>What a form says in place of a study's keys and choices.</summary>
internal static class FormWords
{
    /// <summary>The reports' words, but for those that a form puts otherwise.</summary>
    public static Phrase Choice(string choice) =>
        choice switch
        {
            "chp" => new("CHP", "kogeneracja"),
            "upfront" => new("up front", "z góry"),
            "equal_principal" => new("equal principal", "raty malejące"),
            "cheapest" => new("cheapest first", "najtaniej"),
            "base" => new("base-load", "podstawowa"),
            "peak" => new("peak-load", "szczytowa"),
            "guaranteed_peak" => new("guaranteed peak", "gwarantowany szczyt"),
            "market" => new("market", "rynkowe"),
            _ => BuiltInClimate.Find(choice) is { } climate ? Place(climate) : ChoiceWords.Of(choice),
        };

    public static Phrase Place(BuiltInClimate climate) =>
        climate.Name switch
        {
            "warsaw" => new("Warsaw", "Warszawa"),
            "potsdam" => new("Potsdam", "Poczdam"),
            "roskilde" or "aarhus" => Figures.Capital(Phrase.Verbatim(climate.Name)),
            "bielsko_biala" or "garmisch" => Phrase.Verbatim(climate.Station),
            _ => Phrase.Verbatim(climate.Station.Split('-')[0]),
        };

    /// <summary>For finding a station by a large town that has none.</summary>
    public static Phrase PlaceWithTowns(BuiltInClimate climate) =>
        Place(climate)
        + climate.Name switch
        {
            "lebork" => " (Gdańsk, Gdynia)",
            "torun" => " (Bydgoszcz)",
            "wielun" => " (Częstochowa)",
            "kozienice" => " (Radom)",
            "potsdam" => " (Berlin)",
            "essen" => " (Köln, Dortmund)",
            "mannheim" => " (Frankfurt, Stuttgart)",
            "muehldorf" => " (München)",
            _ => "",
        };

    /// <summary>One of the ways in which an input may be given.</summary>
    public static Phrase Form(Shape form) =>
        form switch
        {
            ChoiceShape => new("from the list", "z listy"),
            NamedShape => new("in stages, by year", "etapami, według lat"),
            GroupShape group when group.Fields.Contains(SeriesKeys.File) => new("from a file", "z pliku"),
            GroupShape group when group == PriceKeys.Tariff => new("as a tariff", "jako taryfa"),
            GroupShape group when group == HeatPumpKeys.TableCop => new("as a table", "jako tabela"),
            GroupShape group when group.Fields is [{ Shape: ListShape }, { Shape: ListShape, IsRequired: true }] => new(
                "as a curve",
                "jako krzywa"
            ),
            GroupShape group when group == FinanceKeys.ScaledOutlay => new("following the size", "zależnie od wielkości"),
            GroupShape { Main: not null } group => new Phrase("with {0}", "oraz {0}").With(group.Fields[1].Label),
            GroupShape group => group.Fields[0].Label,
            _ => new("as a value", "jako wartość"),
        };

    /// <summary>Results call a thing by its title, where it has one.</summary>
    public static string Caption(string name, Node? keys) =>
        (keys as MapNode)?.Find(FinanceKeys.Title.Key) is Scalar { Text.Length: > 0 } title ? title.Text : name;

    public static Phrase WithValue(Lever lever) => Figures.Capital(lever.Name) + ": " + lever.Lead.Show(lever.Value, 6);

    /// <summary>The button that adds one more under a key.</summary>
    public static Phrase Add(Field field, Shape holder) =>
        holder switch
        {
            NamedShape { Placeholder: "PATH" } => new("Add an input", "Dodaj daną"),
            NamedShape { Placeholder: "YEAR" } => new("Add a stage", "Dodaj etap"),
            NamedShape { Placeholder: "CODE" } => new("Add a currency", "Dodaj walutę"),
            NamedShape { Placeholder: "COLUMN" } => new("Add a condition", "Dodaj warunek"),
            _ => field.Key switch
            {
                "variants" => new("Add a variant", "Dodaj wariant"),
                "carriers" or "auxiliary" or "ordered_capacity" => new("Add a carrier", "Dodaj nośnik"),
                "sources" => new("Add a source", "Dodaj źródło"),
                "measures" => new("Add a measure", "Dodaj usprawnienie"),
                "grants" => new("Add a grant", "Dodaj dofinansowanie"),
                "pollutants" => new("Add a pollutant", "Dodaj zanieczyszczenie"),
                "arrays" => new("Add an array", "Dodaj połać"),
                "scenarios" => new("Add a scenario", "Dodaj scenariusz"),
                "costs" => new("Add a cost", "Dodaj koszt"),
                "consumers" => new("Add a consumer", "Dodaj odbiorcę"),
                "periods" => new("Add a period", "Dodaj strefę"),
                _ => new("Add one", "Dodaj pozycję"),
            },
        };

    /// <summary>What stands for a key of the user's own.</summary>
    public static Phrase NameLabel(NamedShape names) =>
        names.Placeholder switch
        {
            "PATH" => new("Input", "Dana"),
            "YEAR" => new(
                "Year (0 ends at commissioning; earlier ones are negative)",
                "Rok (0 kończy się uruchomieniem; wcześniejsze są ujemne)"
            ),
            "CODE" => new("Currency code", "Kod waluty"),
            "COLUMN" => new("Column", "Kolumna"),
            "CARRIER" => new("Carrier", "Nośnik"),
            _ => new("Name", "Nazwa"),
        };

    /// <summary>A problem's text, with labels in place of its input's path and of any keys that it names.</summary>
    public static Phrase Told(Problem problem, Phrase label, Field? field = null)
    {
        var text = problem.Text.Reworded(meaning => meaning is InputPath ? label + new Phrase("", ":") : null);
        return Figures.Capital(KeyLabels.In(text, field));
    }

    /// <summary>An input's label and whose it is, for a reader who does not see its form.</summary>
    public static Phrase Located(Slot slot)
    {
        var owners = new List<Phrase>();
        for (var owner = slot.Within is GroupShape ? slot.Parent : slot; owner?.Parent is not null; owner = owner.Parent)
        {
            if (owner.Within is not GroupShape || (owner.Form is GroupShape && owner.Parent.Parent is not null))
            {
                owners.Insert(0, owner.Within is GroupShape ? owner.Field.Label : Phrase.Verbatim(Caption(owner.Key, owner.Node)));
            }
        }

        return owners.Count == 0 ? slot.Field.Label : slot.Field.Label + " (" + Phrase.Join(", ", owners) + ")";
    }
}
