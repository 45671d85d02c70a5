using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files.Series;

/// <summary>The numbers of one column in some rows of one file, oldest first. NaN stands for a missing one.</summary>
/// <param name="Rows">Indexes of the sheet's rows.</param>
internal sealed record ColumnValues(SeriesSheet Sheet, SheetColumn Column, int[] Rows, double[] Values, Unit? Unit)
{
    private const int SampledRows = 200;

    /// <summary>By row, where any names one of its own.</summary>
    public string?[]? Currencies { get; init; }

    /// <summary>What was assumed in reading its numbers.</summary>
    public Problem? Doubt { get; init; }

    public static ColumnValues Read(SeriesSheet sheet, SheetColumn column, int[] rows)
    {
        rows = sheet.Stamps[rows[0]].Minute > sheet.Stamps[rows[^1]].Minute ? [.. Enumerable.Reverse(rows)] : rows;
        var (readings, units) = (new NumberReading[rows.Length], new RowUnits(sheet, column, rows.Length));
        for (var i = 0; i < rows.Length; i++)
        {
            var cell = sheet.Rows[rows[i]][column.Index];
            if (!NumberText.TryRead(cell, out readings[i]))
            {
                readings[i] = Unusual(cell.ToString(), units, i, sheet.At(rows[i], column.Index));
            }

            units.ReadColumn(i, rows[i]);
        }

        var mark = DecimalMarks.Infer(readings.Where((_, i) => !sheet.Rows[rows[i]].IsStoredNumber(column.Index)));
        var isGuess = mark == DecimalMark.Unknown && sheet.Mark == DecimalMark.Unknown && (sheet.Separator == ';' || sheet.IsPage);
        mark = mark == DecimalMark.Unknown ? Implied(sheet, readings) : mark;
        var values = new double[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            var value = readings[i].Given(mark);
            if ((readings[i].IsAmbiguous && mark == DecimalMark.Unknown) || Math.Abs(value) > Limits.Magnitude)
            {
                var text = sheet.Rows[rows[i]][column.Index].ToString();
                throw new InputException(
                    ProblemKind.InvalidValue,
                    sheet.At(rows[i], column.Index),
                    readings[i].IsAmbiguous ? DecimalMarks.Ambiguous(text, readings[i]) : NotANumber(text)
                );
            }

            values[i] = value >= column.MissingFrom ? double.NaN : value;
        }

        MissingValues.RemoveFillers(values);
        var read = new ColumnValues(sheet, column, rows, values, units.Unit) { Currencies = units.Currencies };
        return
            isGuess
            && Array.FindIndex(readings, reading => reading.IsAmbiguous && reading.Mark == mark) is >= 0 and var first
            && OfAllColumns(sheet) != mark
            ? read with
            {
                Doubt = new(ProblemKind.AmbiguousNumber, read.At(first), TakenAsDecimal(sheet.Rows[rows[first]][column.Index].ToString())),
            }
            : read;
    }

    public string? CurrencyOf(int index, Unit? unit) => Currencies?[index] ?? (Unit ?? unit)?.Currency;

    public Place At(int index) => Sheet.At(Rows[index], Column.Index);

    /// <summary>The mark of a column in which every number with a mark has three digits after it.</summary>
    private static DecimalMark Implied(SeriesSheet sheet, NumberReading[] readings)
    {
        if (sheet.Mark != DecimalMark.Unknown || !readings.Any(reading => reading.IsAmbiguous))
        {
            return sheet.Mark;
        }

        if (DecimalMarks.OfWholeNumbers(readings) is var shown and not DecimalMark.Unknown)
        {
            return shown;
        }

        // Commas part columns only where the point is decimal. Semicolons are less sure: 1,250 beside 980 stays in doubt.
        if (sheet.Separator == ',' && readings.All(reading => reading.Mark != DecimalMark.Comma))
        {
            return DecimalMark.Point;
        }

        if (
            (sheet.Separator == ';' || sheet.IsPage)
            && readings.All(each => each.Mark == DecimalMark.Comma || each.Value is 0 or double.NaN)
        )
        {
            return DecimalMark.Comma;
        }

        return OfAllColumns(sheet);
    }

    private static Phrase TakenAsDecimal(string text) =>
        new Phrase(
            "no number shows whether the comma in {0} marks decimals or thousands, and decimals were taken; if wrong, remove the commas",
            "żadna liczba nie wskazuje, czy przecinek w {0} oddziela część dziesiętną, czy tysiące; przyjęto to pierwsze, "
                + "a jeśli błędnie, usuń przecinki"
        ).With(Spelling.Quote(text));

    private static DecimalMark OfAllColumns(SeriesSheet sheet)
    {
        return DecimalMarks.Infer(
            sheet
                .Rows.Take(SampledRows)
                .SelectMany(row =>
                    sheet.Columns.Select(column =>
                        !row.IsStoredNumber(column.Index) && NumberText.TryRead(row[column.Index], out var reading) ? reading : default
                    )
                )
        );
    }

    private static NumberReading Unusual(string text, RowUnits units, int index, Place place)
    {
        if (MissingValues.IsText(text))
        {
            return new(double.NaN, DecimalMark.Unknown, false);
        }

        if (!QuantityText.TryRead(text, out var reading, out var symbol) || Unit.Parse(symbol) is not { } written)
        {
            throw new InputException(ProblemKind.InvalidValue, place, StampText.IsDate(text) ? TurnedToDate(text) : NotANumber(text));
        }

        units.Note(index, written, text, place);
        return reading;
    }

    private static Phrase TurnedToDate(string text) =>
        new Phrase(
            "\"{0}\" is a date, not a number, as Excel makes of 4.1 where the decimal mark is a comma; use the file as it was downloaded, "
                + "or write the number",
            "„{0}” to data, a nie liczba, bo Excel zamienia zapis taki jak 4.1 na datę; użyj pliku w takiej postaci, w jakiej go pobrano, "
                + "albo wpisz liczbę"
        ).With(Spelling.Quote(text));

    private static Phrase NotANumber(string text) =>
        new Phrase(
            "\"{0}\" is not a number that a series can hold; write a number, or leave the cell empty for a missing value",
            "„{0}” nie jest liczbą, jaką może zawierać szereg; wpisz liczbę albo zostaw pustą komórkę, jeśli wartości brakuje"
        ).With(Spelling.Quote(text));
}
