using Heatworth.Problems;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Studies;

public class StudyErrorTests
{
    private const string Pump = "variants.hybrid.sources.heat_pump";

    private static readonly string Text = File.ReadAllText(Project.WorkedPath("hybrid"));

    [Fact]
    public void All_errors_are_told_at_once_with_their_lines_and_remedies() =>
        Assert.Equal(
            [
                "study:22:9: variants.gas.sources.boiler.eficiency is not a key here; did you mean efficiency?",
                $"study:29:18: {Pump}.carrier names electrcity, which is not among the carriers; did you mean electricity?",
                $"study:30:19: {Pump}.capacity is an energy (50 kWh), but it must be a power; write 50 kW, for example",
            ],
            Assert
                .Throws<InputException>(() =>
                    Study
                        .Parse(
                            Text.Replace("efficiency: 90", "eficiency: 90")
                                .Replace("carrier: electricity", "carrier: electrcity")
                                .Replace("50 kW\n", "50 kWh\n")
                        )
                        .Appraise()
                )
                .Errors
        );

    [Theory]
    [InlineData("discount_rate=5", "write 5%")]
    [InlineData("discount_rate=-100%", "above -100%")]
    [InlineData("discount_rate=", "discount_rate is missing")]
    [InlineData("years=2.5", "whole number")]
    [InlineData("years=100000", "from 1 to 500")]
    [InlineData("heatworth=2", "newer format")]
    [InlineData("currency=zloty", "not a currency")]
    [InlineData("reference=gaz", "did you mean gas?")]
    [InlineData("carriers.gas.prize=1 PLN/m3", "did you mean price?")]
    [InlineData("carriers.gaz.price=1 PLN/kWh", "did you mean gas?")]
    [InlineData("carriers.gas.price=1.32", "with no unit")]
    [InlineData("carriers.gas.price=0.3 EUR/m3", "add exchange_rates")]
    [InlineData("carriers.gas.price=1 PLN/kg", "both per mass or both per volume")]
    [InlineData("carriers.gas.price=NaN", "not a number")]
    [InlineData("carriers.gas.price=1e300 PLN/m3", "too far from any real value")]
    [InlineData("carriers.gas.heating_value=", "heating_value is missing")]
    [InlineData($"{Pump}.cop=-1", "above 0")]
    [InlineData($"{Pump}.cop=", "cop is missing")]
    [InlineData($"{Pump}.motor_efficiency=95", "write 95%")]
    [InlineData($"{Pump}.capacity=50 mW", "did you mean MW?")]
    [InlineData($"{Pump}.full_load_hours=9000 h", "to 8,784 h")]
    [InlineData($"{Pump}.output=900 MWh", "gives in a whole year")]
    [InlineData($"{Pump}.subsidy=200000 PLN", "more than the investment")]
    [InlineData($"{Pump}.investment={{2025: 160000}}", "count from commissioning")]
    [InlineData($"{Pump}.investment=1,250 PLN", "write 1250 PLN or 1.2500 PLN")]
    [InlineData($"{Pump}.power=5 kW", "does not apply to type heat_pump")]
    [InlineData($"{Pump}.type=heatpump", "did you mean heat_pump?")]
    [InlineData($"{Pump}.loan=50%", "write it like {share: 50%")]
    [InlineData($"{Pump}.loan={{share: 50%, rate: 6,5%, years: 8}}", "cut in two by the comma in 6,5%")]
    [InlineData("inflation=[2,5%, 3%]", "cut in two by the comma in 2,5%")]
    [InlineData("inflation=[]", "empty list")]
    [InlineData("carriers.gas.price={amount: 1 PLN/m3, escalation: 3%}", "escalation as a key beside it")]
    [InlineData("carriers.gas.carbon_price={amount: 90 PLN/t, escalation: 3%}", "or a list by year")]
    [InlineData("exchange_rates.PLN=0.23 EUR", "the study's own currency")]
    [InlineData("exchange_rates.PLN=1", "the study's own currency")]
    [InlineData("own_contribution=10", "first_year or {recovered_over: ")]
    [InlineData("reserve_factor=1.2", "has no effect")]
    public void A_bad_value_gets_one_error_with_its_remedy(string change, string words) =>
        Expect.Error(() => Project.Hybrid.Set(change), words);

