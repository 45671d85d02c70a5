using Heatworth.Demands;
using Heatworth.Reports.Html;
using Heatworth.Studies.Keys;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>The form of the page that is open.</summary>
internal sealed class FormPageView(FormContext context)
{
    private readonly FormPage page = context.Page;

    public void Write(Elements html)
    {
        // A page that is one thing, such as the demand or a variant, needs no frame around it.
        var whole = page.Item ?? (page.Fields[0].Key == page.Id ? context.Root.Child(StudyKeys.Top, page.Fields[0]) : null);
        var contents = new ContentsView(context, context.Root);
        html.Open("div", "form")
            .Key(page.Id)
            .With("data-slot", whole?.Path)
            .Open("div", "head")
            .Open("h2")
            .With("id", "page-title")
            .With("tabindex", "-1")
            .If(page.Item is not null, _ =>
                html.Leaf("small", page.Item!.Field == StudyKeys.Carriers ? new("Carrier", "Nośnik energii") : new("Variant", "Wariant"))
            )
            .Text(page.Title)
            .Close()
            .If(whole?.Node is not null && whole.Field != TankKeys.Tank, _ => new ItemActions(context).Write(html, whole!))
            .Close()
            .If(whole is not null, _ => WriteWhole(html, whole!))
            .Part(_ =>
                contents.WriteFields(html, StudyKeys.Top, page.Fields.Skip(whole is null ? 0 : 1), showsAll: page.Id != FormPage.General)
            )
            .If(page.Id == FormPage.General, _ => contents.WriteStrangers(html, StudyKeys.Top))
            .Close();
    }

    private void WriteWhole(Elements html, Slot whole)
    {
        html.If(page.Item is null, _ => html.Leaf("p", KeyLabels.HelpOf(whole.Field), "lead"));
        if (whole.Node is null && whole.Field == DemandKeys.Demand && !context.State.Opened.Contains(whole.Path))
        {
            html.Leaf(
                    "p",
                    new(
                        "This study has none: it works with each source's output in a year.",
                        "Ta analiza go nie ma: liczy na rocznej produkcji każdego źródła."
                    ),
                    "lead"
                )
                .Part(_ => new ItemActions(context).WriteStart(html, whole, whole.Form));
        }
        else
        {
            html.Part(new SlotView(context, whole).WriteInside);
        }
    }
}
