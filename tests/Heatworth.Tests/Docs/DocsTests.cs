using System.Text.RegularExpressions;
using Heatworth.Cli;
using Heatworth.Files;
using Heatworth.Results;
using Heatworth.Tests.Support;
using Heatworth.Tests.Tanks;

namespace Heatworth.Tests.Docs;

public partial class DocsTests
{
    private static readonly string[] Pages =
    [
        Project.PathOf("README.md"),
        .. Directory.GetFiles(Project.PathOf("docs"), "*.md", SearchOption.AllDirectories),
    ];

    public static TheoryData<string> PagesWithCommands() =>
        [.. Pages.Where(page => File.ReadAllText(page).Contains("```console")).Select(page => Path.GetRelativePath(Project.Root, page))];

    public static string Anchor(string heading) => NotInAnchor().Replace(heading.ToLowerInvariant(), "").Replace(' ', '-');

    [Fact]
    public void The_reference_is_that_of_the_declarations()
    {
        if (Environment.GetEnvironmentVariable("HEATWORTH_UPDATE_DOCS") is not null)
        {
            File.WriteAllText(Project.PathOf("docs/reference.md"), new ReferencePage().Write());
        }

        Assert.True(
            new ReferencePage().Write() == File.ReadAllText(Project.PathOf("docs/reference.md")),
            "Run the tests with HEATWORTH_UPDATE_DOCS=1 to rewrite docs/reference.md."
        );
    }

    /// <summary>
    /// A comment before a block says which file it goes into. In a console block, each line after a command must be in what it prints.
    /// </summary>
    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(PagesWithCommands))]
    public void A_page_can_be_followed_to_the_letter(string page)
    {
        using var place = new Workplace();
        foreach (Match block in Block().Matches(File.ReadAllText(Project.PathOf(page))))
        {
            var (file, text) = (block.Groups["file"].Value, block.Groups["text"].Value);
            if (file.Length > 0)
            {
                var old = block.Groups["how"].Value == "write" ? "" : File.ReadAllText(place[file]);
                place.Write(
                    file,
                    old.Insert(
                        block.Groups["after"].Success
                            ? old.IndexOf('\n', old.IndexOf(block.Groups["after"].Value, StringComparison.Ordinal)) + 1
                            : old.Length,
                        text
                    )
                );
            }

            foreach (
                var lines in block.Groups["kind"].Value == "console"
                    ? text.Split("$ heatworth ")[1..].Select(command => command.Split('\n'))
                    : []
            )
            {
                var ran = place.Start("dotnet", [typeof(Terminal).Assembly.Location, .. lines[0].Split(' ')]);
                Assert.All(lines[1..].Where(line => line != "…"), line =>
                    Assert.True(
                        (ran.Output + ran.Error).Contains(line),
                        $"{lines[0]} should print\n{line}\nbut printed\n{ran.Output}{ran.Error}"
                    )
                );
            }
        }
    }

    [Fact]
    public void The_questions_on_the_decisions_page_can_be_asked_of_a_study()
    {
        var study =
            File.ReadAllText(Project.WorkedPath("hybrid"))
            + string.Concat(
                Block().Matches(File.ReadAllText(Project.PathOf("docs/methods/decisions.md"))).Select(block => block.Groups["text"].Value)
            );
        var answers = Study.Parse(study).Appraise().Answers;
        Assert.True(answers is { Scenarios.Count: 2, Risk: not null, Sizing: not null });
    }

    [Fact]
    public void Every_CSharp_sample_is_one_that_the_tests_run()
    {
        static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
        string[] samples =
        [
            .. Pages
                .SelectMany(page => Block().Matches(File.ReadAllText(page)))
                .Where(block => block.Groups["kind"].Value == "csharp")
                .Select(block => block.Groups["text"].Value),
        ];
        Assert.NotEmpty(samples);
        Assert.All(samples, sample =>
            Assert.Contains(Squeezed(sample), Squeezed(File.ReadAllText(Project.PathOf("tests/Heatworth.Tests/Docs/LibrarySamples.cs"))))
        );
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Every_link_leads_somewhere() =>
        Assert.All(Pages.SelectMany(page => Link().Matches(File.ReadAllText(page)).Select(link => (page, link))), found =>
        {
            var (file, anchor) = (found.link.Groups[1].Value, found.link.Groups[2].Value);
            var target = file.Length == 0 ? found.page : Path.Combine(Path.GetDirectoryName(found.page), file);
            Assert.True(
                Path.Exists(target)
                    && (
                        anchor.Length == 0
                        || File.ReadLines(target).Any(line => line.StartsWith('#') && Anchor(line.TrimStart('#', ' ')) == anchor)
                    )
            );
        });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Every_field_of_a_result_is_named_in_the_docs()
    {
        var docs = string.Concat(Pages.Where(page => !page.EndsWith("reference.md", StringComparison.Ordinal)).Select(File.ReadAllText));
        var studies = Templates
            .All.Select(template => (template.Text, Study: Study.Parse(template.Text)))
            .Append((Text: "", Study: MarketTankTests.Tank));
        var unnamed = studies.SelectMany(one =>
            one.Study.Appraise()
                .Result.Descendants()
                .Where(found => found.Value is ResultMap && found.Key != "reasons")
                .SelectMany(map => map.Value.Children)
                .Select(child => child.Key)
                .Where(key => !Regex.IsMatch(one.Text, $"[ {{]{Regex.Escape(key)}:") && !Regex.IsMatch(docs, $"[`.]{key}[`.]"))
        );
        Assert.Equal("", string.Join(' ', unnamed.Distinct()));
    }

    [GeneratedRegex(
        @"(<!-- (?<how>write|append|insert): (?<file>\S+)( after: (?<after>\S+))? -->\n)?```(?<kind>\w*)\n(?<text>.*?)```",
        RegexOptions.Singleline
    )]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w \-]")]
    private static partial Regex NotInAnchor();
}
