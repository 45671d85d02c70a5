namespace Heatworth.Tests.Hourly;

/// <summary>A seeded hourly study that mixes timing, aid, VAT, tax, growth, PV and a meter, and can be written in several ways.</summary>
internal sealed record RandomSite(int Seed)
{
    private const double Vat = 0.23;

    /// <summary>Amounts include VAT, and the study has none.</summary>
    public bool IsGross { get; init; }

    /// <summary>The second variant repeats the first one's keys, in place of being based on it.</summary>
    public bool IsWrittenOut { get; init; }

    /// <summary>Nothing grows, and the rate is the real one.</summary>
    public bool IsReal { get; init; }

    /// <summary>Leaves out what is fixed in nominal money: loans, tax, deposits, caps, premiums, late aid and residual values.</summary>
    public bool IsIndexed { get; init; }

    public bool HasEngine { get; init; }

    public Study Make()
    {
        var random = new Random(Seed);
        var gross = IsGross ? 1 + Vat : 1;
        string Paid(double least, double most) => $"{double.Lerp(least, most, random.NextDouble()) * gross:0.000000000000}";
        string Share(double share) => $"{100 * share / gross:0.000000000000}%";
        string Maybe(string text) => random.Next(2) == 0 ? text : "";
        string Nominal(string text) => Maybe(text) is var chosen && IsIndexed ? "" : chosen;
        string Bought(double outlay) =>
            $"investment: {Paid(outlay / 2, outlay)} EUR, life: {random.Next(2, 9)}, maintenance: 2%"
            + Maybe($", start_year: {random.Next(2, 4)}")
            + Maybe($", subsidy: {Share(0.1)}");
        var boiler = $"boiler: {{type: boiler, carrier: gas, capacity: 40 kW, efficiency: 90%, costs: {{ash: {Paid(1, 9)} EUR/MWh}}}}";
        var engine =
            "engine: {type: chp, carrier: gas, credit: power, capacity: 4 kW, power: 3 kW, efficiency: 88%, min_load: 60%, "
            + $"start_cost: {Paid(0.1, 0.4)} EUR, {Bought(9000)}{Nominal(", premium: {price: 60 EUR/MWh, full_load_hours: 5000 h}")}}}, ";
        var sources =
            $"{boiler}, pump: {{type: heat_pump, carrier: power, capacity: 5 kW, cop: {{carnot: 40%}}, {Bought(9000)}"
            + Maybe(", auxiliary: {power: 200 kWh}")
            + Nominal($", retirement: {{year: 3, salvage: 300 EUR}}")
            + "}, "
            + (HasEngine ? engine : "")
            + Maybe($"tank: {{type: store, size: 20 kWh, capacity: 6 kW, {Bought(900)}}}, ");
        var shared =
            $"grants: {{aid: {{share: {Share(0.3)}{Nominal(", cap: 2500 EUR")}{(IsIndexed ? ", covers: [pump]" : "")}}}, "
            + Nominal("relief: {share: 12%, after_grants: true, year: 3}")
            + "}, "
            + Nominal("loan: {amount: rest, rate: 7%, years: 3, repayment: annuity}, ");
        var added =
            $"roof: {{type: pv, profile: noon, profile_capacity: 4 kW, capacity: 9 kW, {Bought(9000)}{Maybe(", degradation: 2%")}}}, "
            + Maybe($"battery: {{type: battery, size: 5 kWh, capacity: 3 kW, efficiency: 90%, {Bought(3000)}}}");
        var text = $$"""
            heatworth: 1
            currency: EUR
            years: 4
            price_year: 0
            residual_value: {{!IsIndexed}}
            {{(IsReal ? "discount_rate: 4%" : "real_discount_rate: 4%\ninflation: 6%")}}
            {{(IsGross ? "" : "vat: 23%")}}
            {{Nominal("tax: {rate: 19%, depreciation_years: 3, other_income: true}")}}
            demand:
              heat: 30 MWh
              hot_water: 6 MWh
              weather: thirds
              flow_temperature: 40 °C
              hot_water_temperature: 55 °C
              electricity: {carrier: power, use: 5 MWh}
              {{Maybe("growth: 3%")}}
            carriers:
              gas:
                price: {{Paid(40, 90)}} EUR/MWh
                co2: 200 kg/MWh
                carbon_price: {{Paid(9, 90)}} EUR/t
                standing_charge: {{Paid(50, 200)}} EUR
                {{Maybe("net_to_gross: 90%")}}
              power:
                price: {file: spot, factor: {{Paid(1, 2)}}}
                distribution: {{Paid(20, 90)}} EUR/MWh
                export_price: {{random.Next(10, 160)}} EUR/MWh
                {{Maybe($"capacity_charge: {Paid(1, 4)} EUR/kW/month")}}
                {{Nominal("net_billing: true")}}
            variants:
              today:
                sources: { {{boiler}} }
              a: { {{shared}} sources: { {{sources}} } }
              b:
                { {{(IsWrittenOut ? shared : "based_on: a,")}} sources: { {{(IsWrittenOut ? sources : "")}} {{added}} },
                  measures: {walls: {saves: 20%, {{Bought(8000)}} } } }
            """;
        return Study.Parse(text, "site.yaml", MadeUpSeries.Source);
    }
}
