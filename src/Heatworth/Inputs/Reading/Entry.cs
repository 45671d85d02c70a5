using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>
/// A key of a study, read by its declaration. Asking for a key that is absent or in error never fails:
/// it gives the default or a stand-in, so that binding goes on and finds the other errors.
/// </summary>
internal sealed class Entry(StudyReading reading, Field declared, string name, string path, Place place, Node? node)
{
    private List<Entry>? absent;

    public StudyReading Reading => reading;

    public Field Field => declared;

    /// <summary>Its key, or the name that the user gave it.</summary>
    public string Name => name;

    public string Path => path;

    public Place Place => place;

    public Node? Node => node;

    public bool IsGiven => node is not null;

    /// <summary>An error has been told of it, so no second one should be.</summary>
    public bool IsBroken { get; set; }

    /// <summary>The study gives it itself, and does not leave it to the library.</summary>
    public bool IsOwn => node is { Provenance: null };

    public bool IsSound => IsGiven && !IsBroken;

    /// <summary>Made by setting a path, not written in the file.</summary>
    public bool IsAdded { get; set; }

    public bool WasUsed { get; set; }

    /// <summary>Which of the key's forms it is written in.</summary>
    public Shape? Form { get; set; }

    public Quantity? Number { get; set; }

    /// <summary>A text, or a choice in its declared spelling.</summary>
    public string Text { get; set; } = "";

    /// <summary>A list's items, or the keys given under it.</summary>
    public IReadOnlyList<Entry> Items { get; set; } = [];

    /// <summary>The number in working units and the study's currency.</summary>
    public Formula Amount => Number?.Value ?? Formula.One;

    public Formula? Optional => Number?.Value;

    public int Whole => (int)Amount.Value;

    public bool Flag => Text == "true";

    /// <summary>Itself, or its items if it is a list.</summary>
    public IReadOnlyList<Entry> Each => node is ListNode && Items.Count > 0 ? Items : [this];

    public ByYear ByYear => new([.. Each.Select(item => item.Amount)]);

    public ByYear? OptionalByYear => IsGiven ? ByYear : null;

    public Entry this[Field field]
    {
        get
        {
            var entry = Find(Items, field) ?? Find(absent, field);
            if (entry is null)
            {
                entry = new(reading, field, field.Key, PathOf(field.Key), place, null) { IsBroken = IsBroken && Items.Count == 0 };
                if (field.Default is not null)
                {
                    EntryReader.ReadDefault(entry);
                    (absent ??= []).Add(entry);
                }
            }

            entry.WasUsed = true;
            return entry;
        }
    }

    /// <summary>The key that tells its type, in a group that has one.</summary>
    public Entry Type => Form is GroupShape { TypeKey: { } key } ? this[key] : this;

    public bool Is(QuantityKind kind) => Number?.QuantityKind == kind;

    public string PathOf(string key) => path.Length == 0 ? key : $"{path}.{key}";

    /// <summary>The main key of a group, or itself where it is written short.</summary>
    public Entry Main(Field field) => Form is GroupShape ? this[field] : this;

    /// <summary>A key that this study needs, though others do not.</summary>
    public Entry Need(Field field, Phrase? why = null)
    {
        var entry = this[field];
        if (!entry.IsGiven && !entry.IsBroken)
        {
            (absent ??= []).Add(entry);
            var text = why is null
                ? new Phrase("is missing; add {1}", "nie podano; dodaj {1}")
                : new Phrase("is missing, and {0}; add {1}", "nie podano, a {0}; dodaj {1}");
            entry.Refuse(text.With(why ?? Phrase.Empty, reading.Example(field)), ProblemKind.MissingKey);
        }

        return entry;
    }

    public void Refuse(Phrase text, ProblemKind? kind = null)
    {
        if (!IsBroken)
        {
            IsBroken = true;
            reading.Refuse(place, path, WithProvenance(text), kind);
        }
    }

    public void Warn(Phrase text, ProblemKind? kind = null) => reading.Warn(place, path, WithProvenance(text), kind);

    /// <summary>Refuses the entry if the margin is below zero.</summary>
    public void Require(Formula margin, Func<Phrase> text)
    {
        reading.Requirements.Add(new(margin));
        if (margin.Peek < 0)
        {
            Refuse(text());
        }
    }

    /// <summary>Warns if the margin is below zero.</summary>
    public void Caution(Formula margin, Func<Phrase> text, ProblemKind? kind = null)
    {
        reading.Requirements.Add(new(margin, IsCaution: true));
        if (margin.Peek < 0)
        {
            Warn(text(), kind);
        }
    }

    /// <summary>Whether it, and all under it, was read without an error.</summary>
    public bool IsWhollySound() => !IsBroken && Items.All(item => item.IsWhollySound());

    private Phrase WithProvenance(Phrase text) =>
        node?.Provenance is { } from
            ? text + new Phrase(" (it comes from the entry {0})", " (pochodzi z pozycji {0})").With(from.Entry)
            : text;

    private static Entry? Find(IReadOnlyList<Entry>? entries, Field field)
    {
        for (var i = 0; i < entries?.Count; i++)
        {
            if (entries[i].Field == field)
            {
                return entries[i];
            }
        }

        return null;
    }
}
