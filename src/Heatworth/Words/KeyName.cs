namespace Heatworth.Words;

/// <summary>A study's key, or one of a key's choices, as a text names it.</summary>
internal sealed record KeyName(string Key)
{
    public static Phrase Mention(string key) => new(key, key) { Meaning = new KeyName(key) };
}
