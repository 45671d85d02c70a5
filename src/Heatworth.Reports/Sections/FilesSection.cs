using System.IO.Enumeration;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The files that the result rests on, and what was done to them. Their folders are the author's own business.</summary>
internal static class FilesSection
{
    /// <summary>Each series that is scaled, and the input that it is scaled to.</summary>
    private static readonly (string Series, string Amount)[] Scalings =
    [
        ("demand.profile", "demand.heat"),
        ("demand.electricity.profile", "demand.electricity.use"),
    ];

    public static Section Of(Appraisal appraisal) =>
        new(
            "about",
            new("Program and files", "Program i pliki"),
            [new Table(["", ""], [[new Phrase("Calculated with", "Obliczono programem"), Document.Program], .. Rows(appraisal)])]
        );

    public static IEnumerable<IReadOnlyList<TableCell>> Rows(Appraisal appraisal)
    {
        var study = appraisal.Outcome.Study;
        static string SeriesOf(Setting file) =>
            (file.List ?? file.Path) is var path && file.Field == SeriesKeys.File ? path[..path.LastIndexOf('.')] : path;
        foreach (var files in study.Settings.Where(InputGroup.IsFile).DistinctBy(setting => setting.Path).GroupBy(SeriesOf))
        {
            var names = Phrase.Join(", ", files.Select(InputGroup.ValueOf));
            yield return
            [
                Figures.Capital(InputName.Of(study, files.Key).Full),
                Phrase.Join("; ", [names, .. Scaling(study, files.Key), .. Mendings(appraisal, files)]),
            ];
        }
    }

    private static IEnumerable<Phrase> Scaling(StudyModel study, string series)
    {
        IEnumerable<Phrase> Told(string? path, Phrase text) =>
            study.Settings.Where(setting => setting.Path == path && !setting.IsDefault)
                .Take(1)
                .Select(setting => text.With(InputGroup.ValueOf(setting)));
        return
        [
            .. Told(
                Array.Find(Scalings, pair => pair.Series == series).Amount,
                new("scaled to {0} a year", "przeskalowano do {0} rocznie")
            ),
            .. Told(series + ".factor", new("multiplied by {0}", "pomnożono przez {0}")),
            .. Told(series + ".plus", new("raised by {0}", "powiększono o {0}")),
        ];
    }

    private static IEnumerable<Phrase> Mendings(Appraisal appraisal, IGrouping<string, Setting> files)
    {
        bool IsAbout(Problem problem) =>
            KeyText.Leads(files.Key, problem.Path)
            || files.Any(file => FileSystemName.MatchesSimpleExpression(Path.GetFileName(file.Text), Path.GetFileName(problem.File)));
        static Phrase? Told(ProblemKind kind) =>
            kind == ProblemKind.MissingValues ? new("gaps were filled", "uzupełniono luki")
            : kind == ProblemKind.RowsLeftOut ? new("repeated rows were left out", "pominięto powtórzone wiersze")
            : kind == ProblemKind.TimeAssumed ? new("its times were fitted to the simulated year", "czas dopasowano do symulowanego roku")
            : null;
        return appraisal.Problems.Where(IsAbout).Select(problem => Told(problem.Kind)).OfType<Phrase>().Distinct();
    }
}
