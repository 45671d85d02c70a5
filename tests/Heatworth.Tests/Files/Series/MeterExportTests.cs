using Heatworth.Series;

namespace Heatworth.Tests.Files.Series;

/// <summary>What meters, loggers and their portals export.</summary>
public sealed class MeterExportTests : IDisposable
{
    private static readonly DateTime Start = new(2025, 1, 13);
    private static readonly double[] Used = [.. Enumerable.Range(0, 72).Select(hour => 1.0 + (hour % 5))];

    private readonly SeriesFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_register_gives_its_differences_and_says_so()
    {
        var series = folder.Read(Hours("time;heat [kWh]", Register(hour => 11_000)));
        Assert.Equal(Used, Rounded(series));
        Assert.Equal(("2025-01-13 00:00", "running_total"), (series.Show(series.Start), Assert.Single(series.Warnings).Kind.Key));
    }

    [Theory]
    [InlineData(-11_088)] // Reset to zero at the reading before.
    [InlineData(-5_000)]
    [InlineData(700_000)]
    public void A_reset_or_a_new_meter_costs_at_most_its_own_step(double jump)
    {
        var series = folder.Read(Hours("time;heat [kWh]", Register(hour => 11_000 + (hour > 30 ? jump : 0))));
        Assert.Equal(Used.Where((_, hour) => hour != 30), Rounded(series).Where((_, hour) => hour != 30));
        Assert.InRange(series.Values[30], 0, 5);
        Assert.True(series.Warnings.Count > 1);
    }

    [Fact]
    public void A_reading_of_zero_between_good_ones_is_no_reset()
    {
        var series = folder.Read(Hours("time;heat [kWh]", Register(_ => 11_000).Select((reading, hour) => hour == 30 ? 0 : reading)));
        Assert.Equal(Used.Sum(), series.Values.Sum(), 1e-9);
    }

    [Fact]
    public void The_study_can_overrule_the_guess_either_way()
    {
        var rising = folder.Files().ReadSeries(folder.Write(Hours("t;kWh", Register(_ => 0))) with { IsRunningTotal = false });
        Assert.Equal(Register(_ => 0), rising.Values);

        var few = folder.Files().ReadSeries(folder.Write(Hours("t;kWh", [5, 7, 10]), "b.csv") with { IsRunningTotal = true });
        Assert.Equal([2, 3], Rounded(few));
        Assert.Empty(rising.Warnings.Concat(few.Warnings));
    }

    [Fact]
    public void A_log_of_changes_is_averaged_over_the_time_that_each_state_held()
    {
        var series = folder.Read(
            """
            entity_id,state,last_changed
            sensor.power,4,2025-01-13T00:00:00.000Z
            sensor.power,8,2025-01-13T00:45:00.000Z
            sensor.power,unavailable,2025-01-13T01:30:00.000Z
            sensor.power,2,2025-01-13T01:37:00.000Z
            sensor.power,2,2025-01-13T04:11:00.000Z
            """
        );
        Assert.Equal(60, series.StepMinutes);
        Assert.Equal([5, Math.Round(((8 * 30) + (2 * 23)) / 53.0, 9), 2, 2], Rounded(series)[..4]);
    }

    [Theory]
    [InlineData("Pobrana", 1)]
    [InlineData("Oddana", 2)]
    public void Days_in_rows_by_direction_need_the_direction(string direction, double value)
    {
        static string Day(int day, string way, int value) => $"590;202501{day};{way};{string.Join(';', Enumerable.Repeat(value, 24))}\n";
        var request = folder.Write(
            $"KodPP;DataOdczytu;Kierunek;{string.Join(';', Enumerable.Range(1, 24).Select(hour => $"H{hour:00}"))}\n"
                + string.Concat(Enumerable.Range(13, 2).Select(day => Day(day, "Pobrana", 1) + Day(day, "Oddana", 2)))
        );
        Assert.Contains("where: {Kierunek: ", Assert.Throws<InputException>(() => folder.Files().ReadSeries(request)).Message);

        var series = folder.Files().ReadSeries(request with { Where = new Dictionary<string, string> { ["Kierunek"] = direction } });
        Assert.Equal(Enumerable.Repeat(value, 48), series.Values);
    }

    [Fact]
    public void A_day_to_a_row_may_be_in_quarter_hours()
    {
        var spans = Enumerable.Range(0, 96).Select(i => $"{Start.AddMinutes(15 * i):HH:mm}-{Start.AddMinutes((15 * i) + 15):HH:mm}");
        var series = folder.Read($"Day;{string.Join(';', spans)}\n13.01.2025;{string.Join(';', Used.Concat(Used).Take(96))}");
        Assert.Equal((15, "2025-01-13 00:00"), (series.StepMinutes, series.Show(series.Start)));
        Assert.Equal(Used.Concat(Used).Take(96), series.Values);
    }

