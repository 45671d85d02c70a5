using Heatworth.Decisions;
using Heatworth.Reports.Html;
using Heatworth.Reports.Model;
using Heatworth.Web.Documents;
using Heatworth.Web.Editor;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;

namespace Heatworth.Web.Results;

/// <summary>Sensitivity, break-even, and the scenarios, risk and sizing that the study asks for.</summary>
internal sealed class WhatIfView(Tab tab, OpenStudy study, FormState form)
{
    private const string ShareKey = "by";
    private const string InputKey = "input";
    private const string VariantKey = "of";

    private Inquiries Inquiries => study.Inquiries;

    public void Write(Elements html, Calculation result, Progress progress, EventCallback<string> explain)
    {
        Elements Tool(string id, Phrase name, Phrase about) =>
            html.Open("section", "tool").Key(id).With("data-tool", id).Leaf("h2", name).Leaf("p", about, "help");
        var isPossible = progress.Errors.Count == 0;
        Tool(
                "sensitivity",
                new("Sensitivity", "Wrażliwość"),
                new(
                    "Lowers and raises every input in turn, and ranks them by what they do to the NPV.",
                    "Obniża i podnosi po kolei każdą daną i szereguje je według wpływu na NPV."
                )
            )
            .Part(_ => WriteSensitivity(html, result, isPossible, explain))
            .Close();
        Tool(
                "break-even",
                new("Break-even", "Próg opłacalności"),
                new("Finds the value of one input at which the NPV is zero.", "Znajduje wartość jednej danej, przy której NPV wynosi zero.")
            )
            .Part(_ => WriteBreakEven(html, result, isPossible))
            .Close();
        Tool(
                "questions",
                new("Scenarios, risk and sizing", "Scenariusze, ryzyko i dobór wielkości"),
                new(
                    "They are part of the study, so they are saved with it and appear in its report.",
                    "Są częścią analizy, więc zapisują się razem z nią i trafiają do raportu."
                )
            )
            .Part(_ => WriteQuestions(html, result, isPossible, explain))
            .Close();
    }

    private void WriteSensitivity(Elements html, Calculation result, bool isPossible, EventCallback<string> explain)
    {
        var share = tab.Or(ShareKey, Say.Percent(Sensitivity.UsualShare, 0).English);
        html.Open("div", "controls")
            .LabelledBox("share", new("Move each input by", "Zmień każdą daną o"), share, typed => tab[ShareKey] = typed)
            .Part(_ =>
                InquiryView.WriteControl(
                    html,
                    Inquiries[Topic.Sensitivity],
                    new("Run sensitivity", "Policz wrażliwość"),
                    () => Inquiries.FindSensitivity(share),
                    isPossible
                )
            )
            .Close()
            .Part(_ => InquiryView.WriteFindings(html, Inquiries[Topic.Sensitivity], result, explain: explain));
    }

    private void WriteBreakEven(Elements html, Calculation result, bool isPossible)
    {
        var outcome = result.Appraisal.Outcome;
        var (levers, compared) = (Starters.Levers(outcome.Study), outcome.Compared.Select(i => outcome.Contenders[i]).ToList());
        var lever = levers.FirstOrDefault(known => known.Path == tab[InputKey])
            ?? levers.FirstOrDefault(known => known.Path.EndsWith("price", StringComparison.Ordinal))
            ?? levers[0];
        var variant = compared.Find(known => known.Name == tab[VariantKey]) ?? compared.MaxBy(known => known.Npv.Peek)!;
        html.Open("div", "controls")
            .LabelledSelect("lever", new("Input", "Dana"), lever.Path, levers.Select(known => (known.Path, Starters.Label(known))), path =>
                tab[InputKey] = path
            )
            .If(compared.Count > 1, _ =>
                html.LabelledSelect(
                    "contender",
                    new("Variant", "Wariant"),
                    variant.Name,
                    compared.Select(known => (known.Name, known.Title)),
                    name => tab[VariantKey] = name
                )
            )
            .Part(_ =>
                InquiryView.WriteControl(
                    html,
                    Inquiries[Topic.BreakEven],
                    new("Find break-even", "Znajdź próg"),
                    () => Inquiries.FindBreakEven(lever.Path, variant.Name),
                    isPossible
                )
            )
            .Close()
            .Part(_ => InquiryView.WriteFindings(html, Inquiries[Topic.BreakEven], result));
    }

    private void WriteQuestions(Elements html, Calculation result, bool isPossible, EventCallback<string> explain)
    {
        var asked = FormPage.Questions.Where(field => study.Tree?.Find(field.Key) is not null).ToList();
        html.Open("div", "controls")
            .Each(FormPage.Questions, field =>
                html.Button(
                    (asked.Contains(field) ? new Phrase("Edit {0}", "Edytuj {0}") : new("Set up {0}", "Dodaj {0}")).With(field.Label),
                    () => form.GoTo(field.Key)
                )
            )
            .If(asked.Count > 0 && !result.IsWhole, _ =>
                InquiryView.WriteControl(
                    html,
                    Inquiries[Topic.Questions],
                    new("Work them out", "Policz"),
                    Inquiries.AnswerQuestions,
                    isPossible
                )
            )
            .Close()
            .If(asked.Count > 0, _ => InquiryView.WriteFindings(html, Inquiries[Topic.Questions], result, IsAnswer, explain));
    }

    private static bool IsAnswer(Section section) => section.Id is "scenarios" or "risk" or "sizing";
}
