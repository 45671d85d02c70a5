using Heatworth.Climates;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Web.Pages;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>The replies so far. They are kept in the address, so a reload loses none.</summary>
internal sealed class Questionnaire(Tab tab)
{
    public const string HotWaterPath = "demand.hot_water";
    public const string VariantsPath = "variants";

    private const string Tried = "tried";
    private static readonly string[] EnergyUnits = ["MWh", "kWh", "GJ"];

    public string Climate => BuiltInClimate.Find(tab["place"])?.Name ?? "warsaw";

    public HeatingOption Present =>
        HeatingOption.All.FirstOrDefault(option => option.Id == tab["present"] && option.OldEfficiency is not null)
        ?? HeatingOption.All.First(option => option.Id == "gas");

    public bool IsFromBill => tab["known"] != "heat";

    public string[] Units => IsFromBill ? [.. Present.Fuel.BillUnits, Country.Of(Climate).Currency] : EnergyUnits;

    public string Unit => Units.Contains(tab["unit"]) ? tab["unit"] : Units[0];

    public HeatingOption[] Compared =>
        [.. HeatingOption.All.Where(option => tab.Or("compare", "air pellets").Split(' ').Contains(option.Id))];

    /// <summary>None until the replies have been sent once.</summary>
    public IReadOnlyList<Problem> Errors => tab[Tried].Length > 0 ? Try(out _) : [];

    public void Toggle(HeatingOption option)
    {
        var compared = Compared.Contains(option) ? Compared.Except([option]) : Compared.Append(option);
        tab["compare"] = string.Join(' ', compared.Select(chosen => chosen.Id));
    }

    public void Submit()
    {
        if (Try(out var text) is [var first, ..])
        {
            tab[Tried] = "1";
            tab.FocusOn(first.Path == HotWaterPath ? "#water" : "#amount");
        }
        else
        {
            tab.Open(tab.Workspace.Create(new Phrase("heating", "ogrzewanie").In(tab.Language), text!));
        }
    }

    /// <summary>A unit that was typed counts, and the list's is then left out.</summary>
    private static string WithUnit(string typed, string unit) =>
        QuantityText.TryRead(typed, out _, out var own) && own.Length == 0 ? $"{typed.Trim()} {unit}" : typed.Trim();

    private IReadOnlyList<Problem> Try(out string? text)
    {
        text = null;
        if (string.IsNullOrWhiteSpace(tab["amount"]))
        {
            var missing = new Phrase("the amount is missing; write the number for a year", "brakuje ilości; wpisz liczbę dla całego roku");
            return [new(ProblemKind.MissingKey, default, missing)];
        }

        if (Compared.Length == 0)
        {
            var none = new Phrase("nothing is chosen; tick at least one", "niczego nie wybrano; zaznacz co najmniej jedną pozycję");
            return [new(ProblemKind.MissingKey, default, none, VariantsPath)];
        }

        try
        {
            var (amount, hotWater) = (WithUnit(tab["amount"], Unit), WithUnit(tab["water"], "MWh"));
            var hasFloorHeating = tab["emitters"] == "floor";
            text = StudyWriter.Write(new(Climate, Present, IsFromBill, amount, hotWater, hasFloorHeating, Compared), tab.Language);
            return [];
        }
        catch (InputException refusal)
        {
            return refusal.Problems;
        }
    }
}
