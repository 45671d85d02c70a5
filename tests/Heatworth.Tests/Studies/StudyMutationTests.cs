using System.Text.RegularExpressions;
using Heatworth.Files;
using Heatworth.Ledgers;
using Heatworth.Reports;
using Heatworth.Reports.Sections;
using Heatworth.Reports.Text;
using Heatworth.Words;

namespace Heatworth.Tests.Studies;

/// <summary>A damaged study gives a result or an input error, and nothing else. HEATWORTH_MUTATIONS sets how many are tried.</summary>
public partial class StudyMutationTests
{
    private static readonly int Count = int.TryParse(Environment.GetEnvironmentVariable("HEATWORTH_MUTATIONS"), out var count)
        ? count
        : 300;

    private static readonly string[] Pieces =
    [
        "0",
        "1",
        "-1",
        "2",
        "100",
        "200",
        "1e-12",
        "1e17",
        "1e308",
        "0.5",
        "99.999",
        ".nan",
        "1,250",
        "",
        "~",
        "[]",
        "{}",
        "[1, 2]",
        "{a: 1}",
        "none",
        "true",
        "{0}",
        "%",
        "kW",
        ":",
        ",",
        "\n",
        "\t",
        "\"",
        "'",
        "&a ",
        "*a",
        "<<",
        "- ",
        "? ",
        "!!int ",
        "|",
        "#",
        "\\",
        "\0",
        "\ud83d",
        "ł",
        "store",
        "solar",
        "chp",
        "other",
        "gas",
        "life",
        "price",
    ];

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_mutated_example_gives_a_report_or_an_input_error()
    {
        string[] texts =
        [
            .. Templates.All.Select(template =>
                Comment()
                    .Replace(template.Text, "")
                    .Replace("draws: 100000", "draws: 200")
                    .Replace("  variants.hybrid.sources.buffer.size: [0 kWh, 600 kWh]\n", "")
            ),
        ];
        var (results, faults) = (0, new List<string>());
        foreach (var seed in Enumerable.Range(0, Count))
        {
            var random = new Random(seed);
            var text = Enumerable
                .Range(0, random.Next(1, 4))
                .Aggregate(texts[seed % texts.Length], (mutated, _) => Mutate(mutated, random));
            try
            {
                var appraisal = Study.Parse(text).Appraise();
                Assert.NotEmpty(appraisal.ToJson());
                Assert.DoesNotContain(TextReport.Of(ReportBuilder.Of(appraisal), (Language)(seed % 2)), line =>
                    line.Text.Contains("NaN") || line.Text.Contains("Infinity")
                );
                if (results++ % 7 == 0)
                {
                    Array.ForEach(["a.html", "a.xlsx", "a.csv"], name =>
                        Outputs.For(name).Write(appraisal, Stream.Null, Language.English, name)
                    );
                }
            }
            catch (InputException refusal)
            {
                Assert.NotEmpty(refusal.Errors);
            }
            catch (Exception fault)
            {
                var changed = text.Split('\n').Except(texts[seed % texts.Length].Split('\n'));
                var trace = fault.ToString().Split('\n').Where((line, i) => i == 0 || line.Contains("Heatworth.")).Take(3);
                faults.Add($"seed {seed}: {string.Join(" | ", changed)}: {string.Join(' ', trace)}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(30)));
        Assert.InRange(results, Count / 10, Count * 9 / 10);
    }

    private static string Mutate(string text, Random random)
    {
        var kind = random.Next(6);
        var tokens = (
            kind < 3 ? Number()
            : kind == 3 ? Word()
            : Line()
        ).Matches(text);
        var (token, other) = (tokens[random.Next(tokens.Count)], tokens[random.Next(tokens.Count)]);
        var replacement = kind switch
        {
            < 3 => Pieces[random.Next(kind == 0 ? Pieces.Length : 11)],
            3 => random.Next(2) == 0 ? other.Value : Pieces[random.Next(Pieces.Length)],
            4 => random.Next(2) == 0 ? "" : other.Value,
            _ => token.Value.Insert(random.Next(token.Length), Pieces[random.Next(Pieces.Length)]),
        };
        return text[..token.Index] + replacement + text[(token.Index + token.Length)..];
    }

    [GeneratedRegex(@" *#.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"[0-9][0-9.]*")]
    private static partial Regex Number();

    [GeneratedRegex(@"[\w/%]+")]
    private static partial Regex Word();

    [GeneratedRegex(@".+\n")]
    private static partial Regex Line();
}
