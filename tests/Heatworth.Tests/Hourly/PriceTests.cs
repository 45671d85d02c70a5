using Heatworth.Decisions;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>The level load takes 2.5 kW of electricity. 2025 has 104 days of weekend.</summary>
public class PriceTests
{
    [Theory]
    [InlineData("{hours: [22-6, 13-15]}", 365 * 10)]
    [InlineData("{hours: 6:30-7}", 365 * 0.5)]
    [InlineData("{hours: 0-24, days: [sat, sun]}", 104 * 24)]
    [InlineData("{days: mon-fri}", 261 * 24)]
    [InlineData("{days: [Saturday-Monday]}", 156 * 24)]
    [InlineData("{days: mon-sun}", 365 * 24)]
    [InlineData("{days: Wed}", 53 * 24)]
    [InlineData("{months: [12-2], hours: 18-24}", 90 * 6)]
    [InlineData("{months: [feb, 4]}", 58 * 24)]
    public void A_tariffs_period_holds_in_its_hours_days_and_months(string period, double hours) =>
        Assert.Equal(
            2.5 * ((hours * 0.1) + ((8760 - hours) * 0.3)),
            Level.Set($"carriers.power.price={{default: 0.3 EUR/kWh, periods: [{period[..^1]}, price: 0.1 EUR/kWh}}]}}").Cost(),
            1e-6
        );

    [Fact]
    public void The_first_period_that_fits_wins() =>
        Assert.Equal(
            2.5 * ((104 * 24 * 0.1) + (261 * 8 * 0.2) + (261 * 16 * 0.3)),
            Level
                .Set(
                    "carriers.power.price={default: 0.3 EUR/kWh, periods: [{days: [sat, sun], price: 0.1 EUR/kWh}, {hours: 22-6, price: "
                        + "0.2 EUR/kWh}]}"
                )
                .Cost(),
            1e-6
        );

    [Fact]
    public void A_named_zone_moves_the_tariff_with_summer_time()
    {
        var study = Level.Set("carriers.power.price={default: 0 EUR/kWh, periods: [{months: 3, hours: 2-3, price: 1 EUR/kWh}]}");
        Assert.Equal(2.5 * 31, study.Cost(), 1e-9);
        Assert.Equal(2.5 * 30, study.Set("calendar.time_zone=Europe/Warsaw").Cost(), 1e-9);
    }

    [Fact]
    public void A_files_prices_are_exchanged_scaled_and_surcharged_and_then_escalate_as_one() =>
        Assert.Equal(
            21.9 * ((80 * 4 * 1.5) + 100) * (1 + 1.1),
            Level
                .Set(
                    "currency=PLN",
                    "exchange_rates.EUR=4 PLN",
                    "years=2",
                    "carriers.power={price: {file: spot, factor: 1.5, plus: 100 PLN/MWh}, escalation: 10%}"
                )
                .Cost(),
            1e-6
        );

    [Fact]
    public void Auxiliary_energy_pays_the_mean_price_over_time()
    {
        var study = Level.Set("carriers.power.price={file: spot}");
        Assert.Equal(80, study.Set($"{Pump}.auxiliary.power=1 MWh").Cost() - study.Cost(), 1e-6);
    }

    [Fact]
    public void A_tariff_may_be_per_cubic_metre_with_a_heating_value() =>
        Assert.Equal(
            2.5 * ((744 * 0.4) + ((8760 - 744) * 0.3)),
            Level
                .Set("carriers.power={heating_value: 36 MJ/m3, price: {default: 3 EUR/m3, periods: [{months: 1, price: 4 EUR/m3}]}}")
                .Cost(),
            1e-6
        );

    [Fact]
    public void The_break_even_of_a_tariff_is_a_level_price_in_its_unit_and_says_so()
    {
        var study = Level.Set(
            "reference=none",
            "variants.a.sales.price=0.1 EUR/kWh",
            "carriers.power.price={default: 0.3 EUR/kWh, periods: [{hours: 22-6, price: 0.2 EUR/kWh}]}"
        );
        var found = new BreakEven(study.Inputs, "carriers.power.price", null, Job.Unwatched);
        Assert.Equal(0.4, found.Value, 1e-9);
        Assert.Equal("EUR/kWh", found.Lever.Unit);
        Assert.Contains("One level value", found.Sentence.English);
    }
}
