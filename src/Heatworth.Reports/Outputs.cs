using System.Text;
using Heatworth.Problems;
using Heatworth.Reports.Csv;
using Heatworth.Reports.Docx;
using Heatworth.Reports.Html;
using Heatworth.Reports.Signed;
using Heatworth.Reports.Svg;
using Heatworth.Reports.Workbooks;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports;

/// <summary>Writes an appraisal in one format.</summary>
/// <param name="Ending">How the names of its files end.</param>
/// <param name="Write">Also gets the file's name. It throws <see cref="InputException"/> if the study has nothing for this format.</param>
internal sealed record OutputFormat(string Ending, Action<Appraisal, Stream, Language, string> Write);

internal static class Outputs
{
    public static IReadOnlyList<OutputFormat> Formats { get; } =
    [
        new(".html", (appraisal, stream, language, _) => HtmlFile.Write(SignedReport.ForHtml(appraisal), stream, language)),
        new(".docx", (appraisal, stream, language, _) => WordFile.Write(SignedReport.ForWord(appraisal), stream, language)),
        new(".xlsx", (appraisal, stream, language, _) => Workbook.Write(appraisal, stream, language)),
        new(".svg", (appraisal, stream, language, path) => ChartFile.Write(SignedReport.Whole(appraisal), stream, language, path)),
        new(".csv", (appraisal, stream, language, _) => LedgerCsv.Write(appraisal.Outcome, stream, language)),
        new(".json", (appraisal, stream, language, _) =>
            stream.Write(Encoding.UTF8.GetBytes(ResultJson.Write(appraisal.Result, language) + "\n"))
        ),
        new("steps.csv", Csv.StepsCsv.Write),
    ];

    /// <summary>The longest ending that fits decides.</summary>
    public static OutputFormat For(string path) =>
        Formats.Where(format => path.EndsWith(format.Ending, StringComparison.OrdinalIgnoreCase)).MaxBy(format => format.Ending.Length)
        ?? throw new InputException(
            new Place(path),
            new Phrase("the ending tells no format; end the name with {0}", "rozszerzenie nie wskazuje formatu; zakończ nazwę na {0}").With(
                Phrase.OneOf(Formats.Select(format => format.Ending))
            )
        );
}
