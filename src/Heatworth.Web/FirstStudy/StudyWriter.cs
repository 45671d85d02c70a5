using System.Text;
using Heatworth.Inputs.Trees;
using Heatworth.Ledgers;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>Writes an hourly study from a few replies. Each value that the user did not give is marked as assumed.</summary>
internal sealed class StudyWriter
{
    /// <summary>A synthetic year has no design frost, so boilers get this much over its peak.</summary>
    private const double Reserve = 1.3;

    /// <summary>An air heat pump is bought for less than the peak, and a heater covers the coldest hours.</summary>
    private const double AirPumpShare = 0.9;

    private readonly StringBuilder text = new();
    private readonly Replies replies;
    private readonly Language language;
    private readonly Country country;

    private StudyWriter(Replies replies, Language language) =>
        (this.replies, this.language, country) = (replies, language, Country.Of(replies.Climate));

    /// <exception cref="InputException">A reply cannot be read; its problem has the path of that input.</exception>
    public static string Write(Replies replies, Language language)
    {
        // The sizes follow from the peak load, which the study's own reader works out.
        var peak = Study.Parse(new StudyWriter(replies, language).Whole(1)).Bind().Demand!.Load.Max();
        return new StudyWriter(replies, language).Whole(peak);
    }

    private string Whole(double peak)
    {
        var present = new Phrase("present", "obecne");
        Line(
            new Phrase(
                "# Made from a few questions. Every value that is marked so is assumed: put your own in its place.",
                "# Analiza powstała z kilku pytań. Każda oznaczona wartość jest założeniem: zastąp ją własną."
            ).In(language)
        );
        Line("heatworth: 1");
        Given(
            "title",
            new Phrase("{0}: a first estimate on assumed prices", "{0}: wstępna ocena przy założonych cenach").With(
                FormWords.Choice(replies.Climate)
            )
        );
        Line($"currency: {country.Currency}");
        Assumed("years: 15", "discount_rate: 6%", "inflation: 2.5%");
        Given("reference", present);
        Line("calendar: {align: weekday}");
        WriteDemand();
        Line("\ncarriers:");
        replies.Compared.Prepend(replies.Present).Select(option => option.Fuel).Distinct().ToList().ForEach(WriteCarrier);
        Line("\nvariants:");
        WriteVariant(present, replies.Present.Title + new Phrase(" (kept)", " (bez zmian)"), replies.Present, Math.Ceiling(Reserve * peak));
        Assumed(
            $"        efficiency: {replies.Present.OldEfficiency}",
            $"        investment: {Money(0)}",
            $"        maintenance: {Money(0.025 * Outlay(replies.Present, Reserve * peak))}"
        );
        foreach (var option in replies.Compared)
        {
            WriteNew(option, peak);
        }

        return text.ToString();
    }

    private void WriteDemand()
    {
        Line("\ndemand:");
        if (replies.IsFromBill)
        {
            Line("  fuel_bill:");
            Given("    amount", Phrase.Verbatim(replies.Amount));
            Given("    carrier", replies.Present.Fuel.Name);
            Assumed($"    efficiency: {replies.Present.OldEfficiency}");
        }
        else
        {
            Given("  heat", Phrase.Verbatim(replies.Amount));
        }

        Line(
            replies.HotWater.Length == 0
                ? Marked("  hot_water: 3 MWh")
                : $"  hot_water: {YamlText.Plain.Text(replies.HotWater, inFlow: false)}"
        );
        Assumed("  hot_water_temperature: 55 °C");
        Line($"  climate: {replies.Climate}\n  flow_temperature:\n    outdoor: [-20 °C, 15 °C]");
        Assumed(replies.HasFloorHeating ? "    flow: [35 °C, 25 °C]" : "    flow: [55 °C, 30 °C]");
    }

    private void WriteCarrier(Fuel fuel)
    {
        Line($"  {fuel.Name.In(language)}:");
        Assumed([
            $"    price: {fuel.Prices[country.Index]}",
            .. fuel.HeatingValue is null ? Array.Empty<string>() : [$"    heating_value: {fuel.HeatingValue}"],
            .. fuel.NetToGross is null ? Array.Empty<string>() : [$"    net_to_gross: {fuel.NetToGross}"],
            $"    co2: {fuel.Co2[Math.Min(country.Index, fuel.Co2.Length - 1)]} kg/MWh",
        ]);
    }

    private void WriteNew(HeatingOption option, double peak)
    {
        var isAirPump = option is { IsPump: true, SourceTemperature: null };
        var capacity = Math.Ceiling(
            peak
                * (
                    isAirPump ? AirPumpShare
                    : option.IsPump ? 1
                    : Reserve
                )
        );
        WriteVariant(option.Name, option.Title, option, capacity);
        if (option.IsPump)
        {
            Line("        cop:");
            Assumed([
                $"          carnot: {option.Performance}",
                .. isAirPump ? Array.Empty<string>() : [$"          source_temperature: {option.SourceTemperature}"],
            ]);
        }
        else
        {
            Assumed($"        efficiency: {option.Performance}");
        }

        if (isAirPump)
        {
            Line("        capacity_curve:\n          outdoor: [-20 °C, -7 °C, 7 °C]");
            Assumed("          share: [60%, 80%, 100%]");
        }

        Assumed(
            $"        investment: {Money(Outlay(option, capacity))}",
            $"        maintenance: {(option.IsPump ? "1%" : "2.5%")}",
            $"        life: {option.Life}"
        );
        if (option.IsPump)
        {
            Line($"      {new Phrase("heater", "grzałka").In(language)}:");
            Line("        type: boiler");
            Line($"        carrier: {option.Fuel.Name.In(language)}");
            Assumed($"        capacity: {Say.Plain(Math.Ceiling(peak))} kW");
            Line("        efficiency: 100%");
        }
    }

    private void WriteVariant(Phrase name, Phrase title, HeatingOption option, double capacity)
    {
        Line($"  {name.In(language)}:");
        Given("    title", title);
        Line("    sources:");
        Line($"      {option.Name.In(language)}:");
        Line($"        type: {(option.IsPump ? "heat_pump" : "boiler")}");
        Line($"        carrier: {option.Fuel.Name.In(language)}");
        Assumed($"        capacity: {Say.Plain(capacity)} kW");
    }

    private double Outlay(HeatingOption option, double capacity) =>
        (option.Outlay.Fixed + (option.Outlay.PerKw * capacity)) * country.OutlayFactor;

    private string Money(double amount) => $"{Say.Plain(Say.Significant(amount, 2))} {country.Currency}";

    private string Marked(string line) => $"{line.PadRight(38)}  {Assumptions.Mark.In(language)}";

    private void Given(string key, Phrase value) => Line($"{key}: {YamlText.Plain.Text(value.In(language), inFlow: false)}");

    private void Assumed(params string[] lines) => Array.ForEach(lines, line => Line(Marked(line)));

    private void Line(string line) => text.Append(line).Append('\n');
}
