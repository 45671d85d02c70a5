using Heatworth.Files.Series.Stamps;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Words;
using NodaTime;

namespace Heatworth.Files.Series.Time;

/// <summary>A value at its minute: in UTC, or without a zone in standard time.</summary>
/// <param name="Index">Its place in <paramref name="Part"/>.</param>
/// <param name="IsSkipped">True where its stamp is in the hour that the spring's change skips.</param>
internal readonly record struct Point(long Minute, ColumnValues Part, int Index, bool IsSkipped)
{
    /// <summary>NaN only in a log, from where its sensor was out.</summary>
    public double Value { get; init; } = Part.Values[Index];

    public Place Place => Part.At(Index);
}

/// <summary>The values of one or several files in the order of time, one to an instant.</summary>
internal sealed record Timeline(Point[] Points, DateTimeZone? Zone)
{
    /// <inheritdoc cref="TimeSeries.SummerClock"/>
    public DateTimeZone? SummerClock { get; init; }

    /// <summary>Its points were made, as the starts of even steps, whatever the file's stamps mark.</summary>
    public bool IsResampled { get; init; }

    public static Timeline Of(IReadOnlyList<ColumnValues> parts, SeriesRequest request, ICollection<Problem> warnings)
    {
        static IEnumerable<Stamp> Stamps(ColumnValues part) => part.Rows.Select(row => part.Sheet.Stamps[row]);
        static bool HasOffsets(ColumnValues part) => Stamps(part).All(stamp => stamp.Offset is not null);
        static DateTimeZone? Told(ColumnValues part) => part.Column.IsInUtc ? DateTimeZone.Utc : part.Sheet.Zone;
        static bool IsZoned(ColumnValues part) => Told(part) is not null || HasOffsets(part);

        if (
            parts.FirstOrDefault(part =>
                IsZoned(part) != IsZoned(parts[0]) || (!IsZoned(part) && Stamps(part).Any(stamp => stamp.Offset is not null))
            ) is
            { } odd
        )
        {
            throw new InputException(
                ProblemKind.InvalidStamp,
                odd.At(0),
                new(
                    "some stamps of the series have a time zone and some have none; write them all in one way",
                    "część dat w szeregu ma strefę czasową, a część nie; zapisz wszystkie w ten sam sposób"
                )
            );
        }

        // A fixed offset in a header may hide summer time, just as no zone may.
        bool MayChange(ColumnValues part) =>
            !HasOffsets(part)
            && !part.Sheet.IsTypicalYear
            && (Told(part) is not { } zone || (zone.MinOffset == zone.MaxOffset && zone.MinOffset != Offset.Zero));
        var shown = ClockChanges.Shown(
            parts
                .Where(MayChange)
                .SelectMany(part => Stamps(part).Where((_, i) => !double.IsNaN(part.Values[i])).Select(stamp => stamp.Minute))
        );
        var points = new List<Point>();
        foreach (var part in parts)
        {
            long[] readings = [.. Stamps(part).Select(stamp => stamp.Minute)];
            var (zone, isSkipped) = (Told(part), new bool[readings.Length]);
            var clock =
                shown is not null && MayChange(part) ? shown : new ClockChanges(zone ?? DateTimeZone.Utc, readings.Min(), readings.Max());
            var minutes = HasOffsets(part) ? Offsets.Utc(part, warnings) : clock.Utc(readings, isSkipped);
            var toStandard = clock == shown ? clock.StandardOffset - (zone?.MinOffset.Seconds ?? 0) / 60 : 0;
            points.AddRange(
                minutes
                    .Select((minute, i) => new Point(minute + toStandard, part, i, isSkipped[i]))
                    .Where(point => !double.IsNaN(point.Value) || part.Sheet.IsLog)
            );
        }

        return points.Exists(point => !double.IsNaN(point.Value))
            ? new(
                Distinct(points, request, warnings),
                Told(parts[0]) ?? (IsZoned(parts[0]) ? Offsets.Zone(parts.SelectMany(Stamps)) : null)
            )
            {
                SummerClock = shown?.Zone,
            }
            : throw ColumnChoice.Error(
                parts[0].Sheet,
                request,
                new Phrase(
                    "the column \"{0}\" has no values; pick another column, or download other dates",
                    "kolumna „{0}” nie ma wartości; wybierz inną kolumnę albo pobierz inne daty"
                ).With(Spelling.Quote(parts[0].Column.Name))
            );
    }

    private static Point[] Distinct(List<Point> points, SeriesRequest request, ICollection<Problem> warnings)
    {
        var kept = new List<Point>(points.Count);
        Point? dropped = null;
        foreach (var point in points.OrderBy(point => point.Minute * 2 + (point.IsSkipped ? 1 : 0)))
        {
            if (kept.Count == 0 || kept[^1].Minute != point.Minute)
            {
                kept.Add(point);
            }
            else if (point.Part.Sheet.IsLog)
            {
                kept[^1] = point;
            }
            else if (point.Value != kept[^1].Value && !point.IsSkipped)
            {
                throw Clash(kept[^1], point, request);
            }
            else if (ReferenceEquals(point.Part, kept[^1].Part))
            {
                // Downloads may overlap, so only a repeat within one file is worth a word.
                dropped ??= point;
            }
        }

        if (dropped is { } first)
        {
            warnings.Add(
                new(
                    ProblemKind.RowsLeftOut,
                    first.Place,
                    new(
                        "this row repeats another, or its hour was skipped by the change of clocks; "
                            + "such rows were left out, and can be removed",
                        "ten wiersz powtarza inny albo jego godzinę pominęła zmiana czasu; takie wiersze opuszczono i można je usunąć"
                    )
                )
            );
        }

        return [.. kept];
    }

    private static InputException Clash(Point one, Point other, SeriesRequest request)
    {
        var sheet = other.Part.Sheet;
        string Cell(Point point, int column) => sheet.Rows[point.Part.Rows[point.Index]][column].ToString();
        var key = !ReferenceEquals(one.Part, other.Part)
            ? null
            : sheet
                .Columns.Where(column =>
                    column != other.Part.Column
                    && Cell(one, column.Index) != Cell(other, column.Index)
                    && StampText.Read(Cell(one, column.Index)) is null
                )
                .MinBy(column => ColumnChoice.Choices(sheet, column, other.Part.Rows).Count());
        if (key is null)
        {
            return new(
                ProblemKind.InvalidStamp,
                other.Place,
                new Phrase(
                    "this row has the same time as {0}, but another value; remove one of them, or mend its stamp",
                    "ten wiersz ma ten sam czas co {0}, ale inną wartość; usuń jeden z nich albo popraw jego datę"
                ).With(one.Place.ToString())
            );
        }

        var what = new Phrase(
            "lines {0} and {1} have the same time",
            "wiersze {0} i {1} mają ten sam czas"
        ).With(one.Place.Line, other.Place.Line);
        return ColumnChoice.Mixed(sheet, request, what, key, [.. ColumnChoice.Choices(sheet, key, other.Part.Rows)]);
    }
}
