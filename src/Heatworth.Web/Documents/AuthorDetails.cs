using System.Text.Json;
using Heatworth.Files.Output;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Keys;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Documents;

/// <summary>The author and the logo that the user last typed into a study. A new study starts with them.</summary>
internal sealed class AuthorDetails(Drafts drafts)
{
    private static readonly string[] Keys = [ReportKeys.Author.Key, ReportKeys.Logo.Key];

    private string FilePath => Path.Combine(drafts.Folder, "author.json");

    /// <summary>Only what an edit changed is remembered, so working on a colleague's study does not make them the author.</summary>
    public void Notice(MapNode before, MapNode after)
    {
        string[] changed = [.. Keys.Where(key => TextOf(after, key) != TextOf(before, key))];
        if (changed.Length == 0)
        {
            return;
        }

        var known = Read();
        Array.ForEach(changed, key => known[key] = TextOf(after, key));
        try
        {
            drafts.MakeFolder();
            OutputFile.Write(FilePath, stream => JsonSerializer.Serialize(stream, known));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or OutputException or InputException)
        {
            // The page already says that this folder cannot be written.
        }
    }

    /// <param name="folder">The study's. A logo that is not there is left out.</param>
    public string AddedTo(string text, string folder)
    {
        var known = Read();
        bool IsUsable(string key) =>
            known.GetValueOrDefault(key) is { Length: > 0 } value && (key != ReportKeys.Logo.Key || File.Exists(Path.Join(folder, value)));
        Study With(Study study, string key) => study.With($"{ReportKeys.Report.Key}.{key}", Nodes.Text(known[key]), new(""));
        return Keys.Any(IsUsable) ? YamlPatch.Apply(text, Keys.Where(IsUsable).Aggregate(Study.Parse(text), With).Tree) : text;
    }

    private static string TextOf(MapNode tree, string key) =>
        (tree.Find(ReportKeys.Report.Key) as MapNode)?.Find(key) is Scalar { Text: var text } ? text : "";

    private Dictionary<string, string> Read()
    {
        try
        {
            return JsonSerializer.Deserialize<Dictionary<string, string>>(DiskCopy.TryRead(FilePath) ?? "{}") ?? [];
        }
        catch (JsonException)
        {
            return [];
        }
    }
}
