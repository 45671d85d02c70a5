using Heatworth.Series;

namespace Heatworth.Tests.Files.Series;

public sealed class SeriesTimeTests : IDisposable
{
    private readonly SeriesFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("2023-02-13 {0}:00")]
    [InlineData("2023-02-13T{0}:00:00.000")]
    [InlineData("2023/2/13 {0}:00")]
    [InlineData("13.02.2023, {0}:00 Uhr")]
    [InlineData("13.2.23 {0}.00")]
    [InlineData("13/02/2023 {0}:00")]
    [InlineData("2/13/2023 {0}:00:00 AM")]
    [InlineData("13-Feb-23 {0}:00")]
    [InlineData("Monday, February 13, 2023 {0}:00")]
    [InlineData("13. Februar 2023 {0}:00")]
    [InlineData("20230213{0}")]
    [InlineData("2023-02-13;{0}:00-23:00")]
    [InlineData("13.02.2023 godz. {0}:00")]
    [InlineData("13.02.2023 - {0}:00")]
    [InlineData("2/13/2023 {0} AM")]
    [InlineData("{0}:00 13.02.2023")]
    [InlineData("2023-02-13 {0}")]
    public void Spellings_of_a_stamp_agree(string form)
    {
        var series = folder.Read(string.Concat(new[] { "05", "06", "07" }.Select(hour => form.Replace("{0}", hour) + ";1\n")));
        Assert.Equal(("2023-02-13 05:00", 60, 3), (series.Show(series.Start), series.StepMinutes, series.Values.Length));
    }

    [Theory]
    [InlineData("time (CET/CEST)", "2023-03-26", "00:00 01:00 03:00 04:00")]
    [InlineData("time (CET/CEST)", "2023-10-29", "01:00 02:00 02:00 03:00 04:00")]
    [InlineData("time (CET/CEST)", "2023-10-29", "02:00 02:30 03:00 02a:30 03a:00 03:30")]
    [InlineData("time (CET/CEST)", "2023-03-26", "01:00 01:30 02:00 03:30 04:00")]
    [InlineData("time (CET)", "2023-03-26", "00:00 01:00 03:00 04:00")]
    [InlineData("time", "2023-03-26", "00:00 01:00 03:00 04:00")]
    [InlineData("time", "2023-03-26", "00:00 01:00 02:00 03:00 04:00")]
    [InlineData("time", "2023-10-29", "01:00 02:00 02:00 03:00 04:00")]
    [InlineData("time", "2023-10-29", "00:00 01:00 01:00 02:00 03:00")]
    public void A_change_of_clocks_loses_and_repeats_nothing_in_either_order(string header, string date, string times)
    {
        string[] rows = [.. times.Split(' ').Select((time, i) => $"{date} {time};{i}\n")];
        foreach (var ordered in new[] { rows, Enumerable.Reverse(rows) })
        {
            var series = folder.Read($"{header};value\n" + string.Concat(ordered));
            Assert.Equal(Enumerable.Range(0, rows.Length).Select(i => (double)i), series.Values);
            Assert.Empty(series.Warnings);
        }
    }

    [Theory]
    [InlineData("20231029", "1 2 2A 3", 4)]
    [InlineData("20231029", "1 2 3 4", 5)]
    [InlineData("20230326", "1 2", 4)]
    [InlineData("20230326", "1 3", 4)]
    public void Numbered_hours_survive_a_change_of_clocks(string date, string first, int next)
    {
        string[] hours = [.. first.Split(' '), .. Enumerable.Range(next, 21).Select(hour => $"{hour}")];
        var series = folder.Read("Data;Godzina;RCE\n" + string.Concat(hours.Select((hour, i) => $"{date};{hour};{i}\n")));
        Assert.Equal(Enumerable.Range(0, hours.Length).Select(i => (double)i), series.Values);
        Assert.EndsWith("00:00", series.Show(series.End));
    }

    [Fact]
    public void A_short_run_of_wrong_offsets_is_mended_and_reported()
    {
        var series = folder.Read(string.Concat(Enumerable.Range(0, 6).Select(i => $"2023-09-29T0{i}:00+0{(i == 3 ? 3 : 2)}:00,{i}\n")));
        Assert.Equal([0, 1, 2, 3, 4, 5], series.Values);
        Assert.Equal(4, Assert.Single(series.Warnings).Place.Line);
    }

    [Theory]
    [InlineData("kW", 8)]
    [InlineData("kWh", 2)]
    public void Where_the_step_shortens_a_power_holds_and_an_energy_is_shared(string unit, double expected)
    {
        var minutes = Enumerable.Range(0, 8).Select(i => i * 60).Concat(Enumerable.Range(0, 12).Select(i => 480 + i * 15));
        var series = folder.Read(
            $"time,load [{unit}]\n" + string.Concat(minutes.Select(minute => $"2025-10-01 {minute / 60}:{minute % 60:00},8\n"))
        );
        Assert.Equal((15, 44, expected, 8.0), (series.StepMinutes, series.Values.Length, series.Values[31], series.Values[32]));
        Assert.Empty(series.Gaps);
    }

    [Theory]
    [InlineData("time", "2023-01-01 24:00", 0)]
    [InlineData("time", "2023-01-02 00:00", 1)]
    [InlineData("interval end", "2023-01-02 00:00", 0)]
    public void Stamps_that_mark_an_hours_end_are_moved_to_its_start(string header, string last, int warnings)
    {
        var series = folder.Read(
            $"{header},load\n" + string.Concat(Enumerable.Range(1, 23).Select(hour => $"2023-01-01 {hour}:00,1\n")) + last + ",1"
        );
        Assert.Equal(("2023-01-01 00:00", warnings), (series.Show(series.Start), series.Warnings.Count));
    }

    [Theory]
    [InlineData(60, false)]
    [InlineData(60, true)]
    [InlineData(59, false)]
    public void A_days_last_row_stays_in_its_day(int minutes, bool isNewestFirst)
    {
        var starts = Enumerable.Range(0, 48).Select(hour => new DateTime(2023, 1, 1).AddHours(hour));
        var rows = starts.Select((start, i) => FormattableString.Invariant($"{start:dd.MM.yyyy};{start.AddMinutes(minutes):HH:mm};{i}\n"));
        var series = folder.Read("Datum;Uhrzeit;Leistung [kW]\n" + string.Concat(isNewestFirst ? rows.Reverse() : rows));
        Assert.Equal("2023-01-01 00:00", series.Show(series.Start));
        Assert.Equal(Enumerable.Range(0, 48).Select(i => (double)i), series.Values);
    }

    [Fact]
    public void A_short_gap_is_bridged_and_a_long_one_is_an_error_with_its_dates()
    {
        var start = new DateTime(2023, 1, 1);
        string Value(int hour) =>
            hour switch
            {
                1 => "n/e",
                2 => "-999",
                >= 48 and < 72 => "",
                _ => $"{hour}",
            };
        var series = folder.Read(
            "time,load [kW]\n" + string.Concat(Enumerable.Range(0, 8760).Select(hour => $"{start.AddHours(hour):s},{Value(hour)}\n"))
        );
        Assert.Equal([0, 1, 2, 3], series.Values[..4].Select(value => Math.Round(value, 9)));
        Assert.Contains("2 h in all, first at 2023-01-01 01:00", Assert.Single(series.Warnings).ToString());
        var error = Assert.Throws<InputException>(() => new YearCalendar(2023, TimeZones.Default).Align(series, []));
        Assert.Contains("from 2023-01-03 00:00 to 2023-01-04 00:00", error.Message);
    }

    [Fact]
    public void A_report_may_give_each_date_once_with_a_sum_under_each_day_and_grouped_thousands()
    {
        static string Row(int i) =>
            FormattableString
                .Invariant($"{(i % 24 == 0 ? $"{i / 24 + 1}.01.2025" : "")};{i % 24 + 1};{800 + 10 * i:N0}\n")
                .Replace(',', '.');
        var series = folder.Read(
            "Data;Godzina;Moc [kW]\n"
                + string.Concat(Enumerable.Range(0, 48).Select(i => Row(i) + (i % 24 == 23 ? "Suma dobowa;;9\n" : "")))
        );
        Assert.Equal("2025-01-01 00:00", series.Show(series.Start));
        Assert.Equal(Enumerable.Range(0, 48).Select(i => 800.0 + 10 * i), series.Values);
    }

    [Fact]
    public void A_sum_under_the_numbered_hours_of_a_year_is_left_out() =>
        Assert.Equal(
            Enumerable.Repeat(2.0, 8760),
            folder.Read("hour;load\n" + string.Concat(Enumerable.Range(1, 8760).Select(hour => $"{hour};2\n")) + ";17520").Values
        );

    [Fact]
    public void A_workbook_parted_at_decimal_commas_is_refused()
    {
        var rows = Enumerable
            .Range(0, 8760)
            .Select(hour =>
                new object[] { FormattableString.Invariant($"{new DateTime(2025, 1, 1).AddHours(hour):dd.MM.yyyy HH:mm};900"), 25 }
            );
        Assert.Contains(
            "at their decimal commas",
            Assert.Throws<InputException>(() => folder.Files().ReadSeries(folder.Write(Samples.Workbook([.. rows])))).Message
        );
    }

    [Fact]
    public void Files_that_together_are_too_long_are_refused_before_any_is_parsed()
    {
        var text = string.Concat(Enumerable.Repeat("no stamp, no value\n", 600_000));
        folder.Write(text, "a.csv");
        folder.Write(text, "b.csv");
        Assert.Contains(
            "b.csv: the series has more than",
            Assert.Throws<InputException>(() => folder.Files().ReadSeries(new(["a.csv", "b.csv"]))).Message
        );
    }

    [Fact]
    public void Monthly_prices_hold_through_their_months()
    {
        var series = folder.Read(string.Concat(Enumerable.Range(1, 12).Select(month => $"2023-{month:00}-01,{month}\n")));
        var calendar = new YearCalendar(2023, TimeZones.Default);
        Assert.Equal(Enumerable.Range(0, 8760).Select(step => (double)calendar.Month(step)), calendar.Align(series, []));
    }

    [Theory]
    [InlineData("t;v\n03/04/2023 00:00;1\n03/04/2023 01:00;2", "a.csv:2:1: 03/04/2023 00:00 is ambiguous")]
    [InlineData("t;v\n01/01/2023;1\n02/01/2023;2\n03/01/2023;2", "a.csv:3:1: 02/01/2023 is ambiguous")]
    [InlineData("t;v\n2023-02-28;1\n2023-02-30;2", "a.csv:3:1: \"2023-02-30\" is not a date")]
    [InlineData("t;v\n2023-01-01;1\n2023-01-02;two", "a.csv:3:2: \"two\" is not a number")]
    [InlineData("t;v\n2023-01-01;1.250\n2023-01-02;980", "a.csv:2:2: 1.250 is ambiguous")]
    [InlineData("t,v\n2023-01-01,1,5\n2023-01-02,2,5", "a.csv:2:3: the row has more cells")]
    [InlineData("t;v\n2023-01-01;1\n2023-01-02;2\n2023-01-02;3", "a.csv:4:2: this row has the same time")]
    [InlineData("t;a;b\n2023-01-01;1;2\n2023-01-02;2;3", "several columns of values")]
    [InlineData("t;v\n2023-01-01 00:00;1\n2023-01-01 01:00;1\n2023-01-01 02:00;1\n2023-01-01 03:07;1", "leave the file's step")]
    [InlineData("1\n2\n3", "is not that of a year")]
    [InlineData("time load\n2023-01-01 00:00  1,5\n2023-01-01 01:00  2,5", "a.csv:2:1: the columns are parted only by spaces")]
    [InlineData("t;v\n2023-01-01;41.5\n2023-01-02;04.sty", "a.csv:3:2: \"04.sty\" is a date, not a number")]
    public void What_could_be_misread_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => folder.Read(text)).Message);
}