    [Theory]
    [InlineData("years: 20\n", "years: 20\nYears: 15\n", "study:6:1: years is given twice, first in line 5")]
    [InlineData("years: 20\n", "years: 20\nreal_discount_rate: 2%\n", "says the same as")]
    [InlineData("years: 20\n", "years:\n", "has no value")]
    [InlineData("  gas:\n", "\tgas:\n", "study:15:1: a tab is used to indent")]
    [InlineData("commission: 1%}", "commission: 1%", "bracket")]
    [InlineData("cop: 4.1", "cop: *four", "refers to nothing")]
    [InlineData("years: 20\n", "years: 20\noptimise: {years: [10, 20]}\n", "did you mean optimize?")]
    [InlineData("variants:", "---\nvariants:", "second document")]
    public void A_bad_file_gets_one_error(string old, string changed, string words) =>
        Expect.Error(() => Study.Parse(Text.Replace(old, changed)), words);

    [Theory]
    [InlineData("carriers.gas.price=1320 PLN/m3", "factor of 1000")]
    [InlineData("carriers.electricity.price=0.49 PLN/MWh", "outside the usual range")]
    [InlineData("carriers.electricity.price=490 PLN/kWh", "outside the usual range")]
    [InlineData($"{Pump}.cop=41", "outside the usual range (from 1 to 10)")]
    [InlineData($"{Pump}.full_load_hours=3000 h", "unequal outputs")]
    [InlineData($"{Pump}.subsidy=30", "write 30% if you meant a share")]
    [InlineData($"{Pump}.subsidy=60%", "together exceed the investment")]
    [InlineData("carriers.oil.price=0.4 PLN/kWh", "used by no source")]
    [InlineData("carriers.electricity.co2=", "leave out electricity")]
    [InlineData("carriers.gas.price=[1.32 PLN/m3, 1400 PLN/m3]", "price.2 comes to 168 PLN/kWh")]
    [InlineData("carriers.gas.co2=2 t/m3", "240,000 kg/MWh")]
    [InlineData("carriers.gas.co2=2 g/m3", "0.24 kg/MWh")]
    [InlineData(
        "variants.gas.sources.boiler={type: boiler, carrier: gas, efficiency: 90%, output: 240 MWh, capacity: 120 MW}",
        "gives in 2 h"
    )]
    [InlineData(
        "variants.gas.sources.boiler={type: boiler, carrier: gas, efficiency: 90%, output: 240 MWh, life: 5}",
        "no investment to renew"
    )]
    [InlineData("tax.rate=19%", "no variant has sales")]
    public void A_slip_that_gives_a_plausible_answer_gets_a_warning(string change, string words) =>
        Assert.Contains(
            words,
            Assert.Single(Project.Hybrid.Set(change).Appraise().Problems, one => one.Kind != VerdictKinds.UnequalCapacity).Message
        );

    [Fact]
    public void Absurd_files_are_refused_before_they_grow()
    {
        var bomb = string.Concat(
            Enumerable.Range(1, 12).Select(level => $"a{level}: &a{level} [{string.Join(", ", Enumerable.Repeat($"*a{level - 1}", 9))}]\n")
        );
        Expect.Error(() => Study.Parse("a0: &a0 x\n" + bomb), "aliases");
        Expect.Error(() => Study.Parse("a: " + new string('[', 100_000)), "nested");
        Expect.Error(() => Study.Parse(string.Concat(Enumerable.Range(0, 50).Select(depth => new string(' ', depth) + "a:\n"))), "nested");
        Expect.Error(() => Study.Parse(new string('#', 2_000_000)), "at most");
        Expect.Error(() => Study.Parse("# nothing"), "empty");
        Expect.Error(() => Project.Hybrid.Set("years=200", "inflation=900%"), "too large");
    }
}
