using System.Globalization;

namespace Heatworth.Words;

/// <summary>
/// A text in both languages. It cannot be made with one alone, so no translation goes missing. It remembers what its parts stand for,
/// so no code need ever search or parse the finished text. Two phrases are equal if they read the same.
/// </summary>
internal sealed record Phrase(string English, string Polish)
{
    public static readonly Phrase Empty = Verbatim("");

    private static readonly Phrase Pair = Verbatim("{0}{1}");

    /// <summary>What it stands for, such as a key, a number or a paper; null for mere words.</summary>
    public object? Meaning { get; init; }

    /// <summary>The template and the parts that it was filled with. They are kept only if some part has a meaning.</summary>
    private (Phrase Template, object[] Parts)? Origin { get; init; }

    private bool IsPlain => Meaning is null && Origin is null;

    public string In(Language language) => language == Language.Polish ? Polish : English;

    /// <summary>A user's own text, a name or a symbol: the same in every language.</summary>
    public static Phrase Verbatim(string text) => new(text, text);

    public static Phrase Each(Func<Language, string> write) => new(write(Language.English), write(Language.Polish));

    /// <summary>A text that names a study's keys or choices between `backticks`. A form shows their labels in their place.</summary>
    public static Phrase WithKeys(string english, string polish)
    {
        var keys = new List<object>();
        string Slot(string key)
        {
            keys.Add(KeyName.Mention(key));
            return $"{{{Say.Plain(keys.Count - 1)}}}";
        }

        string Template(string text) => string.Concat(text.Split('`').Select((run, i) => i % 2 == 0 ? Escaped(run) : Slot(run)));
        return new Phrase(Template(english), Template(polish)).With([.. keys]);
    }

    public static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        Phrase[] all = [.. phrases];
        return Array.TrueForAll(all, phrase => phrase.IsPlain)
            ? Each(language => string.Join(separator, all.Select(phrase => phrase.In(language))))
            : all.Aggregate((joined, next) => joined + separator + next);
    }

    /// <summary>"a, b or c".</summary>
    public static Phrase OneOf(IEnumerable<string> items) => OneOf(items.Select(Verbatim));

    public static Phrase OneOf(IEnumerable<Phrase> items) => Listed([.. items], new(" or ", " lub "));

    /// <summary>"a, b and c".</summary>
    public static Phrase AllOf(IEnumerable<string> items) => AllOf(items.Select(Verbatim));

    public static Phrase AllOf(IEnumerable<Phrase> items) => Listed([.. items], new(" and ", " i "));

    /// <summary>Fills {0}, {1}… in each language. A part that is a phrase goes in in that language.</summary>
    public Phrase With(params object[] parts)
    {
        string Filled(Language language) =>
            string.Format(CultureInfo.InvariantCulture, In(language), [.. parts.Select(part => (part as Phrase)?.In(language) ?? part)]);
        var isPlain = IsPlain && !Array.Exists(parts, part => part is Phrase { IsPlain: false });
        return new(Filled(Language.English), Filled(Language.Polish)) { Origin = isPlain ? null : (this, parts) };
    }

    /// <summary>All that it and its parts stand for, of one type.</summary>
    public IEnumerable<T> Meanings<T>()
    {
        var inner = Origin is var (template, parts) ? parts.OfType<Phrase>().Prepend(template) : [];
        var meanings = inner.SelectMany(part => part.Meanings<T>());
        return Meaning is T own ? meanings.Prepend(own) : meanings;
    }

    /// <summary>The same sentence with other words for some of its parts.</summary>
    /// <param name="words">Gets what a part stands for; null leaves that part as it is.</param>
    public Phrase Reworded(Func<object, Phrase?> words)
    {
        if (Meaning is not null && words(Meaning) is { } other)
        {
            return other;
        }

        if (Origin is not var (template, parts))
        {
            return this;
        }

        var reworded = template.Reworded(words).With([.. parts.Select(part => (part as Phrase)?.Reworded(words) ?? part)]);
        return reworded with { Meaning = Meaning };
    }

    public static Phrase operator +(Phrase left, Phrase right) =>
        new(left.English + right.English, left.Polish + right.Polish)
        {
            Origin = left.IsPlain && right.IsPlain ? null : (Pair, [left, right]),
        };

    public static Phrase operator +(Phrase left, string right) => left + Verbatim(right);

    public bool Equals(Phrase? other) => other is not null && English == other.English && Polish == other.Polish;

    public override int GetHashCode() => HashCode.Combine(English, Polish);

    public override string ToString() => English;

    private static string Escaped(string text) =>
        text.Replace("{", "{{", StringComparison.Ordinal).Replace("}", "}}", StringComparison.Ordinal);

    private static Phrase Listed(Phrase[] items, Phrase conjunction) =>
        items.Length < 2 ? Join("", items) : Join(", ", items[..^1]) + conjunction + items[^1];
}
