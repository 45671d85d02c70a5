using Heatworth.Files;
using Heatworth.Files.Output;

namespace Heatworth.Reports;

/// <summary>Writes what <c>heatworth run --out</c> writes.</summary>
public static class ReportFile
{
    /// <summary>Writes the file whole or not at all, and never over the study or its series.</summary>
    /// <param name="path">Its ending picks the format: .html, .docx, .xlsx, .csv, .svg or .json.</param>
    /// <param name="language">en or pl.</param>
    /// <exception cref="InputException">The path or the language cannot be used.</exception>
    /// <exception cref="IOException">The file could not be written; any old one is untouched.</exception>
    public static void Write(Appraisal appraisal, string path, string language)
    {
        var (format, chosen) = (Outputs.For(path), LanguageCode.Read(language, nameof(language)));
        OutputFile.Check(path, [appraisal.Study.Tree.Place.File, .. StudyFile.SeriesUsed(appraisal.Study)]);
        OutputFile.Write(path, stream => format.Write(appraisal, stream, chosen, path));
    }
}
