using System.Text;
using Heatworth.Reports;
using Heatworth.Web.Documents;
using Heatworth.Words;
using Microsoft.AspNetCore.Http;

namespace Heatworth.Web.Hosting;

/// <summary>The files of <c>heatworth run --out</c>, and the study's text. A report is never of a stale or partial result.</summary>
internal static class Downloads
{
    public const string StudyEnding = "yaml";

    public static string EndingOf(OutputFormat format) => format.Ending.TrimStart('.');

    public static async Task Send(HttpContext context, OpenStudy? study, string ending, Language language)
    {
        var format = Outputs.Formats.FirstOrDefault(format => EndingOf(format) == ending);
        IResult result;
        try
        {
            result =
                study is null || (format is null && ending != StudyEnding) ? TypedResults.NotFound()
                : format is null ? TypedResults.Bytes(Encoding.UTF8.GetBytes(study.Draft.Text), fileDownloadName: study.Name)
                : await Report(study, format, language, context.RequestAborted);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            result = TypedResults.Text(
                string.Join('\n', Calculation.ProblemsOf(failure).Select(problem => problem.In(language))),
                "text/plain; charset=utf-8",
                statusCode: StatusCodes.Status422UnprocessableEntity
            );
        }

        await result.ExecuteAsync(context);
    }

    private static async Task<IResult> Report(OpenStudy study, OutputFormat format, Language language, CancellationToken cancellation)
    {
        study.Refresh();
        await study.Calculator.Settled;
        var appraisal = study.Calculator.Progress.Current is { IsWhole: true } whole
            ? whole.Appraisal
            : Study.Parse(study.Draft.Text, study.Name, study.Files.Series).Appraise(new(null, cancellation));
        var name = $"{Path.GetFileNameWithoutExtension(study.Name)}{(format.Ending[0] == '.' ? "" : "-")}{format.Ending}";
        using var stream = new MemoryStream();
        format.Write(appraisal, stream, language, name);
        return TypedResults.Bytes(stream.ToArray(), fileDownloadName: name);
    }
}
