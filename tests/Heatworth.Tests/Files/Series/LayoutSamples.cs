namespace Heatworth.Tests.Files.Series;

/// <summary>Three rows in each publisher's layout, with the values 1.5, -2 and 3.</summary>
internal static class LayoutSamples
{
    private static readonly string[] Values = ["1.5", "-2", "3"];

    public static IReadOnlyDictionary<string, string> All { get; } =
        new Dictionary<string, string>
        {
            ["epw"] = Epw(minute: 60, "COMMENTS 1,\"Made up; for a test\""),
            ["epw of pvgis"] = Epw(minute: 0, "COMMENTS 2,Irradiance Time Offset (h):-0.75"),
            ["dwd 2010"] =
                "TRY03  Tiefland\nLage: 53°30'N <- B.  10°15'O <- L.  13 Meter über NN\nFormat: (i2,2x,i4)\n\nRG IS MM DD HH N t B D\n***\n"
                + Rows((i, value) => $" 3   1  1  1  {i + 1}  8  {value}  20  30"),
            ["dwd 2015"] =
                "Koordinatensystem : Lambert konform konisch\nRechtswert : 4162500 Meter\nHochwert : 2733500 Meter\n\n   RW   HW MM DD HH "
                + " t  B  D\n*** \n"
                + Rows((i, value) => $"4162500 2733500  1  1  {i + 1}  {value}  20  30"),
            ["ministry"] = Ministry(),
            ["ministry with header"] =
                "12295 Stacja 53.1 23.2\n   N  M  D  H   DBT   RH     HR   WS WD   ITH   IDH   ISH   TSKY\n" + Ministry(),
            ["pvgis typical"] =
                "Latitude (decimal degrees): 52.5\nLongitude (decimal degrees): "
                + "21\nmonth,year\n1,2014\n2,2020\ntime(UTC),T2m,G(h),Gb(n),Gd(h)\n"
                + Rows((i, value) => $"20140101:0{i}00,{value},50,-0.0,30")
                + "\nT2m: 2-m air temperature (degree Celsius)\nPVGIS (c) European Union, 2001-2024\n",
            ["pvgis hourly"] =
                "Latitude (decimal degrees):\t52.5\nLongitude (decimal degrees):\t21\n\nSlope: 0 deg. \ntime,Gb(i),Gd(i),Gr(i),H_sun,T2m\n"
                + Rows((i, value) => $"20200101:0{i}10,20,30,0,0,{value}"),
            ["open-meteo"] =
                "latitude,longitude,elevation,utc_offset_seconds,timezone\n53.5,10,11.0,7200,Europe/Berlin\n\ntime,temperature_2m "
                + "(°C),shortwave_radiation (W/m²)\n"
                + Rows((i, value) => $"2023-01-01T0{i}:00,{value},50")
                + "\ntime,temperature_2m_max (°C)\n2023-01-01,9\n",
            ["entsoe"] =
                "\"MTU (CET/CEST)\",\"Day-ahead Price [Currency/MWh]\",\"Currency\",\"BZN|PL\"\n"
                + Rows((i, value) => $"\"01.02.2023 0{i}:00 - 01.02.2023 0{i + 1}:00\",\"{value}\",\"PLN\""),
            ["entsoe newer"] =
                "\"MTU (UTC)\",\"Area\",\"Sequence\",\"Day-ahead Price (EUR/MWh)\",\"Intraday Period (UTC)\",\"Intraday Price (EUR/MWh)\"\n"
                + Rows(
                    (i, value) =>
                        $"\"01/02/2023 0{i}:00:00 - 01/02/2023 0{i + 1}:00:00\",\"BZN|PL\",\"Without Sequence\",\"{value}\",\"\",\"\""
                ),
            ["smard"] =
                "Datum von;Datum bis;Polen [€/MWh] Originalauflösungen;DE/AT/LU [€/MWh] Originalauflösungen\n"
                + Rows((i, value) => $"01.02.2023 0{i}:00;01.02.2023 0{i + 1}:00;{value.Replace('.', ',')};-"),
            ["smard older"] =
                "Datum;Anfang;Ende;Polen [€/MWh] Originalauflösungen\n"
                + Rows((i, value) => $"01.02.2023;0{i}:00;0{i + 1}:00;{value.Replace('.', ',')}"),
            ["smard english"] =
                "Start date;End date;Poland [€/MWh] Original resolutions\n"
                + Rows((i, value) => $"Feb 1, 2023 {(i == 0 ? 12 : i)}:00 AM;Feb 1, 2023 {i + 1}:00 AM;{value}"),
            ["pse hourly"] = "Data;Godzina;RCE\n" + Rows((i, value) => $"20230201;{i + 1};{value.Replace('.', ',')}"),
            ["pse quarters"] =
                "Doba handlowa;OREB [Jednostka czasu od-do];RCE [zł/MWh];Data publikacji\n"
                + Rows((i, value) => $"\"2023-02-01\";\"00:{i * 15:00} - 00:{i * 15 + 15}\";{value};\"2023-01-31 14:04\""),
            ["pse api"] =
                "dtime,period,rce_pln,dtime_utc,business_date,publication_ts\n"
                + Rows(
                    (i, value) =>
                        $"2023-02-01 00:{i * 15 + 15}:00,00:{i * 15:00} - 00:{i * 15 + 15},{value},2023-01-31 "
                        + $"23:{i * 15 + 15}:00,2023-02-01,2023-01-31 14:04:06.711"
                ),
            ["energinet"] =
                "TimeUTC;TimeDK;PriceArea;DayAheadPriceEUR\n"
                + Rows((i, _) => $"2023-02-01 00:{30 - i * 15:00};2023-02-01 01:{30 - i * 15:00};DK1;{Values[2 - i].Replace('.', ',')}"),
            ["energy-charts"] =
                "Date (GMT+1),Day Ahead Auction (DE-LU)\n,\"Price (EUR/MWh, EUR/tCO2)\"\n"
                + Rows((i, value) => $"2023-02-01T0{i}:00+01:00,{value}"),
            ["epw with a further field"] = Epw(minute: 60, "COMMENTS 1,x").Replace("1.0,100\n", "1.0,100,Dfb\n"),
            ["epw of older pvgis"] = Epw(minute: 0, "COMMENTS 1,x").Replace("Town,-,POL,IWEC,1", "unknown,-,unknown,ECMWF/ERA,unknown"),
            ["tmy3"] =
                "999999,\"TOWN\",XX,1.0,52.500,21.000,100\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),DHI (W/m^2),Dry-bulb (C)\n"
                + Rows((i, value) => $"01/01/1988,0{i + 1}:00,50,30,{value}"),
            ["entsoe unquoted"] =
                "MTU (UTC),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Period (UTC),Intraday Price (EUR/MWh)\n"
                + Rows((i, value) => $"01/02/2023 0{i}:00:00 - 01/02/2023 0{i + 1}:00:00,BZN|PL,Without sequence,{value},,"),
            ["home assistant"] = "entity_id,state,last_changed\n" + Rows((i, value) => $"sensor.a,{value},2023-02-01T0{i}:00:00.000Z"),
            ["json records"] =
                "{\"data\": ["
                + Rows((i, value) => $"{{\"start_timestamp\": {1675209600 + (3600 * i)}000, \"price\": {value}, \"unit\": \"Eur/MWh\"}},")
                + "]}",
            ["json of open-meteo"] = """
                {"latitude": 53.5, "longitude": 10, "utc_offset_seconds": 7200, "timezone": "Europe/Berlin",
                 "hourly_units": {"time": "iso8601", "temperature_2m": "°C", "shortwave_radiation": "W/m²"},
                 "hourly": {"time": ["2023-01-01T00:00", "2023-01-01T01:00", "2023-01-01T02:00"],
                  "temperature_2m": [1.5, -2, 3], "shortwave_radiation": [50, 50, 50]}}
                """,
            ["json of pvgis"] =
                "{\"inputs\": {\"location\": {\"latitude\": 52.5, \"longitude\": 21}}, \"outputs\": {\"tmy_hourly\": ["
                + Rows((i, value) => $"{{\"time(UTC)\": \"20140101:0{i}00\", \"T2m\": {value}, \"G(h)\": 50, \"Gd(h)\": 30}},")
                + "]}}",
            ["web page"] =
                "<html><body><table><tr><th>Date<th>Price [EUR/MWh]</tr>"
                + Rows((i, value) => $"<tr><td>2023-02-01&nbsp;0{i}:00</td><td><b>{value.Replace('.', ',')}</b></td></tr>"),
            ["table"] = "Boiler house\n\nDate;Time;Load\n;;kW\n" + Rows((i, value) => $"1 lutego 2023;{i}:00;{value}") + "Razem;;2.5\n",
        };

    private static string Rows(Func<int, string, string> row) => string.Concat(Values.Select((value, i) => row(i, value) + "\n"));

    private static string Epw(int minute, string comment) =>
        $"LOCATION,Town,-,POL,IWEC,1,52.5,21,1.0,100\n{comment}\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n"
        + Rows((i, value) => $"1999,1,1,{i + 1},{minute},?9?9,{value},0,90,99000,0,0,250,50,9999,30");

    private static string Ministry() =>
        Rows(
            (i, value) =>
                $"   {i + 1}  1  1  {i}  {value}  86  4.377  3.0 13  50.0  20.0  30.0  -2.01"
                + string.Concat(Enumerable.Repeat("  0.0", 33))
        );
}
