using System.Runtime.CompilerServices;
using Heatworth.Files;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Reports.Signed;

/// <summary>The report that its author signs and a client reads, with appendices for a bank or a checker.</summary>
internal sealed class SignedReport
{
    private static readonly string[] AllParts = [.. ReportKeys.ClientSections, .. ReportKeys.Appendices];
    private static readonly string[] OfVariants = ["equipment", "packages", "sizing", "measures", "electricity", "planning", "tank"];
    private static readonly string[] OfRisks = ["scenarios", "risk"];
    private static readonly string[] OfMoney = ["bills", "grants", "curves", "volume", "settlements"];

    /// <summary>Made once for all the files of an appraisal.</summary>
    private static readonly ConditionalWeakTable<Appraisal, Report> Findings = [];

    private readonly Appraisal appraisal;
    private readonly Report findings;

    private SignedReport(Appraisal appraisal, bool simulatesAll)
    {
        var all = Findings.GetValue(appraisal, one => ReportBuilder.Of(one, ClientWords.BesideVerdict(one)));
        var best = appraisal.Outcome is Comparison { Best: { } winner } comparison ? OperationSection.IdOf(comparison, winner.Name) : null;
        bool IsKept(Section section) => simulatesAll || !OperationSection.IsOfVariant(section) || section.Id == best;
        (this.appraisal, findings) = (appraisal, all with { Sections = [.. all.Sections.Where(IsKept)] });
    }

    public static Report ForHtml(Appraisal appraisal) => new SignedReport(appraisal, simulatesAll: true).Covered(AllParts);

    /// <summary>Only the best variant's year is drawn, as a word processor copes badly with dozens of hourly charts.</summary>
    public static Report ForWord(Appraisal appraisal) =>
        new SignedReport(appraisal, simulatesAll: false).Covered(ReportKeys.ClientSections);

    /// <summary>Every part, whatever the study asks for, with no cover.</summary>
    public static Report Whole(Appraisal appraisal) => new SignedReport(appraisal, simulatesAll: true).Body(AllParts);

    private static IEnumerable<Block> Under(IEnumerable<Section> sections) =>
        sections.Where(section => section.Blocks.Count > 0).SelectMany(section => section.Blocks.Prepend(new Subheading(section.Heading)));

    private static bool IsOfSimulation(Section section) => section.Id is "operation" or "weeks" || OperationSection.IsOfVariant(section);

    /// <summary>The parts that the study asks for, or else these.</summary>
    private Report Covered(IReadOnlyList<string> usual)
    {
        var details = appraisal.Outcome.Study.Report;
        (Phrase Label, string Text)[] lines =
        [
            (ReportKeys.Address.Label, details.Address),
            (ReportKeys.Client.Label, details.Client),
            (ReportKeys.Author.Label, details.Author),
            (ReportKeys.Number.Label, details.Number),
            (ReportKeys.Date.Label, details.Date),
        ];
        var cover = new Cover(
            new("Economic appraisal of energy supply", "Analiza opłacalności zaopatrzenia w energię"),
            [.. lines.Where(line => line.Text.Length > 0).Select(line => (Figures.Capital(line.Label), Phrase.Verbatim(line.Text)))],
            details.Logo is var (file, place) ? StudyFile.Picture(appraisal.Study, file, place) : null
        );
        return Body(details.Sections ?? usual) with { Cover = cover };
    }

    private Report Body(IReadOnlyList<string> parts)
    {
        List<Section> Wanted(string[] ids) => [.. ids.Intersect(parts).Select(Part).Where(section => section.Blocks.Count > 0)];
        var main = Wanted(ReportKeys.ClientSections)
            .Select((section, i) => section with { Heading = Say.Fixed(i + 1) + ". " + section.Heading, StartsPage = i < 2 });
        var appendix = new Phrase("Appendix {0}. {1}", "Załącznik {0}. {1}");
        var appendices = Wanted(ReportKeys.Appendices)
            .Select((section, i) => section with { Heading = appendix.With((char)('A' + i), section.Heading), StartsPage = true });
        return findings with { Sections = [.. main, .. appendices] };
    }

    private IEnumerable<Section> Found(params string[] ids) => ids.SelectMany(id => findings.Sections.Where(section => section.Id == id));

    private Section Part(string id)
    {
        var blocks = id switch
        {
            "answer" => AnswerPage.Of(appraisal, findings.Sections[0]),
            "building" => Premises.Of(appraisal),
            "variants" => Variants(),
            "money" => Money(),
            "environment" => Found("environment").SelectMany(found => found.Blocks),
            "risks" => Risks(),
            "signature" => Closing(),
            "criteria" => Under(Criteria()),
            "ledger" => CashFlowsSection.Of(appraisal.Outcome).Blocks,
            "simulation" => Under(findings.Sections.Where(IsOfSimulation)),
            "inputs" => InputsSection.Of(appraisal).Blocks,
            _ => Methods(),
        };
        var heading =
            id == "signature" && appraisal.Outcome.Study.Report.Recommendation.Length > 0
                ? new("Recommendation", "Zalecenia")
                : Figures.Capital(ChoiceWords.Of(id));
        return new(id, heading, [.. blocks.Where(block => block is not Chart { ShowsNothing: true })]);
    }

