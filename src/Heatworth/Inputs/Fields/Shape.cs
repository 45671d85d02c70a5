using Heatworth.Inputs.Trees;
using Heatworth.Words;

namespace Heatworth.Inputs.Fields;

/// <summary>What a key's value may look like.</summary>
internal abstract class Shape
{
    /// <summary>The forms to choose from: itself, unless it is a choice of shapes.</summary>
    public virtual IReadOnlyList<Shape> Forms => [this];
}

/// <summary>A quantity of one of these kinds.</summary>
internal sealed class NumberShape(params QuantityKind[] kinds) : Shape
{
    public QuantityKind[] QuantityKinds { get; } = kinds;

    /// <summary>It may also be a list by year, from year 1.</summary>
    public bool IsByYear { get; init; }
}

/// <summary>Free text, or with <paramref name="namesFrom"/> one of the names under that top-level key.</summary>
internal sealed class TextShape(string example, string? namesFrom = null) : Shape
{
    public string Example { get; } = example;

    public string? NamesFrom { get; } = namesFrom;

    /// <summary>It may run to several paragraphs.</summary>
    public bool IsLong { get; init; }
}

internal sealed class ChoiceShape(params string[] choices) : Shape
{
    public static readonly ChoiceShape Flag = new("true", "false");

    public string[] Choices { get; } = choices;

    /// <summary>Gives the choice that another name stands for, or null.</summary>
    public Func<string, string?>? Alias { get; init; }
}

internal sealed class ListShape(Shape item) : Shape
{
    public Shape Item { get; } = item;

    /// <summary>What each item is, where they differ: "least", "most". Empty for a list of like things.</summary>
    public Phrase[] Names { get; init; } = [];
}

/// <summary>Keys that are declared.</summary>
internal sealed class GroupShape(params Field[] fields) : Shape
{
    public Field[] Fields { get; } = fields;

    /// <summary>The key that a lone value stands for, where the group is one of several forms.</summary>
    public Field? Main { get; init; }

    /// <summary>The choice that tells which of the other keys apply; see <see cref="Field.Types"/>.</summary>
    public Field? TypeKey { get; init; }

    /// <summary>A group whose type tells which keys it takes. Each type's keys keep their order.</summary>
    public static GroupShape ByType(Field typeKey, IEnumerable<(string Type, Field[] Keys)> types, Field[] common)
    {
        List<Field> typed = [];
        foreach (var (type, keys) in types)
        {
            var next = typed.Count;
            foreach (var key in keys)
            {
                key.Types = [.. key.Types ?? [], type];
                if (!typed.Contains(key))
                {
                    typed.Insert(next, key);
                }

                next = typed.IndexOf(key) + 1;
            }
        }

        return new([typeKey, .. typed, .. common]) { TypeKey = typeKey };
    }

    /// <summary>The type that a group names, in its declared spelling; null if it names none.</summary>
    public string? TypeOf(MapNode map) =>
        TypeKey is { Shape: ChoiceShape types } && map.Find(TypeKey.Key) is Scalar written
            ? Array.Find(types.Choices, type => KeyText.Same(type, written.Text))
            : null;

    public Field? Find(string key)
    {
        foreach (var field in Fields)
        {
            if (KeyText.Same(field.Key, key))
            {
                return field;
            }
        }

        return null;
    }
}

/// <summary>Keys that the user chooses, each with a value of one shape.</summary>
/// <param name="placeholder">What stands for a key in the docs: NAME, YEAR, CARRIER, PATH or CODE.</param>
internal sealed class NamedShape(Shape item, string placeholder = "NAME") : Shape
{
    public Shape Item { get; } = item;

    public string Placeholder { get; } = placeholder;
}

/// <summary>A value for another input, which is read as that input would be.</summary>
internal sealed class BorrowedShape : Shape;

internal sealed class EitherShape(params Shape[] forms) : Shape
{
    public override IReadOnlyList<Shape> Forms { get; } = forms;
}
