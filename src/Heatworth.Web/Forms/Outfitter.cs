using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Studies.Binding;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Presets;
using Heatworth.Technologies;
using Heatworth.Technologies.Chp;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Forms;

/// <summary>Makes the keys of a source, a measure or a carrier from the library, and adds to the study what those need.</summary>
internal sealed class Outfitter(StudyText study)
{
    private const string Electricity = "electricity";

    private readonly string country = LibraryFilling.CountryOf(study.Tree);

    private bool IsHourly { get; } = StudyTree.KindOf(study.Tree) == StudyKinds.Hourly;

    /// <summary>The tariffs that suit the study.</summary>
    public IEnumerable<CarrierPreset> Tariffs =>
        CarrierPresets.All.Where(preset => preset.KeysIn(country) is not null && (IsHourly || !preset.IsSimulated));

    public IEnumerable<LibraryEntry> Entries(Shelf shelf) =>
        Edition.First.Entries.Where(entry => entry.Shelf == shelf && (IsHourly || !entry.IsSimulated));

    /// <summary>A heat pump with no boiler beside it comes with a heater.</summary>
    public IEnumerable<(string Name, MapNode Keys)> Assets(LibraryEntry entry, SiteNeeds needs)
    {
        yield return (entry.Name, Asset(entry, needs.SizeOf(entry)));
        if (entry.Figure("type") == "heat_pump" && !entry.IsForNetworks && needs.BoilerCapacity == 0 && IsHourly)
        {
            var heater = Edition.First.Find(Shelf.Technologies, "electric_heater")!;
            yield return (heater.Name, Asset(heater, [("capacity", needs.Backup)]));
        }
    }

    public MapNode Asset(LibraryEntry entry, IEnumerable<(string Key, string Value)> size)
    {
        List<(string Key, string Value)> keys = [(LibraryKeys.Technology.Key, entry.Name)];
        if (entry.Takes is { } fuel)
        {
            keys.Add((TechnologyKeys.Carrier.Key, CarrierOf(fuel, entry.IsForNetworks)));
        }

        if (entry.Gives is { } given)
        {
            keys.Add((ChpKeys.Credit.Key, Metered(CarrierOf(given, entry.IsForNetworks))));
        }

        if (entry.Figure("type") is "pv" or "battery")
        {
            AddHouseholdUse();
        }

        if (!IsHourly && entry.Shelf == Shelf.Technologies)
        {
            keys.Add((TechnologyKeys.Output.Key, "rest"));
        }

        if (entry.Figure("type") == "heat_pump" && IsHourly && study.At("demand.flow_temperature")?.Node is null)
        {
            var flows = entry.IsForNetworks ? "90 °C, 65 °C" : "55 °C, 30 °C";
            study.Assume("demand.flow_temperature", StudyText.Keys($"outdoor: [-20 °C, 15 °C], flow: [{flows}]"));
        }

        return StudyText.Joined(
            study.Titled(entry.Title),
            Nodes.Map(keys.Concat(size).Select(key => (key.Key, (Node)Nodes.Text(key.Value))))
        );
    }

    public MapNode Carrier(CarrierPreset tariff) =>
        StudyText.Joined(study.Titled(tariff.Title), StudyText.Keys($"fuel: {tariff.Fuel}, {tariff.KeysIn(country)}"));

    public MapNode Carrier(LibraryEntry fuel) => StudyText.Joined(study.Titled(fuel.Title), StudyText.Keys($"fuel: {fuel.Name}"));

    /// <summary>The name of the study's first carrier of a fuel. One is added if there is none.</summary>
    public string CarrierOf(string fuel, bool isForNetworks = false)
    {
        var carriers = Nodes.PairsOf(study.Tree.Find(StudyKeys.Carriers.Key));
        string FuelOf(Pair carrier) => ((carrier.Value as MapNode)?.Find(LibraryKeys.Fuel.Key) as Scalar)?.Text ?? carrier.Key;
        if (carriers.FirstOrDefault(carrier => KeyText.Same(FuelOf(carrier), fuel)) is { } known)
        {
            return known.Key;
        }

        var name = NamedEdits.Suggest(study.At(StudyKeys.Carriers.Key)!, fuel);
        var customer =
            isForNetworks ? Customer.Network
            : study.At("building.flats")?.Node is Scalar { Text: not ("1" or "2") } ? Customer.Block
            : Customer.House;
        var usual = Tariffs.FirstOrDefault(tariff => tariff.Fuel == fuel && tariff.Customer == customer);
        study.Assume($"carriers.{name}", usual is null ? Carrier(Edition.First.Find(Shelf.Fuels, fuel)!) : Carrier(usual));
        return name;
    }

    /// <summary>PV pays by what it saves of the building's other electricity, which every variant then buys.</summary>
    public void AddHouseholdUse()
    {
        var carrier = (study.At("demand.electricity.carrier")?.Node as Scalar)?.Text;
        if (carrier is null)
        {
            carrier = CarrierOf(Electricity);
            study.Assume("demand.electricity", Nodes.Map(("carrier", Nodes.Text(carrier)), ("use", Nodes.Text("3000 kWh"))));
        }

        Metered(carrier);
    }

    /// <summary>Without an export price, what is fed in would earn the whole retail price.</summary>
    private string Metered(string carrier)
    {
        var path = $"carriers.{carrier}.";
        if (IsHourly && study.At(path + CarrierKeys.ExportPrice.Key) is { Node: null })
        {
            study.Assume(path + CarrierKeys.ExportPrice.Key, Nodes.Text(CarrierPresets.ExportPrice(country)));

            // A deposit pays for energy alone, so the network's part must stand apart.
            if (country == "PL" && study.At(path + CarrierKeys.Distribution.Key)?.Node is not null)
            {
                study.Put(path + CarrierKeys.NetBilling.Key, Nodes.Text("true"));
            }
        }

        return carrier;
    }
}