    private IEnumerable<Block> Variants()
    {
        var blocks = Found(OfVariants).Take(1).SelectMany(first => first.Blocks).Concat(Under(Found(OfVariants).Skip(1)));
        if (
            appraisal.Outcome is not Comparison { Best: { } best } comparison
            || comparison.SimulationOf(comparison[best.Name]) is not { } simulation
        )
        {
            return blocks;
        }

        return ElectricitySection.MakesAny(simulation)
            ? blocks.Append(ElectricitySection.Monthly(simulation.Figures.Electricity!, "best", comparison[best.Name].Title))
            : blocks;
    }

    private IEnumerable<Block> Money()
    {
        if (appraisal.Outcome is not Comparison comparison)
        {
            return Under(Found(OfMoney));
        }

        var terms = new Phrase(
            "The life-cycle cost is all that the owner pays, less aid and what the plant is still worth at the end, "
                + "with later sums discounted. "
                + "The NPV is how much better off the variant leaves the owner.",
            "Koszt w cyklu życia to wszystkie wydatki inwestora, pomniejszone o dotacje i wartość końcową urządzeń, "
                + "sprowadzone do dzisiejszej wartości. "
                + "NPV mówi, ile inwestor zyskuje na wyborze wariantu."
        );
        // A planner reads the NPV's curves, an owner those of the costs; the others are in an appendix.
        var curves = Found("curves").SelectMany(section => section.Blocks).OfType<Chart>();
        Block[] life =
        [
            new Subheading(new("Over the whole period", "W całym okresie analizy")),
            MoneySections.WholeLife(comparison),
            new Notes([terms]),
            .. curves.Where(IsLeading),
        ];
        var purchase = Under(Found("bills", "grants"));
        return comparison.IsOfPlant() ? life.Concat(purchase) : purchase.Concat(life);
    }

    private bool IsLeading(Chart chart) =>
        chart.Id == (appraisal.Outcome is Comparison comparison && comparison.HasSales() ? "npv" : "curves");

    private IEnumerable<Block> Risks()
    {
        var tornado = appraisal.BriefSensitivity is { } sensitivity ? SensitivitySection.Of(sensitivity, isBrief: true) : null;
        var blocks = tornado?.Blocks.Any(block => block is Chart) == true ? tornado.Blocks : [];
        return blocks
            .Select(block => block is Verdict verdict ? new Paragraph(Figures.Capital(verdict.Text)) : block)
            .Concat(Under(Found(OfRisks)));
    }

    private IEnumerable<Block> Closing()
    {
        var details = appraisal.Outcome.Study.Report;
        var signer =
            details.Author.Length > 0 ? Phrase.Verbatim(details.Author) : new("Signature of the author", "Podpis autora opracowania");
        var forecast = new Phrase(
            "The results are a forecast, and hold for the data and assumptions stated here. Calculated with {0}.",
            "Wyniki są prognozą i dotyczą podanych tu danych i założeń. Obliczenia wykonano programem {0}."
        );
        return
        [
            .. ClientWords.Paragraphs(details.Recommendation),
            new Paragraph(forecast.With(Document.Program)),
            new Signature([new("Place and date", "Miejscowość i data"), signer]),
        ];
    }

    /// <summary>Whatever has no place elsewhere stands here, so that a new section is never lost.</summary>
    private IEnumerable<Section> Criteria()
    {
        string[] placed = [.. OfVariants, .. OfMoney, .. OfRisks, "environment"];
        var others = findings.Sections.Skip(1).Where(section => !placed.Contains(section.Id) && !IsOfSimulation(section));
        var curves = Found("curves")
            .Select(section => section with { Blocks = [.. section.Blocks.Where(block => block is not Chart chart || !IsLeading(chart))] });
        return others.Take(1).Concat(curves).Concat(others.Skip(1));
    }

    private IEnumerable<Block> Methods()
    {
        var methods = MethodsSection.Of(appraisal, findings.Sections);
        var remarks = WarningNotes.Labelled(appraisal);
        Section[] more =
        [
            new(
                "remarks",
                new("The program's remarks on the data", "Uwagi programu do danych"),
                remarks.Count == 0 ? [] : [new Notes(remarks)]
            ),
            FilesSection.Of(appraisal),
        ];
        return methods.Blocks.Concat(Under(more));
    }
}
