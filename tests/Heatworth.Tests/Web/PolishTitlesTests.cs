using System.Text.RegularExpressions;
using Heatworth.Files;
using Heatworth.Tests.Support;
using Heatworth.Web.FirstStudy;
using Heatworth.Words;

namespace Heatworth.Tests.Web;

public class PolishTitlesTests
{
    [Theory]
    [MemberData(nameof(Project.Examples), MemberType = typeof(Project))]
    public void A_template_in_polish_has_its_own_titles_and_every_other_line_of_the_english_one(string name)
    {
        var template = Templates.All.Single(known => known.Name == name);
        var (english, polish) = (PolishTitles.TextOf(template, Language.English), PolishTitles.TextOf(template, Language.Polish));
        var (before, after) = (Study.Parse(english).Bind(), Study.Parse(polish).Bind());

        Assert.NotEqual(before.Title, after.Title);
        Assert.All(before.Variants.Zip(after.Variants), pair => Assert.NotEqual(pair.First.Title, pair.Second.Title));
        Assert.Equal(Untitled(english), Untitled(polish));
    }

    private static IEnumerable<string> Untitled(string text) =>
        text.Split('\n')
            .Where(line => !line.TrimStart().StartsWith("title:", StringComparison.Ordinal))
            .Select(line => Regex.Replace(line, """(?<=\{)title: ("[^"]*"|'[^']*'|[^,}]*), |, title: ("[^"]*"|'[^']*'|[^,}]*)""", ""));
}
