using System.Reflection;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>All findings for the study's author, with the warnings before them and what they rest on after them.</summary>
internal static class Document
{
    public static Phrase Program { get; } =
        Phrase.Verbatim(
            "Heatworth "
                + typeof(Document).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0]
        );

    public static Report Of(Appraisal appraisal)
    {
        var mayTurn = new Phrase("This may change which variant wins. ", "To może zmienić wynik porównania. ");
        var findings = ReportBuilder.Of(
            appraisal,
            [.. WarningNotes.Labelled(appraisal, mayTurnVerdict: true).Select(text => mayTurn + text)]
        );
        // On a page the curves lead, where the terminal leads with its tables.
        var rest = findings.Sections.Skip(1).OrderBy(section => section.Id is "packages" or "sizing" or "curves" ? 0 : 1);
        Section[] body = [.. findings.Sections.Take(1), Warnings(appraisal), .. rest, CashFlowsSection.Of(appraisal.Outcome)];
        Section[] all = [.. body, InputsSection.Of(appraisal), MethodsSection.Of(appraisal, body), FilesSection.Of(appraisal)];
        return findings with { Sections = [.. all.Where(section => section.Blocks.Count > 0)] };
    }

    private static Section Warnings(Appraisal appraisal) =>
        new(
            "warnings",
            new("Warnings", "Ostrzeżenia"),
            WarningNotes.Labelled(appraisal, mayTurnVerdict: false) is [_, ..] notes ? [new Notes(notes, AreWarnings: true)] : []
        );
}
