using Heatworth.Words;

namespace Heatworth.Inputs.Fields;

[Flags]
internal enum StudyKinds
{
    Yearly = 1,
    Hourly = 2,
    Tank = 4,
    WithVariants = Yearly | Hourly,
    All = WithVariants | Tank,
}

/// <summary>
/// The one declaration of a study's key. Reading, checking, setting, the schema, the reference and the form all follow it.
/// </summary>
internal sealed class Field(string key, Shape shape, Phrase label, Phrase help)
{
    public string Key { get; } = key;

    public Shape Shape { get; } = shape;

    public Phrase Label { get; } = label;

    public Phrase Help { get; } = help;

    /// <summary>For a message that names it: its key in a study's text, its label in a form.</summary>
    public Phrase Mention => new(Key, Key) { Meaning = this };

    public bool IsRequired { get; init; }

    /// <summary>Its group needs it unless another key stands in, so examples and forms show it.</summary>
    public bool IsUsual { get; init; }

    public bool IsExpected => IsRequired || IsUsual;

    /// <summary>What holds when the key is left out, as it would be written.</summary>
    public string? Default { get; init; }

    /// <summary>The key of another input that holds when this one is left out.</summary>
    public string? DefaultsTo { get; init; }

    /// <summary>Keys beside it that say the same in another way. Only one may be given, and setting one removes the others.</summary>
    public string[] Rivals { get; init; } = [];

    /// <summary>Its list has a set length, so a decimal comma inside it shows in the count.</summary>
    public bool IsCounted { get; init; }

    /// <summary>Its growth is a key beside it, not one under it.</summary>
    public bool HasEscalationBeside { get; init; }

    public StudyKinds Kinds { get; init; } = StudyKinds.All;

    /// <summary>The types that take the key; null for all. <see cref="GroupShape.ByType"/> sets it.</summary>
    public string[]? Types { get; set; }

    public bool AppliesTo(StudyKinds kind, string? type) => (Kinds & kind) != 0 && (type is null || Types is null || Types.Contains(type));
}
