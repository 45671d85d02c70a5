using System.Text;

namespace Heatworth.Tests.Support;

/// <summary>A study with two variants that uses a random choice of the ledger's features. A seed always gives the same one.</summary>
internal sealed class RandomStudy(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>Multiplies every sum of money.</summary>
    public double MoneyScale { get; init; } = 1;

    /// <summary>Writes MW, GJ and a foreign currency in place of kW, MWh and the study's own.</summary>
    public bool UsesOtherUnits { get; init; }

    /// <summary>One discount rate for all, and no tax, so that the laws of plain discounting hold.</summary>
    public bool IsPlain { get; init; }

    public static IEnumerable<int> Seeds(int count) => Enumerable.Range(1, count);

    public Study Make()
    {
        var years = random.Next(1, 31);
        var text = new StringBuilder(
            $"heatworth: 1\ncurrency: PLN\nexchange_rates: {{EUR: 4 PLN}}\nyears: {years}\ninflation: {Rate(0, 4)}\nprice_year: "
                + $"{random.Next(0, 2)}\n"
        );
        text.Append(
            IsPlain
                ? $"discount_rate: {Rate(-2, 12)}\n"
                : $"discount_rate: [{Rate(-2, 12)}, {Rate(0, 9)}]\n"
                    + Maybe(
                        $"tax: {{rate: {Rate(5, 30)}, depreciation_years: {random.Next(1, 15)}, other_income: {Maybe("true", "false")}}}\n"
                    )
        );
        text.Append(
            $"carriers:\n  gas: {{price: {Price(150, 400)}, escalation: {Rate(0, 6)}, co2: 200 kg/MWh"
                + $"{Maybe($", carbon_price: {Money(50, 300)}/t")}{Maybe($", standing_charge: {Money(500, 3000)}")}}}\n"
        );
        text.Append($"  power: {{price: [{Price(400, 900)}, {Price(400, 900)}], co2: [600 kg/MWh, 400 kg/MWh]}}\nvariants:\n");
        foreach (var name in new[] { "a", "b" })
        {
            var share = random.Next(20, 80);
            text.Append($"  {name}:\n" + Maybe($"    sales: {{price: {Price(300, 900)}, share: {Rate(50, 95)}}}\n") + "    sources:\n");
            text.Append(
                $"      pump: {{type: heat_pump, carrier: power, cop: {random.Next(25, 50) / 10.0}, "
                    + $"output: {Energy(3 * share)}, {Finance(years)}}}\n"
            );
            text.Append(
                $"      boiler: {{type: boiler, carrier: gas, efficiency: {Rate(75, 98)}, output: {Energy(300 - (3 * share))}, "
                    + $"auxiliary: {{power: {Energy(2)}}}, {Finance(years)}}}\n"
            );
        }

        return Study.Parse(text.ToString());
    }

    private string Finance(int years) =>
        $"capacity: {(UsesOtherUnits ? "0.12 MW" : "120 kW")}, maintenance: {Maybe(Rate(1, 4), Money(500, 4000))}, investment: "
        + Maybe(
            Money(50_000, 300_000),
            $"{{-2: {Money(20_000, 90_000)}, 0: {Money(20_000, 90_000)}, {random.Next(1, years + 1)}: {Money(20_000, 90_000)}}}"
        )
        + Maybe($", subsidy: {{share: {Rate(5, 40)}, cap: {Money(10_000, 60_000)}}}")
        + Maybe($", life: {random.Next(3, 35)}")
        + (
            IsPlain
                ? ""
                : Maybe(
                    $", loan: {{share: {Rate(10, 55)}, rate: {Rate(0, 9)}, years: {random.Next(1, 20)}, "
                        + $"commission: {Rate(0, 2)}, repayment: {Maybe("annuity", "equal_principal")}}}"
                ) + Maybe($", discount_rate: {Rate(2, 9)}")
        );

    private string Maybe(string text, string otherwise = "") => random.Next(2) == 0 ? text : otherwise;

    private string Rate(int least, int most) => $"{random.Next(10 * least, (10 * most) + 1) / 10.0}%";

    private string Money(int least, int most, double perUnit = 1) =>
        $"{random.Next(least, most) * MoneyScale * perUnit / (UsesOtherUnits ? 4 : 1):0.000000000000E0} {(UsesOtherUnits ? "EUR" : "PLN")}";

    private string Price(int least, int most) => UsesOtherUnits ? Money(least, most, 1 / 3.6) + "/GJ" : Money(least, most) + "/MWh";

    private string Energy(int mwh) => UsesOtherUnits ? $"{mwh * 3.6:0.0} GJ" : $"{mwh} MWh";
}
