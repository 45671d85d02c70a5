using Heatworth.Tests.Support;

namespace Heatworth.Tests;

public class LineLengthTests
{
    /// <summary>As in .editorconfig, whose limit neither the compiler nor dotnet format enforces.</summary>
    private const int Limit = 140;

    [Fact]
    public void No_line_of_code_is_over_the_limit()
    {
        string[] folders = ["src", "tests", "benchmarks"];
        var files = folders
            .SelectMany(folder => Directory.EnumerateFiles(Project.PathOf(folder), "*", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Project.Root, file))
            .Where(file => Path.GetExtension(file) is ".cs" or ".razor" && !file.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .ToList();
        var over = files.SelectMany(file =>
            File.ReadLines(Project.PathOf(file)).Index().Where(line => line.Item.Length > Limit).Select(line => $"{file}:{line.Index + 1}")
        );

        Assert.NotEmpty(files);
        Assert.False(over.Any(), $"Over {Limit} columns:\n{string.Join('\n', over)}");
    }
}
