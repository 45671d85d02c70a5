using System.Collections.Concurrent;
using System.Text;
using Heatworth.Files;
using Heatworth.Words;

namespace Heatworth.Tests.Reports;

/// <summary>The studies that reports are tested on: every example, and three of kinds that the examples leave out.</summary>
public static class Reported
{
    /// <summary>Stages, loans of both kinds, lists by year, a second currency, tax and a recovered own contribution.</summary>
    private const string Tangled = """
        heatworth: 1
        currency: PLN
        exchange_rates: {EUR: 4.3 PLN}
        years: 15
        discount_rate: [8%, 7%, 6%]
        income_discount_rate: 9%
        inflation: [5%, 3%]
        price_year: 0
        own_contribution: {recovered_over: 5}
        tax: {rate: 19%, depreciation_years: 10}
        carriers:
          c11: {price: [180 EUR/MWh, 170 EUR/MWh, 150 EUR/MWh], co2: 600 kg/MWh}
          coal: {price: 900 PLN/t, heating_value: 24 GJ/t, co2: 95 kg/GJ, carbon_price: 70 EUR/t, standing_charge: 100 PLN/month}
        variants:
          old:
            sales: {price: 150 PLN/GJ, share: 80%}
            sources:
              boiler: {type: boiler, carrier: coal, capacity: 1 MW, output: 8000 GJ, efficiency: 80%,
                  investment: 300000, life: 10, maintenance: 4%}
          new:
            sales: {price: 150 PLN/GJ, share: 80%}
            sources:
              pump:
                type: heat_pump
                carrier: c11
                capacity: 700 kW
                output: 7000 GJ
                cop: 3.4
                investment: {-2: 400000, 0: 900000, 3: 100000 EUR}
                subsidy: {share: 30%, cap: 450000}
                loan: {share: 50%, rate: [9%, 7%], years: 8, commission: 1%, repayment: annuity}
                discount_rate: 5%
                costs: {staff: {amount: 20000, escalation: 6%}}
              peak: {type: boiler, carrier: coal, capacity: 300 kW, output: 1000 GJ, efficiency: 75%,
                  investment: 400 PLN/kW, loan: {share: 80%, rate: 6%, years: 20}}
        """;

    /// <summary>Names that mean something to a browser, to a spreadsheet or to XML.</summary>
    private const string Awkward = """
        heatworth: 1
        title: '=1+1 <script>alert("title")</script> & _x0041_'
        currency: EUR
        years: 5
        discount_rate: 5%
        carriers:
          '@gas': {price: 80 EUR/MWh}
        variants:
          '=2+2':
            sources:
              '+boiler': {type: boiler, carrier: '@gas', output: 20 MWh, efficiency: 80%, investment: 3000}
          "it's <b>[a]*b? and a name far longer than any sheet may have":
            title: '<img src=x onerror="alert(1)">'
            sources:
              A1: {type: boiler, carrier: '@gas', output: 20 MWh, efficiency: 95%, investment: 4000, costs: {'=3+3': 10}}
          Summary:
            sources:
              R1C1: {type: boiler, carrier: '@gas', output: 20 MWh, efficiency: 90%, investment: 9000}
        """;

    private static readonly ConcurrentDictionary<string, Appraisal> Appraisals = new();

    public static TheoryData<string> Names =>
        [.. Templates.All.Select(template => template.Name), nameof(Tangled), nameof(Awkward), "MarketTank"];

    internal static Study StudyOf(string name) =>
        name == "MarketTank"
            ? Tanks.MarketTankTests.Tank.With("tank.volume", "300 m3")
            : Study.Parse(
                name switch
                {
                    nameof(Tangled) => Tangled,
                    nameof(Awkward) => Awkward,
                    _ => Templates.All.Single(template => template.Name == name).Text,
                }
            );

    internal static Appraisal Of(string name) => Appraisals.GetOrAdd(name, _ => StudyOf(name).Appraise());

    /// <summary>What <c>run --out</c> writes to a file of that name.</summary>
    internal static byte[] Written(Appraisal appraisal, string file, Language language = Language.English)
    {
        using var stream = new MemoryStream();
        // An appraisal works figures out when first asked, and tests share it.
        lock (appraisal)
        {
            Heatworth.Reports.Outputs.For(file).Write(appraisal, stream, language, file);
        }

        return stream.ToArray();
    }

    internal static string Text(Appraisal appraisal, string file, Language language = Language.English) =>
        Encoding.UTF8.GetString(Written(appraisal, file, language));
}