    [Theory]
    [InlineData("t;v\n", "\"=\"\"{2:yyyy-MM-dd HH:mm}\"\"\";{1}")]
    [InlineData("t;v\n", "{3:yyyy-MM-ddTHH:mm}+01:00;{1}")]
    [InlineData("t;v\n", "{4:dd.MM.yyyy HH:mm:ss};{1}")]
    [InlineData("t;v\n", "{0:yy-MM-dd HH:mm};{1}")]
    [InlineData("t;v\n", "{0:MM.dd.yyyy HH:mm};{1}")]
    [InlineData(";Hours;v\n", "{0:dd-MM-yyyy};{0:HH} - {3:HH};{1}")]
    [InlineData("time load\n", "{0:yyyy-MM-dd HH:mm}  {1}")]
    [InlineData("t;v\n2025-01-10 00:00;\n2025-01-10 01:00;\n", "{0:yyyy-MM-dd HH:mm};{1}")]
    public void Three_days_of_hours_are_the_same_however_they_are_stamped(string head, string row)
    {
        string Row(double value, int hour)
        {
            var at = Start.AddHours(hour);
            return string.Format(null, row, at, value, at.AddMinutes(59), at.AddHours(1), at.AddSeconds(-hour));
        }

        var series = folder.Read(head + string.Join('\n', Used.Select(Row)));
        Assert.Equal(Used, series.Values);
        Assert.Equal((60, "2025-01-13 00:00"), (series.StepMinutes, series.Show(series.Start)));
    }

    [Fact]
    public void Unix_time_needs_no_header()
    {
        var rows = Used.Select((value, hour) => $"{1_719_792_000 + (3600 * hour)},{value}\n");
        var series = folder.Files().ReadSeries(folder.Write(string.Concat(rows)));
        Assert.Equal(("2024-07-01T00:00:00Z", false), (series.Start.ToString(), series.IsTypicalYear));
    }

    [Theory]
    [InlineData("{0:yyyy-MM}")]
    [InlineData("{0:MM/yyyy}")]
    [InlineData("{0:MM.yyyy}")]
    [InlineData("{0:MMMM yyyy}")]
    public void Months_need_no_day(string form)
    {
        var rows = Enumerable.Range(0, 12).Select(i => $"{string.Format(null, form, new DateTime(2014, i + 1, 1))};{Used[i]}\n");
        var series = folder.Read("Bills of 2014\nmonth;heat [MWh]\n" + string.Concat(rows));
        Assert.Equal(("2014-01-01 00:00", "2015-01-01 00:00"), (series.Show(series.Start), series.Show(series.End)));
        Assert.Equal(Used[..12].Sum(), series.Values.Sum(), 1e-9);
    }

    [Fact]
    public void Twin_headers_are_told_apart_by_their_numbers()
    {
        var rows = Used.Select((value, i) => $"{(i < 3 ? $"{Start.AddDays(i):s};50" : ";")};{Start.AddHours(i):s};{value}\n");
        var request = folder.Write("FROM;VALUE;FROM;VALUE\n" + string.Concat(rows));
        Assert.Equal(Used, folder.Files().ReadSeries(request with { Column = "4" }).Values);
        Assert.Equal([50, 50, 50], folder.Files().ReadSeries(request with { Column = "2" }).Values);
    }

    [Fact]
    public void A_days_total_among_its_hours_is_left_out()
    {
        static string Row(DateTime from, int hours, double value) => $"{from:s};{from.AddHours(hours):s};{value}\n";
        var rows = Used.Select((value, i) => (i % 24 == 0 ? Row(Start.AddHours(i), 24, 70) : "") + Row(Start.AddHours(i), 1, value));
        Assert.Equal(Used, folder.Read("BeginDate;EndDate;Load\n" + string.Concat(rows)).Values);
    }

    private static double[] Register(Func<int, double> origin) => [.. Enumerable.Range(0, 73).Select(i => origin(i) + Used[..i].Sum())];

    private static double[] Rounded(TimeSeries series) => [.. series.Values.Select(value => Math.Round(value, 9))];

    private static string Hours(string header, IEnumerable<double> values) =>
        header + "\n" + string.Concat(values.Select((value, hour) => $"{Start.AddHours(hour):s};{value}\n"));
}
