using System.Text.Json;
using Heatworth.Files;
using Heatworth.Inputs.Fields;
using Heatworth.Studies.Keys;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Compatibility;

/// <summary>
/// What was released keeps working. The files beside this one are as they were at their release, and are not to be brought up to date.
/// </summary>
public class CompatibilityTests
{
    private static readonly string Folder = Project.PathOf("tests/Heatworth.Tests/Compatibility");

    public static TheoryData<string> Studies() =>
        [.. Directory.GetFiles(Folder, "*.yaml", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Folder, path))];

    [Theory]
    [MemberData(nameof(Studies))]
    public void A_released_study_gives_every_field_that_it_gave(string name)
    {
        var path = Path.Combine(Folder, name);
        // A searched size is only as exact as the search, and all else follows from it.
        var tolerance = File.ReadAllText(path).Contains("\noptimize:") ? 1e-3 : 1e-7;
        AssertHolds(
            JsonDocument.Parse(File.ReadAllText(Path.ChangeExtension(path, "json"))).RootElement,
            JsonDocument.Parse(StudyFile.Load(path).Appraise().ToJson()).RootElement,
            "",
            tolerance
        );
    }

    [Fact]
    public void Every_released_key_and_choice_is_still_declared() =>
        Assert.Empty(File.ReadLines(Path.Combine(Folder, "keys.txt")).Except(Keys(StudyKeys.Top, "")));

    [Fact]
    public void Every_released_command_still_has_its_flags() =>
        Assert.All(File.ReadLines(Path.Combine(Folder, "commands.txt")).Select(line => line.Split(' ')), words =>
        {
            var help = Workplace.Run(words[0], "--help").Output;
            Assert.All(words[1..].Append($"heatworth {words[0]}"), word => Assert.Contains($"{word} ", help));
        });

    private static IEnumerable<string> Keys(Shape shape, string path) =>
        shape switch
        {
            GroupShape group => group
                .Fields.SelectMany(field => Keys(field.Shape, $"{path}.{field.Key}").Prepend($"{path}.{field.Key}"))
                .Select(key => key.TrimStart('.')),
            NamedShape named => Keys(named.Item, $"{path}.*"),
            ListShape list => Keys(list.Item, $"{path}.*"),
            EitherShape either => either.Forms.SelectMany(form => Keys(form, path)),
            ChoiceShape choice => choice.Choices.Select(text => $"{path}={text}"),
            _ => [],
        };

    /// <summary>Fields and warnings may be added, sentences reworded, and a proof tightened.</summary>
    private static void AssertHolds(JsonElement was, JsonElement now, string path, double tolerance)
    {
        Assert.True(was.ValueKind == now.ValueKind, $"{path} was {was}, and is {now}");
        if (was.ValueKind == JsonValueKind.Object)
        {
            foreach (var field in was.EnumerateObject())
            {
                Assert.True(now.TryGetProperty(field.Name, out var value), $"{path}.{field.Name} is gone");
                AssertHolds(field.Value, value, $"{path}.{field.Name}", tolerance);
            }
        }
        else if (was.ValueKind == JsonValueKind.Array && path is not (".warnings" or ".problems"))
        {
            Assert.True(was.GetArrayLength() == now.GetArrayLength(), path);
            Assert.All(was.EnumerateArray().Zip(now.EnumerateArray()), pair => AssertHolds(pair.First, pair.Second, path, tolerance));
        }
        else if (was.ValueKind == JsonValueKind.Number && !path.EndsWith(".dispatch_gap", StringComparison.Ordinal))
        {
            Expect.Near(was.GetDouble(), now.GetDouble(), tolerance, path);
        }
        else if (
            was.ValueKind == JsonValueKind.String
            && !path.StartsWith(".reasons", StringComparison.Ordinal)
            && !path.EndsWith("_note", StringComparison.Ordinal)
        )
        {
            Assert.Equal(was.GetString(), now.GetString());
        }
    }
}
