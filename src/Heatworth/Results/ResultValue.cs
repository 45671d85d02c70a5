using Heatworth.Formulas;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>A part of a result. The same tree gives the JSON, the library's figures and what explain starts from.</summary>
internal abstract class ResultValue
{
    public static implicit operator ResultValue(Cell cell) => new ResultFigure(cell);

    public static implicit operator ResultValue(Row row) =>
        new ResultList(row.Cells.Select((cell, i) => new ResultFigure(cell as Cell ?? new(row.Scope, row.Term, cell, row, row.First + i))));

    public static implicit operator ResultValue(double number) => new ResultNumber(number);

    public static implicit operator ResultValue(double[] numbers) => new ResultList(numbers.Select(number => new ResultNumber(number)));

    public static implicit operator ResultValue(bool flag) => new ResultFlag(flag);

    public static implicit operator ResultValue(string? text) => new ResultText(text is null ? null : Phrase.Verbatim(text));

    public static implicit operator ResultValue(Phrase? text) => new ResultText(text);

    /// <summary>The parts under it, with their keys; a list counts from 0.</summary>
    public virtual IEnumerable<Keyed> Children => [];

    /// <summary>It and all under it, with their paths.</summary>
    public IEnumerable<Keyed> Descendants(string path = "") =>
        Children
            .SelectMany(child => child.Value.Descendants(path.Length == 0 ? child.Key : $"{path}.{child.Key}"))
            .Prepend(new(path, this));

    public ResultValue? Find(string path) =>
        path.Length == 0
            ? this
            : Children
                .Where(child => KeyText.Leads(child.Key, path))
                .Select(child => child.Value.Find(path[Math.Min(path.Length, child.Key.Length + 1)..]))
                .FirstOrDefault(found => found is not null);
}

/// <summary>A class, as the framework's code for pairs that are structs would have to be compiled at each start.</summary>
internal sealed record Keyed(string Key, ResultValue Value);

/// <summary>A figure that can be explained. It is written in its term's unit, or as null if it does not exist.</summary>
internal sealed class ResultFigure(Cell cell) : ResultValue
{
    public Cell Cell { get; } = cell;
}

/// <summary>A plain number, such as a point of a curve. NaN is written as null.</summary>
internal sealed class ResultNumber(double value) : ResultValue
{
    public double Value { get; } = value;
}

internal sealed class ResultFlag(bool value) : ResultValue
{
    public bool Value { get; } = value;
}

internal sealed class ResultText(Phrase? text) : ResultValue
{
    public static readonly ResultText Null = new(null);

    public Phrase? Text { get; } = text;
}

internal sealed class ResultList(IEnumerable<ResultValue> items) : ResultValue
{
    public IReadOnlyList<ResultValue> Items { get; } = [.. items];

    public override IEnumerable<Keyed> Children => Items.Select((item, i) => new Keyed($"{i}", item));

    public static ResultList Of(IEnumerable<Cell> cells) => new(cells.Select(cell => new ResultFigure(cell)));
}

/// <summary>Keys in the order in which they were added. A figure goes in under its term's key.</summary>
internal sealed class ResultMap : ResultValue, IEnumerable<Keyed>
{
    private readonly OrderedDictionary<string, Keyed> values = [];

    public override IEnumerable<Keyed> Children => values.Values;

    public static ResultMap Of<T>(IEnumerable<T> items, Func<T, string> key, Func<T, ResultValue> value)
    {
        var map = new ResultMap();
        foreach (var item in items)
        {
            map.Add(key(item), value(item));
        }

        return map;
    }

    public static ResultMap Of(Problem problem) =>
        new()
        {
            { "kind", problem.Kind.Key },
            { "path", problem.Path },
            { "text", Phrase.Each(problem.In) },
        };

    public void Add(string key, ResultValue value) => values[key] = new(key, value);

    public void Add(Cell cell) => Add(cell.Term.Key, cell);

    public void Add(Row row) => Add(row.Term.Key, row);

    public void Add(IEnumerable<Cell> cells)
    {
        foreach (var cell in cells)
        {
            Add(cell);
        }
    }

    /// <summary>The map under a key, made if it is not there yet.</summary>
    public ResultMap Under(string key) =>
        values.GetValueOrDefault(key)?.Value as ResultMap ?? (ResultMap)(values[key] = new(key, new ResultMap())).Value;

    public IEnumerator<Keyed> GetEnumerator() => Children.GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
