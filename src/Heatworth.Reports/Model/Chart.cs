using Heatworth.Finance;
using Heatworth.Ledgers;
using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <param name="Id">Its name in file names and links.</param>
internal abstract record Chart(string Id, Phrase Title) : Block
{
    /// <summary>It would be an empty frame or a solid rectangle.</summary>
    public abstract bool ShowsNothing { get; }
}

/// <param name="Title">With its unit. The values are in that unit already.</param>
internal sealed record Axis(Phrase Title)
{
    /// <summary>Labels in place of numbers, such as days or months.</summary>
    public IReadOnlyList<Tick>? Ticks { get; init; }

    /// <summary>The ticks are midnights, so a place between them is a time of day.</summary>
    public bool IsInDays { get; init; }
}

internal sealed record Tick(double At, Phrase Label);

internal enum TraceStyle
{
    Line,

    /// <summary>Each value holds until the next.</summary>
    Steps,

    /// <summary>Filled, on top of the stacked traces before it. They share their X.</summary>
    Stacked,

    /// <summary>Bars that touch, centred on their X, as in a histogram.</summary>
    Columns,
}

/// <param name="Colour">A variant's position in the study, so that it has one colour throughout; else any small number.</param>
internal sealed record Trace(Phrase Name, int Colour, double[] X, double[] Y, TraceStyle Style = TraceStyle.Line)
{
    public bool IsOnSecondAxis { get; init; }
}

/// <summary>A point worth naming, such as a crossing or an optimum.</summary>
internal sealed record Marker(double X, double Y, Phrase Label);

/// <summary>Curves over a numeric axis.</summary>
internal sealed record Plot(string Id, Phrase Title, Axis X, Axis Y, IReadOnlyList<Trace> Traces) : Chart(Id, Title)
{
    public override bool ShowsNothing =>
        Traces.Where(trace => !trace.IsOnSecondAxis && trace.Y.Length > 0).All(
            trace => trace.Y.Max() - trace.Y.Min() <= 0.001 * trace.Y.Max(Math.Abs)
        );

    public Axis? SecondY { get; init; }

    public IReadOnlyList<Marker> Markers { get; init; } = [];
}

/// <param name="Values">One for each category; NaN where there is none.</param>
internal sealed record BarSeries(Phrase Name, int Colour, double[] Values);

/// <summary>Bars by category. They lie on their side, so that long names can be read, unless they are upright.</summary>
internal sealed record Bars(string Id, Phrase Title, Axis Value, IReadOnlyList<Phrase> Categories, IReadOnlyList<BarSeries> Series)
    : Chart(Id, Title)
{
    public override bool ShowsNothing => !Series.SelectMany(series => series.Values).Any(value => Math.Abs(value - Baseline) > 0);

    /// <summary>The series share a bar: positive values stack one way from the baseline, and negative ones the other.</summary>
    public bool IsStacked { get; init; }

    public bool IsUpright { get; init; }

    /// <summary>Where the bars start, as in a tornado. The values are still absolute.</summary>
    public double Baseline { get; init; }

    /// <summary>For one series whose categories are variants: each bar's colour.</summary>
    public IReadOnlyList<int>? CategoryColours { get; init; }
}

/// <summary>Points, of which those on a front are joined and named. The terminal has no drawing of it.</summary>
/// <param name="Front">In their order along it.</param>
internal sealed record Scatter(string Id, Phrase Title, Axis X, Axis Y, IReadOnlyList<Marker> Front, IReadOnlyList<Marker> Others)
    : Chart(Id, Title)
{
    public override bool ShowsNothing => Front.Count + Others.Count < 2;

    public required Phrase FrontName { get; init; }

    public required Phrase OthersName { get; init; }

    public int Colour { get; init; }

    public IReadOnlyList<Marker> Markers { get; init; } = [];
}

/// <summary>A year as days by hours. The terminal has no drawing of it.</summary>
/// <param name="Loads">Each step's share of a capacity, for whole days.</param>
internal sealed record Carpet(string Id, Phrase Title, Axis Days, int StepsInDay, double[] Loads) : Chart(Id, Title)
{
    public override bool ShowsNothing => Loads.All(load => load == Loads[0]);
}

/// <param name="Stage">Flows run from lower stages to higher ones.</param>
internal sealed record FlowNode(Phrase Name, int Stage);

internal sealed record Flow(FlowNode From, FlowNode To, double Amount);

/// <summary>What feeds what, as ribbons whose widths are the amounts.</summary>
internal sealed record FlowDiagram(string Id, Phrase Title, IReadOnlyList<Flow> Flows) : Chart(Id, Title)
{
    public override bool ShowsNothing => Flows.Count < 2;

    /// <summary>For a format that cannot draw it.</summary>
    public Table AsTable() =>
        new(
            [new Phrase("From", "Skąd"), new Phrase("To", "Dokąd"), new Phrase("Amount", "Ilość")],
            [
                .. Flows.Select(
                    flow => (IReadOnlyList<TableCell>)[flow.From.Name, flow.To.Name, TableCell.Number(Say.Number(flow.Amount, 3))]
                ),
            ]
        )
        {
            Caption = Title,
        };
}
