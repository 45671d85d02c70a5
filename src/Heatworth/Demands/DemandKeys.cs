using Heatworth.Climates;
using Heatworth.Demands.Learning;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Demands;

/// <summary>The heat that an hourly study must supply, and its weather.</summary>
internal static class DemandKeys
{
    public static readonly QuantityKind AirTemperature = new(
        new("a temperature", "temperatura"),
        Dimension.Temperature,
        "-7 °C",
        new(-90, 60)
    )
    {
        Plausible = new(-45, 45),
    };
    public static readonly QuantityKind WaterTemperature = AirTemperature with
    {
        Example = "45 °C",
        Range = new(0, 300),
        Plausible = new(20, 150),
    };
    public static readonly QuantityKind BillMoney = Money with { Example = "7000 ¤", IsPerYear = true };

    public static readonly QuantityKind PerFloorArea = new(
        new("an energy per m² of floor", "energia na m² powierzchni"),
        Dimension.Energy / Dimension.Area,
        "120 kWh/m2",
        Interval.NotNegative
    )
    {
        IsPerYear = true,
        Plausible = new(3, 600),
    };

    public static readonly Field Heat = new(
        "heat",
        One(YearlyEnergy with { Example = "18 MWh" }, PerFloorArea),
        new("space heating", "ciepło do ogrzewania"),
        new(
            "A year, in all or per m² as a certificate's useful energy. It is spread by degree-hours, or as the profile is.",
            "Rocznie, łącznie albo na m², jak energia użytkowa (EU) ze świadectwa. Rozkładane według stopniogodzin albo profilu."
        )
    )
    {
        Rivals = ["fuel_bill"],
    };

