using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files.Tables;

/// <summary>Settles whether 1,250 is a little over one or over a thousand, by the other numbers of its column.</summary>
internal static class DecimalMarks
{
    private const int FewestWhole = 10;

    /// <summary>The mark that the column's numbers show, with or without units. Unknown if none shows it, or they disagree.</summary>
    public static DecimalMark Infer(IEnumerable<TableRow> rows, int column) =>
        Infer(
            rows.Where(row => !row.IsStoredNumber(column))
                .Select(row => QuantityText.TryRead(row[column], out var reading, out _) ? reading : default)
        );

    public static DecimalMark Infer(IEnumerable<NumberReading> readings) =>
        readings
            .Where(reading => !reading.IsAmbiguous && reading.Mark != DecimalMark.Unknown)
            .Select(reading => reading.Mark)
            .Distinct()
            .ToArray()
            is [var only]
            ? only
            : DecimalMark.Unknown;

    /// <summary>
    /// Settles a long column such as 980, 1.250, 1.012. A format that keeps the last zero of 1.250 as a decimal would also write 980.000,
    /// so the mark groups thousands.
    /// </summary>
    public static DecimalMark OfWholeNumbers(NumberReading[] readings)
    {
        double[] plain =
        [
            .. readings
                .Where(reading => reading.Mark == DecimalMark.Unknown && !double.IsNaN(reading.Value))
                .Select(reading => Math.Abs(reading.Value)),
        ];
        return
            plain.All(value => value < 1000)
            && plain.Where(value => value >= 100).Distinct().Count() >= FewestWhole
            && readings.Select(reading => reading.Mark).Where(mark => mark != DecimalMark.Unknown).Distinct().ToArray() is [var mark]
            && readings.Any(reading => reading.IsAmbiguous && reading.AsThousands % 10 == 0)
            ? Other(mark)
            : DecimalMark.Unknown;
    }

    public static DecimalMark Other(DecimalMark mark) => mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point;

    /// <summary>What to tell a user whose column does not settle it.</summary>
    public static Phrase Ambiguous(string text, NumberReading reading) =>
        new Phrase(
            "{0} is ambiguous: its mark may part thousands or decimals; write {1} for thousands, or {2} for decimals",
            "zapis {0} jest niejednoznaczny: znak może oddzielać tysiące albo część dziesiętną; wpisz {1}, jeśli tysiące, albo {2}, "
                + "jeśli część dziesiętną"
        ).With(
            text,
            Say.Plain(reading.AsThousands),
            reading
                .Value.ToString("F4", System.Globalization.CultureInfo.InvariantCulture)
                .Replace('.', reading.Mark == DecimalMark.Comma ? ',' : '.')
        );
}
