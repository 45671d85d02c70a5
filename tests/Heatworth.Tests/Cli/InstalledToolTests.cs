using System.IO.Compression;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Cli;

public class InstalledToolTests
{
    /// <summary>The README's commands, but with the tool installed into a folder of its own.</summary>
    [Fact]
    [Trait("Speed", "Slow")]
    public void The_tool_works_when_the_copy_that_it_was_packed_from_is_gone()
    {
        using var place = new Workplace();
        string[] folders = ["src", "examples"];
        var files = Directory
            .GetFiles(Project.Root)
            .Concat(folders.SelectMany(folder => Directory.GetFiles(Project.PathOf(folder), "*", SearchOption.AllDirectories)));
        foreach (
            var file in files
                .Select(file => Path.GetRelativePath(Project.Root, file))
                .Where(file => !file.Split(Path.DirectorySeparatorChar).Intersect(["bin", "obj", ".git"]).Any())
        )
        {
            Directory.CreateDirectory(Path.GetDirectoryName(place[$"copy/{file}"]));
            File.Copy(Project.PathOf(file), place[$"copy/{file}"]);
        }

        string Succeed(string program, params string[] args)
        {
            var ran = place.Start(program, args);
            Assert.True(ran.Code == 0, ran.Output + ran.Error);
            return ran.Output;
        }

        // A build server that outlived the command would hold its output open.
        Succeed("dotnet", "pack", "copy/src/Heatworth.Cli", "-o", "artifacts", "--disable-build-servers");
        Succeed("dotnet", "tool", "install", "Heatworth.Cli", "--source", "artifacts", "--tool-path", "tool");
        Succeed("dotnet", "pack", "copy/src/Heatworth.Reports", "-o", "libraries", "--disable-build-servers");
        Assert.Matches(@"<dependency id=""Heatworth.Files"" version=""\[[\d.]+\]""", Manifest(place["libraries"]));
        Directory.Delete(place["copy"], recursive: true);
        Succeed(place["tool/heatworth"], "new", "heat-pump", "mine.yaml");
        Assert.Contains(
            "is the best choice",
            Succeed(place["tool/heatworth"], "run", "mine.yaml", "--out", "report.html", "--out", "ledger.xlsx")
        );
    }

    private static string Manifest(string folder)
    {
        using var package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(folder)));
        using var reader = new StreamReader(package.Entries.Single(entry => Path.GetExtension(entry.Name) == ".nuspec").Open());
        return reader.ReadToEnd();
    }
}