    public static readonly Field BillAmount = new(
        "amount",
        One(
            new QuantityKind(new("a volume", "objętość"), Dimension.Volume, "2200 m3", Interval.Positive) { IsPerYear = true },
            new QuantityKind(new("a mass", "masa"), Dimension.Mass, "5 t", Interval.Positive) { IsPerYear = true },
            YearlyEnergy,
            BillMoney with
            {
                Bare = Bare.Refused,
            }
        ),
        new("fuel used", "zużyte paliwo"),
        new(
            "In a year: its volume, mass or energy, or what it cost with the standing charge.",
            "W ciągu roku: objętość, masa, energia albo koszt wraz z opłatą stałą."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field BillCarrier = new(
        "carrier",
        new TextShape("gas", "carriers"),
        new("carrier on the bill", "nośnik z rachunku"),
        new("It gives the heating value or the price.", "Podaje wartość opałową lub cenę.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field BillEfficiency = new(
        "efficiency",
        One(Efficiency with { Example = "85%", Range = new(0, 10, ExcludesLow: true), Plausible = new(0.3, 1.11) }),
        new("efficiency of the old source", "sprawność dotychczasowego źródła"),
        new(
            "As a yearly mean. By default that of the reference's boiler on this carrier, so that the two move together.",
            "Średnio w roku. Domyślnie sprawność kotła na ten nośnik w wariancie odniesienia, aby obie zmieniały się razem."
        )
    )
    {
        IsUsual = true,
    };

    public static readonly Field BillHasHotWater = new(
        "includes_hot_water",
        ChoiceShape.Flag,
        new("the bill includes hot water", "rachunek obejmuje ciepłą wodę"),
        Phrase.WithKeys(
            "If so, `hot_water` is taken off the heat that the fuel gave.",
            "Jeśli tak, od ciepła z paliwa odejmuje się `hot_water`."
        )
    )
    {
        Default = "true",
    };

    public static readonly Field FuelBill = new(
        "fuel_bill",
        new GroupShape(BillAmount, BillCarrier, BillEfficiency, BillHasHotWater),
        new("last year's fuel", "zeszłoroczne paliwo"),
        Phrase.WithKeys(
            "In place of heat. With `learn_from` it is corrected for that year's weather.",
            "Zamiast `heat`. Przy `learn_from` jest korygowane o pogodę tamtego roku."
        )
    )
    {
        Rivals = ["heat"],
    };

    public static readonly Field HeatingLimit = new(
        "heating_limit",
        One(AirTemperature with { Example = "15 °C", Plausible = new(8, 22) }),
        new("heating limit", "temperatura graniczna ogrzewania"),
        new("The outdoor temperature below which heat is needed.", "Temperatura zewnętrzna, poniżej której potrzebne jest ogrzewanie.")
    )
    {
        Default = "15 °C",
    };

    public static readonly Field Profile = new(
        "profile",
        SeriesKeys.PathOrSeries,
        new("measured load", "zmierzone obciążenie"),
        Phrase.WithKeys(
            "In place of degree-hours; scaled to heat if that is given.",
            "Zamiast stopniogodzin; skalowane do `heat`, jeśli je podano."
        )
    )
    {
        Rivals = ["learn_from"],
    };

    public static readonly Field Shape = new(
        "shape",
        new ChoiceShape("building", "network"),
        new("shape of the load", "kształt obciążenia"),
        new(
            "A building's follows each hour's cold. A network's lags behind it, and is higher by day.",
            "W budynku obciążenie idzie za chłodem każdej godziny. W sieci nadąża z opóźnieniem i jest wyższe w dzień."
        )
    )
    {
        Default = "building",
    };

    public static readonly Field HotWater = new(
        "hot_water",
        One(YearlyEnergy with { Example = "3 MWh" }, PerFloorArea with { Example = "24 kWh/m2" }),
        new("hot water", "ciepła woda użytkowa"),
        new("A year, on top of the heat or the profile.", "Rocznie, oprócz ogrzewania lub profilu.")
    );

    public static readonly Field HotWaterShape = new(
        "hot_water_shape",
        new ListShape(One(Number("1", Interval.NotNegative))),
        new("daily shape of hot water", "dobowy rozbiór ciepłej wody"),
        new(
            "24 weights, from the hour that starts at midnight. By default even.",
            "24 wagi, od godziny zaczynającej się o północy. Domyślnie równomierny."
        )
    )
    {
        IsCounted = true,
    };

    public static readonly Field HotWaterTemperature = new(
        "hot_water_temperature",
        One(WaterTemperature with { Example = "55 °C" }),
        new("flow temperature for hot water", "temperatura zasilania dla ciepłej wody"),
        new(
            "What a heat pump must reach to make it. By default the flow temperature.",
            "Tyle musi osiągnąć pompa ciepła, by ją przygotować. Domyślnie temperatura zasilania."
        )
    );

    public static readonly Field Weather = new(
        "weather",
        SeriesKeys.PathOrSeries,
        new("weather file", "plik pogodowy"),
        new(
            "A year of outdoor temperatures, and of radiation for collectors.",
            "Rok temperatur zewnętrznych, a dla kolektorów także promieniowania."
        )
    )
    {
        Rivals = ["climate"],
    };

    public static readonly Field MonthlyTemperature = new(
        "temperature",
        new ListShape(One(AirTemperature)),
        new("monthly mean temperatures", "średnie temperatury miesięczne"),
        new("Twelve, from January.", "Dwanaście, od stycznia.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field MonthlyRadiation = new(
        "radiation",
        new ListShape(
            One(
                new QuantityKind(
                    new("an energy per area", "energia na powierzchnię"),
                    Dimension.Energy / Dimension.Area,
                    "80 kWh/m2",
                    new(0, 400)
                )
            )
        ),
        new("monthly radiation", "napromieniowanie miesięczne"),
        new(
            "Twelve monthly sums on a horizontal plane, for collectors.",
            "Dwanaście sum miesięcznych na płaszczyznę poziomą, dla kolektorów."
        )
    );

    public static readonly Field Climate = new(
        "climate",
        new EitherShape(
            new ChoiceShape([.. BuiltInClimate.All.Select(climate => climate.Name)]) { Alias = town => BuiltInClimate.Find(town)?.Name },
            new GroupShape(MonthlyTemperature, MonthlyRadiation)
        ),
        new("climate", "klimat"),
        new(
            "A built-in station or a large town near one, or your own monthly means, from which a synthetic year is made.",
            "Wbudowana stacja lub duże miasto w jej pobliżu albo własne średnie miesięczne, z których powstaje rok syntetyczny."
        )
    )
    {
        Rivals = ["weather"],
    };

    public static readonly Field Latitude = new(
        "latitude",
        One(Degrees("52.2", -90, 90)),
        new("latitude", "szerokość geograficzna"),
        new("Degrees north, where the weather does not tell it.", "W stopniach na północ, jeśli nie wynika z danych pogodowych.")
    );

    public static readonly Field Longitude = new(
        "longitude",
        One(Degrees("21.0", -180, 180)),
        new("longitude", "długość geograficzna"),
        new("Degrees east, where the weather does not tell it.", "W stopniach na wschód, jeśli nie wynika z danych pogodowych.")
    );

    public static readonly Field Outdoor = new(
        "outdoor",
        new ListShape(One(AirTemperature)),
        new("outdoor temperatures", "temperatury zewnętrzne"),
        new("In rising or in falling order.", "Rosnąco lub malejąco.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Flow = new(
        "flow",
        new ListShape(One(WaterTemperature)),
        new("flow temperatures", "temperatury zasilania"),
        new(
            "A curve has one for each outdoor temperature, a table one for each row.",
            "Krzywa ma po jednej na każdą temperaturę zewnętrzną, tabela po jednej na wiersz."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field FlowTemperature = new(
        "flow_temperature",
        new EitherShape(One(WaterTemperature), new GroupShape(Outdoor, Flow)),
        new("flow temperature", "temperatura zasilania"),
        new(
            "One value, or a heating curve: straight between its points and level beyond them.",
            "Jedna wartość albo krzywa grzewcza: liniowa między punktami i stała poza nimi."
        )
    );

    public static readonly Field UnmetPrice = new(
        "unmet_price",
        ByYear(EnergyPrice with { Example = "2000 ¤/MWh", Range = Interval.NotNegative, Plausible = new(0.0015, 100) }),
        new("price of unmet heat", "cena niedostarczonego ciepła"),
        new(
            "It grows with inflation. Without it, a variant that leaves heat unmet cannot be the best.",
            "Rośnie z inflacją. Bez niej wariant, który nie pokrywa zapotrzebowania, nie może być najlepszy."
        )
    );

    public static readonly Field IndoorTemperature = new(
        "indoor_temperature",
        One(AirTemperature with { Example = "20 °C", Plausible = new(8, 26) }),
        new("indoor temperature", "temperatura wewnętrzna"),
        new("What a wall's saving is counted from.", "Od niej liczy się oszczędność z ocieplenia przegrody.")
    )
    {
        Default = "20 °C",
    };

    public static readonly Field Losses = new(
        "losses",
        One(YearlyEnergy with { Example = "2500 MWh" }),
        new("network losses", "straty sieci"),
        new(
            "A network's heat loss a year: even, at the flow temperature, and neither sold nor counted as output.",
            "Roczne straty ciepła sieci: równomierne, przy temperaturze zasilania; nie sprzedaje się ich ani nie wlicza do produkcji."
        )
    );

    public static readonly Field Growth = new(
        "growth",
        ByYear(Rate with { Example = "-1%", Plausible = new(-0.2, 0.2) }),
        new("growth of the demand", "zmiana zapotrzebowania"),
        new(
            "Of heating and hot water, in each year after the first. Losses stay as they are.",
            "Na ogrzewanie i ciepłą wodę, w każdym roku po pierwszym. Straty się nie zmieniają."
        )
    );

    public static readonly Field ElectricityCarrier = new(
        "carrier",
        new TextShape("grid", "carriers"),
        new("carrier of the electricity", "nośnik energii elektrycznej"),
        Phrase.WithKeys("A variant's `meter` may name another.", "Wariant może wskazać inny w `meter`.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field ElectricityUse = new(
        "use",
        One(YearlyEnergy with { Example = "3500 kWh" }),
        new("electricity used", "zużycie energii elektrycznej"),
        new("A year. By default the profile's sum.", "Rocznie. Domyślnie suma profilu.")
    );

    public static readonly Field ElectricityProfile = new(
        "profile",
        SeriesKeys.PathOrSeries,
        new("measured electricity", "zmierzone zużycie energii elektrycznej"),
        Phrase.WithKeys(
            "A meter's export, scaled to `use`. Without it, an assumed household's shape.",
            "Dane z licznika, skalowane do `use`. Bez nich przyjmuje się założony profil gospodarstwa domowego."
        )
    );

    public static readonly Field Electricity = new(
        "electricity",
        new GroupShape(ElectricityCarrier, ElectricityUse, ElectricityProfile),
        new("other electricity", "pozostała energia elektryczna"),
        new(
            "What lights, appliances and the like use. Every variant buys it.",
            "Zużycie oświetlenia, urządzeń i podobnych odbiorników. Kupuje je każdy wariant."
        )
    );

    public static readonly Field Demand = new(
        "demand",
        new GroupShape(
            Heat,
            FuelBill,
            Shape,
            HeatingLimit,
            Profile,
            LearningKeys.FillGaps,
            LearningKeys.LearnFrom,
            HotWater,
            HotWaterShape,
            HotWaterTemperature,
            Weather,
            Climate,
            Latitude,
            Longitude,
            FlowTemperature,
            IndoorTemperature,
            Losses,
            Growth,
            Electricity,
            UnmetPrice
        ),
        new("demand", "zapotrzebowanie"),
        new(
            "With it the year is simulated step by step, and sources have a capacity but no yearly output.",
            "Z nim rok jest symulowany godzina po godzinie, a źródła mają moc, lecz nie roczną produkcję."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static QuantityKind Degrees(string example, double least, double most) =>
        new(new("an angle", "kąt"), Dimension.Angle, example, new(least, most)) { Bare = Bare.Number };
}
