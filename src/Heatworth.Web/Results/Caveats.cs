using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Reports.Html;
using Heatworth.Reports.Model;
using Heatworth.Web.Documents;
using Heatworth.Web.Editor;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Words;

namespace Heatworth.Web.Results;

/// <summary>Why the figures below should not be taken as they stand: errors, work left undone, and assumed inputs. It never scrolls away.</summary>
internal sealed class Caveats(OpenStudy study, FormState form, Progress progress)
{
    public void Write(Elements html, FormContext? context) =>
        html.Open("div", "caveats")
            .With("aria-live", "polite")
            .If(progress.Errors.Count > 0, _ => WriteErrors(html, context))
            .If(progress is { Errors.Count: 0, Result.IsWhole: false }, _ => WriteUndone(html, progress.Result!))
            .If(progress is { Errors.Count: 0, Result.Appraisal.Answers.Sizing: not null }, _ =>
                html.Open("div", "notice")
                    .Leaf(
                        "p",
                        new(
                            "These figures are for the best sizes that were found, not for those in the form.",
                            "Te wyniki dotyczą znalezionych najlepszych wielkości, a nie wpisanych w formularzu."
                        )
                    )
                    .Close()
            )
            .If(progress.Errors.Count == 0 && context is not null, _ => WriteAssumed(html, context!))
            .Close();

    private void WriteErrors(Elements html, FormContext? context)
    {
        var slots = context is null || form.ShowsYaml ? [] : context.Root.Descendants().Skip(1).ToList();
        void Item(Problem error)
        {
            var slot = slots.Where(known => KeyText.Leads(known.Path, error.Path)).MaxBy(known => known.Path.Length);
            var isInStudy = error.Place.File == study.Name;
            var where =
                isInStudy || error.Place.File is null or "" ? Phrase.Empty : Phrase.Verbatim(Path.GetFileName(error.Place.File) + " ");
            var told =
                slot is not null && isInStudy
                    ? FormWords.Told(error, FormWords.Located(slot) + error.Path[slot.Path.Length..], slot.Field)
                    : where
                        + (
                            error.Place.Line > 0
                                ? new Phrase("Line {0}: ", "Wiersz {0}: ").With(error.Place.Line) + error.Text
                                : Figures.Capital(error.Text)
                        );
            html.Open("li")
                .Part(_ =>
                    _ =
                        slot is not null ? html.Button(told, () => form.GoTo(error.Path), "link")
                        : isInStudy && error.Place.Line > 0 ? html.Button(told, () => form.GoToLine(error.Place.Line), "link")
                        : html.Text(told)
                )
                .Close();
        }

        html.Open("div", "notice bad errors")
            .Leaf(
                "strong",
                progress.Result is null
                    ? new("There is no result until this is mended:", "Wyniku nie będzie, dopóki nie poprawisz:")
                    : new("These results are stale until this is mended:", "Te wyniki są nieaktualne, dopóki nie poprawisz:")
            )
            .Open("ul")
            .Each(progress.Errors, Item)
            .Close()
            .Part(_ => WriteRemedies(html, slots))
            .Close();
    }

    /// <summary>Two remedies that would otherwise take many clicks, or a search.</summary>
    private void WriteRemedies(Elements html, List<Slot> slots)
    {
        var idle = slots.FindAll(slot =>
            slot.Node is not null
            && progress.Errors.Any(error => error.Path == slot.Path && error.Text.English.Contains("; remove it", StringComparison.Ordinal))
        );
        var needsRate =
            slots.Count > 0
            && progress.Errors.Any(error => error.Text.English.Contains($"add {Exchange.Rates.Key}", StringComparison.Ordinal));
        html.If(idle.Count > 1 || needsRate, _ =>
            html.Open("div", "buttons")
                .If(idle.Count > 1, _ =>
                    html.Button(
                        new Phrase("Remove the inputs that do not apply ({0})", "Usuń dane, które nie mają zastosowania ({0})").With(
                            idle.Count
                        ),
                        () => study.Edit(tree => idle.Aggregate(tree, (rest, slot) => slot.Change(rest, _ => null)))
                    )
                )
                .If(needsRate, _ =>
                    html.Button(new("Go to the exchange rates", "Przejdź do kursów walut"), () => form.GoTo(Exchange.Rates.Key))
                )
                .Close()
        );
    }

    private void WriteUndone(Elements html, Calculation result) =>
        html.Open("div", result.LacksSizing ? "notice warn" : "notice")
            .Leaf(
                "p",
                result.LacksSizing
                    ? new(
                        "These figures are for the sizes as entered. The study asks for the best sizes, so its report, and heatworth run, will give other figures.",
                        "Te wyniki dotyczą wpisanych wielkości. Analiza ma dobrać najlepsze, więc raport i heatworth run podadzą inne liczby."
                    )
                    : new(
                        "The study's scenarios and risk are not worked out for these inputs yet.",
                        "Scenariusze i ryzyko nie zostały jeszcze policzone dla tych danych."
                    )
            )
            .Part(_ =>
                InquiryView.WriteControl(
                    html,
                    study.Inquiries[Topic.Questions],
                    new("Work them out", "Policz"),
                    study.Inquiries.AnswerQuestions,
                    isPossible: true
                )
            )
            .Part(_ => InquiryView.WriteErrors(html, study.Inquiries[Topic.Questions], result))
            .Close();

    private void WriteAssumed(Elements html, FormContext context)
    {
        var count = context.Assumptions.Count;
        void ShowNext()
        {
            var marked = context.Root.Descendants().Where(slot => slot.Node is not MapNode && context.IsAssumed(slot)).ToList();
            var here = marked.FindLastIndex(slot => FormPage.Holding(context.Pages, slot.Path) == context.Page);
            form.GoTo(marked.Skip(here + 1).Concat(marked).FirstOrDefault()?.Path ?? "");
        }

        html.If(count > 0, _ =>
                html.Open("div", "notice warn")
                    .Leaf(
                        "p",
                        new Phrase(
                            "Assumed prices and other inputs: {0}. Put your own in their place before you decide.",
                            "Założone ceny i inne dane: {0}. Zastąp je własnymi, zanim podejmiesz decyzję."
                        ).With(count)
                    )
                    .Button(new("Show the next", "Pokaż następne"), ShowNext, "link")
                    .Close()
            )
            .If(count == 0 && context.Assumptions.AreDeclared, _ =>
                html.Open("div", "notice")
                    .Leaf(
                        "p",
                        new(
                            "This study rests on assumptions: any price that you have not replaced may be one.",
                            "Ta analiza opiera się na założeniach: może nim być każda niezmieniona cena."
                        )
                    )
                    .Close()
            );
    }
}
