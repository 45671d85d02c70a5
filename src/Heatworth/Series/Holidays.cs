using PublicHoliday;

namespace Heatworth.Series;

/// <summary>Public holidays that hold in a whole country.</summary>
internal static class Holidays
{
    public static readonly string[] Countries =
    [
        "PL",
        "DE",
        "AT",
        "CZ",
        "SK",
        "DK",
        "SE",
        "FI",
        "NO",
        "NL",
        "BE",
        "FR",
        "IT",
        "LT",
        "EE",
        "HU",
        "UK",
    ];

    /// <summary>As days of the year, from 1.</summary>
    public static HashSet<int> Of(string country, int year) =>
        [.. Calendar(country).PublicHolidays(year).Where(day => day.Year == year).Select(day => day.DayOfYear)];

    private static IPublicHolidays Calendar(string country) =>
        country switch
        {
            "PL" => new PolandPublicHoliday(),
            "DE" => new GermanPublicHoliday(),
            "AT" => new AustriaPublicHoliday(),
            "CZ" => new CzechRepublicPublicHoliday(),
            "SK" => new SlovakiaPublicHoliday(),
            "DK" => new DenmarkPublicHoliday(),
            "SE" => new SwedenPublicHoliday(),
            "FI" => new FinlandPublicHoliday(),
            "NO" => new NorwayPublicHoliday(),
            "NL" => new DutchPublicHoliday(),
            "BE" => new BelgiumPublicHoliday(),
            "FR" => new FrancePublicHoliday(),
            "IT" => new ItalyPublicHoliday(),
            "LT" => new LithuaniaPublicHoliday(),
            "EE" => new EstoniaPublicHoliday(),
            "HU" => new HungaryPublicHoliday(),
            "UK" => new UKBankHoliday(),
            _ => throw new ArgumentOutOfRangeException(nameof(country)),
        };
}
