using System.Reflection;
using Heatworth.Decisions;
using Heatworth.Files;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The report as a client gets it: the findings, with the warnings before them and what they rest on after them.</summary>
internal static class Document
{
    /// <summary>Inputs that need the study worked out anew, times sources, years and thousands of steps: a few seconds' worth.</summary>
    private const double MostEffort = 150_000;

    public static Phrase Program { get; } =
        Phrase.Verbatim(
            "Heatworth "
                + typeof(Document).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0]
        );

    /// <summary>
    /// With the tornado, which works the study out again for each input. A page that follows typing cannot wait for that.
    /// </summary>
    public static Report ForFile(Appraisal appraisal)
    {
        var study = appraisal.Outcome.Study;
        var effort =
            (double)study.Inputs.Count(input => input is { IsFixed: true, IsDefault: false })
            * study.Variants.Sum(variant => variant.Sources.Count)
            * study.Terms.Years;

        // A year with a foresight cannot hold its plan, and planning it takes some ten times as long.
        effort *= study.Variants.Any(variant => variant.ForesightSteps is not null) ? 10 : 1;
        if (effort * Math.Max(1, (study.Demand?.Calendar.Steps ?? 0) / 1000.0) > MostEffort)
        {
            return Of(appraisal, [SensitivitySection.LeftOut]);
        }

        var held = (appraisal.Outcome as Comparison)?.Simulations.Where(
            each => each is { Proof: not null, Variant.ForesightSteps: null }
        ).ToArray();
        var inputs = appraisal.Answers.Settled with { Dispatching = new(null) { Held = held } };
        var tornado = SensitivitySection.Of(new(inputs, Sensitivity.UsualShare, Job.Unwatched), isBrief: true);
        tornado = held is [_, ..] ? tornado with { Blocks = [.. tornado.Blocks, new Paragraph(PlannerSection.PlanHeld)] } : tornado;
        return Of(appraisal, tornado.Blocks.Any(block => block is Chart) ? [tornado] : []);
    }

    public static Report Of(Appraisal appraisal) => Of(appraisal, []);

    private static Report Of(Appraisal appraisal, Section[] added)
    {
        var findings = ReportBuilder.Of(appraisal);
        // On a page the curves lead, where the terminal leads with its tables.
        var rest = findings.Sections.Skip(1).OrderBy(section => section.Id is "packages" or "sizing" or "curves" ? 0 : 1);
        Section[] body = [.. findings.Sections.Take(1), Warnings(appraisal), .. rest, .. added, CashFlowsSection.Of(appraisal.Outcome)];
        Section[] all = [.. body, InputsSection.Of(appraisal), MethodsSection.Of(appraisal, body), About(appraisal)];
        return findings with { Sections = [.. all.Where(section => section.Blocks.Count > 0)] };
    }

    private static Section Warnings(Appraisal appraisal) =>
        new(
            "warnings",
            new("Warnings", "Ostrzeżenia"),
            WarningNotes.Others(appraisal) is [_, ..] notes ? [new Notes(notes, AreWarnings: true)] : []
        );

    /// <summary>Files are named without their folders, which are the author's own business.</summary>
    private static Section About(Appraisal appraisal) =>
        new(
            "about",
            new("Program and files", "Program i pliki"),
            [
                new Table(
                    ["", ""],
                    [
                        [new Phrase("Calculated with", "Obliczono programem"), Program],
                        [new Phrase("Study", "Analiza"), Path.GetFileName(appraisal.Study.Tree.Place.File)],
                        .. StudyFile
                            .SeriesUsed(appraisal.Study)
                            .Select(file => (IReadOnlyList<TableCell>)[new Phrase("Data", "Dane"), Path.GetFileName(file)]),
                    ]
                ),
            ]
        );
}
