using System.Text;
using Heatworth.Files;
using Heatworth.Files.Series;
using Heatworth.Files.Series.Layouts;
using Heatworth.Files.Text;
using Heatworth.Series;
using Heatworth.Tests.Files.Series;

namespace Heatworth.Tests.Files;

/// <summary>Damaged files give a result or an input error, and nothing else. HEATWORTH_MUTATIONS sets how many each test tries.</summary>
public class FileMutationTests
{
    private static readonly int Count = int.TryParse(Environment.GetEnvironmentVariable("HEATWORTH_MUTATIONS"), out var count)
        ? count
        : 300;

    private static readonly string[] Pieces =
    [
        "\"",
        ",",
        ";",
        "\t",
        "\n",
        "\r",
        " ",
        "-",
        ":",
        ".",
        "/",
        "(",
        "0",
        "9",
        "24",
        "1e308",
        "-9999",
        "NaN",
        "9999",
        "2200",
        "1900",
        "Z",
        "+14:00",
        "ł",
        "٣",
        "{0}",
        "\ufeff",
        "sep=;\n",
        "Total",
        "29.02.2024",
        "2023-10-29 02:00",
        "Price",
    ];

    [Fact]
    public void Series_and_weather() => Try([.. LayoutSamples.All.Values.Select(Encoding.UTF8.GetBytes), .. Tables()], (bytes, seed) =>
        {
            using var table = Samples.Table(bytes);
            var (sheet, request) = (SheetReader.Read(table), new SeriesRequest(["a"]));
            var series = seed % 3 == 0 ? WeatherReading.Of([sheet], request).Temperature : SeriesReading.Of([sheet], request).Series;
            Assert.DoesNotContain(series.Values, double.IsInfinity);
            if (seed % 10 == 0)
            {
                Assert.DoesNotContain(YearCalendar.Choose(null, null, [series], []).Align(series, []), double.IsNaN);
            }
        });

    [Fact]
    public void Cash_flows() =>
        Try(
            [
                "Title\nRok;Kwota\n0;-1 200,50 zł\n1;700\n2;(800)\nRazem;5"u8.ToArray(),
                "year,0,1,2\nflow,-5,3,4"u8.ToArray(),
                "-100\n60,5\n60"u8.ToArray(),
                Samples.Workbook(["Year", "Flow"], [0, -5.5], [1, "7"]),
            ],
            (bytes, _) =>
            {
                using var table = Samples.Table(bytes);
                Assert.All(CashFlowFile.Read(table), flow => Assert.True(double.IsFinite(flow)));
            }
        );

    [Fact]
    public void Texts() =>
        Try(
            [
                .. new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePages.Central }.Select(encoding =>
                    encoding.GetBytes("cena: 2 zł\r\nżółć")
                ),
            ],
            (bytes, _) => Assert.DoesNotContain('\r', TextFile.Decode(bytes, "a"))
        );

    private static byte[][] Tables() =>
        [
            "t;v\n2023-10-29 01:00;1\n2023-10-29 02:00;2\n2023-10-29 02:00;3\n2023-10-29 03:00;4\n2023-10-29 06:00;5"u8.ToArray(),
            "year,month,day,hour,temp\n2024,2,28,23,1\n2024,2,28,24,2\n2024,2,29,1,3"u8.ToArray(),
            Encoding.UTF8.GetBytes(
                $"day;{string.Join(';', Enumerable.Range(1, 25))}\n2023-10-29;{string.Join(';', Enumerable.Range(1, 25))}"
            ),
            "time,v\n1675209600,1\n1675213200,2\n"u8.ToArray(),
            "2023-01-01,1\n2023-05-01,2\n2023-09-01,3\n2024-01-01,4"u8.ToArray(),
            Encoding.UTF8.GetBytes("t;kWh\n" + string.Concat(Enumerable.Range(0, 20).Select(i => $"2023-01-01 {i}:00;{i * i % 300}\n"))),
            "entity_id,state,last_changed\na,1,2023-01-01T00:07:00Z\na,unknown,2023-01-01T01:00:09Z\na,3,2023-01-01T03:41:00Z"u8.ToArray(),
            "t;p [Currency/MWh];Currency\n2019-01-01;200;PLN\n2019-01-02;50;EUR\n2019-01-03;60;EUR"u8.ToArray(),
            "t;a;t;b\n2023-01-01;x;2023-01-01 00:00;1\n;;2023-01-01 01:00;2"u8.ToArray(),
            "m;v\n2014-01;3\n2014-02;2\n2014-03;1\n2014-04;2"u8.ToArray(),
            "time load\n2023-01-01 00:00  1,5\n2023-01-01 01:00  2,5"u8.ToArray(),
            Samples.OpenDocument((new(2023, 1, 1), 1), (new(2023, 1, 2), 2)),
            Samples.Workbook(["t", "v"], [new DateTime(2023, 1, 1), 1], [new DateTime(2023, 1, 2), 2]),
        ];

    private static void Try(byte[][] samples, Action<byte[], int> read)
    {
        var accepted = 0;
        for (var seed = 0; seed < Count; seed++)
        {
            var random = new Random(seed);
            var bytes = Mutated(samples[random.Next(samples.Length)], random);
            var error = Record.Exception(() => read(bytes, seed));
            if (error is not (null or InputException))
            {
                Assert.Fail($"Seed {seed}: {error}\n{Encoding.UTF8.GetString(bytes)}");
            }

            accepted += error is null ? 1 : 0;
        }

        // Damage that is always refused at the door would try nothing.
        Assert.True(accepted > Count / 20, $"Only {accepted} of {Count} were read.");
    }

    private static byte[] Mutated(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
        {
            var from = random.Next(bytes.Length);
            var to = Math.Min(bytes.Length, from + random.Next(1, random.Next(2) == 0 ? 4 : 60));
            bytes = random.Next(6) switch
            {
                0 => [.. bytes[..from], .. bytes[to..]],
                1 => [.. bytes[..to], .. bytes[from..]],
                2 => [.. bytes[..from], (byte)random.Next(256), .. bytes[(from + 1)..]],
                3 => [.. bytes[..from], (byte)('0' + random.Next(10)), .. bytes[(from + 1)..]],
                4 => bytes[..to],
                _ =>
                [
                    .. bytes[..from],
                    .. Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]),
                    .. bytes[(random.Next(2) == 0 ? from : to)..],
                ],
            };
        }

        return bytes;
    }
}
