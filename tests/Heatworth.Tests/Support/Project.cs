using Heatworth.Files;
using Heatworth.Inputs.Fields;

namespace Heatworth.Tests.Support;

/// <summary>The project's own files.</summary>
internal static class Project
{
    public static string Root { get; } = RootAbove(AppContext.BaseDirectory);

    public static Study Hybrid => Worked("hybrid");

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static string WorkedPath(string name) => PathOf($"tests/Heatworth.Tests/Worked/{name}.yaml");

    public static Study Worked(string name) => StudyFile.Load(WorkedPath(name));

    public static Study Example(string name) => StudyFile.Load(PathOf($"examples/{name}.yaml"));

    public static TheoryData<string> Examples() => [.. Templates.All.Select(template => template.Name)];

    private static string RootAbove(string folder) =>
        File.Exists(Path.Combine(folder, "Heatworth.slnx")) ? folder : RootAbove(Path.GetDirectoryName(folder));
}
