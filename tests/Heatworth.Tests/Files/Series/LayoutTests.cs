namespace Heatworth.Tests.Files.Series;

public sealed class LayoutTests : IDisposable
{
    private readonly SeriesFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("epw", "EPW °C 60 2024-12-31T23:00:00Z UTC+01")]
    [InlineData("epw of pvgis", "EPW °C 60 2024-12-31T23:00:00Z UTC+01")]
    [InlineData("dwd 2010", "DWD TRY °C 60 2024-12-31T23:00:00Z UTC+01")]
    [InlineData("dwd 2015", "DWD TRY °C 60 2024-12-31T23:00:00Z UTC+01")]
    [InlineData("ministry", "Polish typical year °C 60 2025-01-01T00:00:00Z ")]
    [InlineData("ministry with header", "Polish typical year °C 60 2025-01-01T00:00:00Z ")]
    [InlineData("pvgis typical", "PVGIS °C 60 2025-01-01T00:00:00Z UTC")]
    [InlineData("pvgis hourly", "PVGIS °C 60 2020-01-01T00:00:00Z UTC")]
    [InlineData("open-meteo", "Open-Meteo °C 60 2022-12-31T22:00:00Z Europe/Berlin")]
    [InlineData("entsoe", "ENTSO-E PLN/MWh 60 2023-01-31T23:00:00Z CET")]
    [InlineData("entsoe newer", "ENTSO-E EUR/MWh 60 2023-02-01T00:00:00Z UTC")]
    [InlineData("smard", "SMARD EUR/MWh 60 2023-01-31T23:00:00Z Europe/Berlin")]
    [InlineData("smard older", "SMARD EUR/MWh 60 2023-01-31T23:00:00Z Europe/Berlin")]
    [InlineData("smard english", "SMARD EUR/MWh 60 2023-01-31T23:00:00Z Europe/Berlin")]
    [InlineData("pse hourly", "PSE PLN/MWh 60 2023-01-31T23:00:00Z Europe/Warsaw")]
    [InlineData("pse quarters", "PSE PLN/MWh 15 2023-01-31T23:00:00Z Europe/Warsaw")]
    [InlineData("pse api", "PSE PLN/MWh 15 2023-01-31T23:00:00Z Europe/Warsaw")]
    [InlineData("energinet", "Energinet EUR/MWh 15 2023-02-01T00:00:00Z Europe/Copenhagen")]
    [InlineData("energy-charts", "energy-charts EUR/MWh 60 2023-01-31T23:00:00Z UTC+01")]
    [InlineData("tmy3", "TMY3 °C 60 2024-12-31T23:00:00Z UTC+01")]
    [InlineData("entsoe unquoted", "ENTSO-E EUR/MWh 60 2023-02-01T00:00:00Z UTC")]
    [InlineData("home assistant", "Home Assistant  60 2023-02-01T00:00:00Z UTC")]
    [InlineData("json records", "table EUR/MWh 60 2023-02-01T00:00:00Z UTC")]
    [InlineData("json of open-meteo", "Open-Meteo °C 60 2022-12-31T22:00:00Z Europe/Berlin")]
    [InlineData("json of pvgis", "PVGIS °C 60 2025-01-01T00:00:00Z UTC")]
    [InlineData("web page", "table EUR/MWh 60 2023-02-01T00:00:00Z ")]
    [InlineData("table", "table kW 60 2023-02-01T00:00:00Z ")]
    public void Each_layout_is_recognised_by_its_content(string sample, string expected)
    {
        var series = folder.Read(LayoutSamples.All[sample]);
        Assert.Equal(expected, $"{series.Layout} {series.Unit} {series.StepMinutes} {series.Start} {series.Zone?.Id}");
        Assert.Equal([1.5, -2, 3], series.Values);
        Assert.Empty(series.Warnings);
    }

    [Theory]
    [InlineData("epw", 52.5, 21.0, 0)]
    [InlineData("epw of pvgis", 52.5, 21.0, 45)]
    [InlineData("dwd 2010", 53.5, 10.25, 0)]
    [InlineData("dwd 2015", 51.3564, 12.4162, 0)] // DWD names this square's file TRY2015_513564124162.
    [InlineData("pvgis typical", 52.5, 21.0, -30)]
    [InlineData("pvgis hourly", 52.5, 21.0, -20)]
    [InlineData("open-meteo", 53.5, 10.0, 0)]
    [InlineData("epw with a further field", 52.5, 21.0, 0)]
    [InlineData("epw of older pvgis", 52.5, 21.0, 60)]
    [InlineData("tmy3", 52.5, 21.0, 0)]
    [InlineData("json of open-meteo", 53.5, 10.0, 0)]
    [InlineData("json of pvgis", 52.5, 21.0, -30)]
    public void A_weather_file_gives_its_place_and_radiation(string sample, double latitude, double longitude, double sunShift)
    {
        var weather = folder.Weather(LayoutSamples.All[sample]);
        Assert.Equal(latitude, weather.Latitude.Value, 0.001);
        Assert.Equal(longitude, weather.Longitude.Value, 0.001);
        Assert.Equal(sunShift, weather.SunShiftMinutes);
        Assert.Equal([50, 50, 50], weather.Global.Values);
    }

    [Fact]
    public void Radiation_that_is_all_fillers_is_absent() => Assert.Null(folder.Weather(LayoutSamples.All["epw"]).Direct);

    [Fact]
    public void Open_Meteos_radiation_is_of_the_hour_before_its_stamp()
    {
        var weather = folder.Weather(LayoutSamples.All["open-meteo"]);
        Assert.Equal(1, (weather.Temperature.Start - weather.Global.Start).TotalHours);
    }

    [Fact]
    public void Fahrenheit_and_kelvin_become_Celsius_and_prices_are_no_weather()
    {
        Assert.Equal([0, 10], folder.Weather("time,wind,Temp (°F)\n2023-01-01 00:00,1,32\n2023-01-01 01:00,1,50").Temperature.Values);
        Assert.Equal(0, folder.Weather("time,T [K]\n2023-01-01 00:00,273.15\n2023-01-01 01:00,280").Temperature.Values[0]);
        Assert.Contains("no outdoor temperature", Assert.Throws<InputException>(() => folder.Weather(LayoutSamples.All["entsoe"])).Message);
    }

    [Theory]
    [InlineData(8760, 60)]
    [InlineData(8784, 60)]
    [InlineData(35040, 15)]
    public void A_bare_column_is_a_typical_year_whose_count_tells_the_step(int count, int step)
    {
        var series = folder.Read("Moc [kW]\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"{i},5\n")));
        Assert.Equal(
            (count, step, true, "kW", 7.5),
            (series.Values.Length, series.StepMinutes, series.IsTypicalYear, series.Unit.Symbol, series.Values[7])
        );
    }

    [Theory]
    [InlineData("t;load [kW]\n;-\n2023-01-01;1,250\n2023-01-02;2,500", 1.25)]
    [InlineData("t,load [kW],cost\n,,€\n2023-01-01,1.250\n2023-01-02,980", 1.25)]
    [InlineData("t,load [kW]\n2023-01-01,1.250\n2023-01-02,980", 1.25)]
    [InlineData("t;load [kW]\n2023-01-01;1.250\n2023-01-02;980,5", 1250)]
    [InlineData("t;load\n2023-01-01;1 250 kW\n2023-01-02;980 kW", 1250)]
    public void The_rest_of_a_file_settles_a_mark_that_could_be_either(string text, double first)
    {
        var series = folder.Read(text);
        Assert.Equal((first, "kW"), (series.Values[0], series.Unit.Symbol));
    }

    [Theory]
    [InlineData("Meter;123\nPeriod;01.02.2023;02.02.2023\nPrinted;05.02.2023 10:00\nDate;Load\n", "01.02.2023 {0}:00;7")]
    [InlineData("Lp.;Data;Moc\n", "{1};01.02.2023 {0}:00;7")]
    [InlineData("Dzień;Data;Godz.;Moc\n", "śr;01.02.2023;{0:00}-{1:00};7")]
    [InlineData("year,month,day,hour,load\n", "2023,2,1,{1},7")]
    public void A_meters_table_needs_no_editing(string head, string row)
    {
        var series = folder.Read(
            head + string.Join('\n', Enumerable.Range(0, 24).Select(hour => string.Format(null, row, hour, hour + 1)))
        );
        Assert.Equal(Enumerable.Repeat(7.0, 24), series.Values);
        Assert.Equal("2023-02-01 00:00", series.Show(series.Start));
    }

    [Fact]
    public void A_LibreOffice_workbook_is_read()
    {
        var file = Samples.OpenDocument((new(2023, 2, 1), 1.125), (new(2023, 2, 1, 1, 0, 0), -2));
        Assert.Equal([1.125, -2], folder.Files().ReadSeries(folder.Write(file)).Values);
    }

    [Fact]
    public void Hours_may_run_across_with_a_25th_for_the_autumn()
    {
        static string Row(string first, int from, int count) => $"{first};{string.Join(';', Enumerable.Range(from, count))}\n";
        var series = folder.Read(
            "Moc [kW]\n" + Row("Data", 1, 25) + Row("2023-10-28", 0, 24) + Row("2023-10-29", 24, 25) + Row("2023-10-30", 49, 24)
        );
        Assert.Equal(Enumerable.Range(0, 73).Select(i => (double)i), series.Values);
        Assert.Equal(("kW", "2023-10-31 00:00"), (series.Unit.Symbol, series.Show(series.End)));
    }

    [Fact]
    public void Stamps_without_a_year_pass_only_if_they_start_in_January()
    {
        static string Year(int month) =>
            string.Concat(Enumerable.Range(0, 8760).Select(i => $"{new DateTime(2022, month, 1).AddHours(i):dd.MM. HH:mm};7\n"));
        Assert.True(folder.Read(Year(1)).IsTypicalYear);
        Assert.Contains("\"01.07. 00:00\" is not a date", Assert.Throws<InputException>(() => folder.Read(Year(7))).Message);
    }

    [Fact]
    public void Hours_numbered_through_the_year_are_not_its_values() =>
        Assert.Equal(
            7,
            folder
                .Read("Load of 2024\nhour;load\n" + string.Concat(Enumerable.Range(1, 8760).Select(i => $"{i};7\n")) + "Total;61320")
                .Values[^1]
        );

    [Fact]
    public void A_workbook_with_real_dates_reads_as_its_text_would()
    {
        var day = new DateTime(2023, 2, 1);
        var series = folder
            .Files()
            .ReadSeries(folder.Write(Samples.Workbook(["Meter 7"], [], ["Czas", "Moc [kW]"], [day, 1.125], [day.AddHours(1), "2,5"])));
        Assert.Equal([1.125, 2.5], series.Values);
        Assert.Equal("2023-02-01 00:00", series.Show(series.Start));
    }
}
