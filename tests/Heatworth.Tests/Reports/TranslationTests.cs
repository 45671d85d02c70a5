using System.Text.RegularExpressions;
using Heatworth.Quantities;
using Heatworth.Reports.Signed;
using Heatworth.Reports.Workbooks;
using Heatworth.Words;

namespace Heatworth.Tests.Reports;

public class TranslationTests
{
    private static readonly string[] SameInBoth = ["Heatworth", "NPV", "IRR", "COP", "CO2", "NIST", "BLCC", "UTC", "Net", "billing"];

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Reported.Names), MemberType = typeof(Reported))]
    public void No_text_of_a_report_or_a_workbook_is_left_in_English(string name)
    {
        var appraisal = Reported.StudyOf(name).Appraise();
        var (english, polish) = (Workbook.Of(appraisal, Language.English).Book, Workbook.Of(appraisal, Language.Polish).Book);
        var cells = english
            .Sheets.Zip(polish.Sheets)
            .SelectMany(sheets =>
                sheets.First.Rows.SelectMany(row =>
                    row.Value.Where(cell => cell.Value.Value is string text && !english.Names.ContainsKey(text))
                        .Select(cell => new Phrase((string)cell.Value.Value, (string)sheets.Second.Find(row.Key, cell.Key).Value))
                )
            );
        Phrase[] texts = [.. ReportTexts.Of(SignedReport.Whole(appraisal)), .. cells];

        Assert.True(texts.Length > 100);
        Assert.Empty(Untranslated(texts, appraisal).Distinct());
    }

    [Theory]
    [InlineData("Life-cycle cost", "Life-cycle cost", 1)]
    [InlineData("the cost of gas", "koszt of the gas", 1)]
    [InlineData("gas, 12 kW", "gas, 12 kW", 0)]
    public void The_check_tells_a_forgotten_translation_from_a_name(string english, string polish, int found) =>
        Assert.Equal(found, Untranslated([new(english, polish)], Reported.Of("heat-pump-yearly")).Count());

    /// <summary>
    /// Texts that are the same in both languages and more than names, numbers and symbols, or whose Polish has English grammar in it.
    /// </summary>
    private static IEnumerable<string> Untranslated(IEnumerable<Phrase> texts, Appraisal appraisal)
    {
        var study = appraisal.Outcome.Study;
        string[] own =
        [
            .. study
                .Settings.Where(setting => setting.Input is null)
                .Select(setting => setting.Text)
                .Concat(
                    study
                        .Settings.SelectMany(setting => setting.Path.Split('.').Zip(setting.Path.Split('.').Skip(1)))
                        .Where(
                            keys =>
                                keys.First is "variants" or "sources" or "carriers" or "consumers" or "costs" or "measures" or "pollutants"
                        )
                        .Select(keys => keys.Second)
                )
                .Concat(study.Variants.Select(variant => variant.Name))
                .Concat(appraisal.Answers.Scenarios.Select(scenario => scenario.Name))
                .SelectMany(name => new[] { name, name.Replace('_', ' ') })
                .Append(appraisal.Study.Tree.Place.File)
                .OrderByDescending(text => text.Length),
        ];
        bool IsKey(string text) =>
            Regex.IsMatch(text, @"^\w+(\.\w+)+$")
            || study.Settings.Any(setting => $".{setting.Path}.".Contains($".{text}.", StringComparison.Ordinal));
        string Rest(string text) =>
            own.Aggregate(Regex.Replace(text, "„.*?”", ""), (rest, word) =>
                Regex.Replace(rest, $@"(?<!\w){Regex.Escape(word)}(?!\w)", " ", RegexOptions.IgnoreCase)
            );
        bool HasWords(string text) =>
            Regex
                .Matches(text, @"°?\p{L}[\p{L}\d]*")
                .Any(word => word.Length > 1 && !SameInBoth.Contains(word.Value) && Unit.Parse(word.Value) is null);
        return texts
            .Distinct()
            .Where(text =>
                text.English == text.Polish
                    ? !IsKey(text.English) && HasWords(Rest(text.English))
                    : Regex.IsMatch(Rest(text.Polish), @"\b(the|of|and|is|years?)\b")
            )
            .Select(text => text.Polish);
    }
}
