using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Heatworth.Formulas;
using Heatworth.Tests.Support;

namespace Heatworth.Tests;

/// <summary>The orders are read from docs/architecture.md, so that the page stays true.</summary>
[Trait("Speed", "Slow")]
public partial class ArchitectureTests
{
    private static readonly string Page = File.ReadAllText(Project.PathOf("docs/architecture.md"));
    private static readonly Lazy<Architecture> Core = new(() => new ArchLoader().LoadAssembly(typeof(Study).Assembly).Build());

    [Fact]
    public void Projects_refer_only_to_those_above_them()
    {
        List<string> order = [.. ProjectRow().Matches(Page).Select(row => row.Groups[1].Value)];
        Assert.Equal(Directory.GetDirectories(Project.PathOf("src")).Select(Path.GetFileName).Order(), order.Order());
        Assert.All(order, name =>
            Assert.All(System.Reflection.Assembly.Load(name).GetReferencedAssemblies(), used =>
                Assert.True(order.IndexOf(used.Name) < order.IndexOf(name), $"{name} uses {used.Name}")
            )
        );
    }

    [Fact]
    public void The_cores_folders_depend_only_on_those_before_them()
    {
        List<string> order =
        [
            .. FolderRow()
                .Matches(Page[Page.IndexOf("| Folder |", StringComparison.Ordinal)..].Split("\n\n")[0])
                .Select(row => row.Groups[1].Value),
        ];
        Assert.Equal(
            Directory.GetDirectories(Project.PathOf("src/Heatworth")).Select(Path.GetFileName).Except(["bin", "obj"]).Order(),
            order.Order()
        );
        int Rank(IType type) =>
            type.Name == nameof(InputException) ? order.IndexOf("Problems")
            : type.Namespace.FullName.Split('.') is ["Heatworth", .. var folders]
                ? folders is [var folder, ..] ? order.IndexOf(folder)
                    : order.Count
            : -1;
        Assert.Empty(
            Core.Value.Types.Where(type => Rank(type) >= 0)
                .SelectMany(type =>
                    type.Dependencies.Where(used => Rank(used.Target) > Rank(type))
                        .Select(used => $"{type.FullName} uses {used.Target.FullName}")
                )
                .Distinct()
        );
    }

    [Fact]
    public void The_core_touches_no_file_console_or_network() =>
        Assert.DoesNotContain(
            Core.Value.Types.SelectMany(type => type.Dependencies).Select(used => used.Target.FullName).Distinct(),
            name =>
                name is "System.Console"
                || name.StartsWith("System.IO.File", StringComparison.Ordinal)
                || name.StartsWith("System.IO.Directory", StringComparison.Ordinal)
                || name.StartsWith("System.Net.", StringComparison.Ordinal)
        );

    /// <summary>Value marks the inputs behind a formula as fixed, which a mere view must never do.</summary>
    [Theory]
    [InlineData("Heatworth.Reports")]
    [InlineData("Heatworth.Web")]
    [InlineData("Heatworth.Cli")]
    public void Views_read_formulas_only_by_Peek(string project)
    {
        using var file = new PEReader(File.OpenRead(System.Reflection.Assembly.Load(project).Location));
        var metadata = file.GetMetadataReader();
        var used = metadata
            .MemberReferences.Select(metadata.GetMemberReference)
            .Where(member => member.Parent.Kind == HandleKind.TypeReference)
            .Where(member => metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)member.Parent).Name) == nameof(Formula))
            .Select(member => metadata.GetString(member.Name))
            .ToList();

        Assert.Contains($"get_{nameof(Formula.Peek)}", used);
        Assert.DoesNotContain($"get_{nameof(Formula.Value)}", used);
    }

    [GeneratedRegex(@"^\| `src/([\w.]+)` \|", RegexOptions.Multiline)]
    private static partial Regex ProjectRow();

    [GeneratedRegex(@"^\| `([A-Z]\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex FolderRow();
}
