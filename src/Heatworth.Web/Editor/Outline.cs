using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Html;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Web.Dialogs;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>The list of a study's pages, with a mark on each that has an error.</summary>
internal sealed class Outline(FormContext context)
{
    public void Write(Elements html)
    {
        var own = context.Pages.Where(page => page.Item is null).ToLookup(page => FormPage.Questions.Contains(page.Fields[0]));
        html.Each(own[false], page => Link(html, page))
            .Each(FormPage.Collections.Where(field => field.AppliesTo(context.Kind, null)), field => Collection(html, field))
            .Leaf("h2", new("What if", "Co, jeśli"))
            .Each(own[true], page => Link(html, page))
            .Leaf("h2", new("Files", "Pliki"))
            .Button(
                new("Add a data file", "Dodaj plik danych"),
                () => context.Tab.Show(new SeriesDialog(context.Study, context.State)),
                "add"
            );
    }

    private void Collection(Elements html, Field field)
    {
        var holder = context.Root.Child(StudyKeys.Top, field);
        html.Leaf("h2", Figures.Capital(field.Label))
            .Each(context.Pages.Where(page => page.Item?.Field == field), page => Link(html, page))
            .Part(_ => new ItemActions(context).WriteAdd(html, holder, field.Shape));
    }

    private void Link(Elements html, FormPage page)
    {
        var errors = context.Progress.Errors.Count(error => error.Path.Length > 0 && FormPage.Holding(context.Pages, error.Path) == page);
        void Open()
        {
            context.State.Show(page.Id);
            context.Tab.FocusOn("#page-title");
        }

        // Results call a variant by its title.
        var name = (page.Item?.Node as MapNode)?.Find(VariantKeys.Title.Key) is Scalar { Text.Length: > 0 } title
            ? Phrase.Verbatim(title.Text)
            : page.Title;
        html.OpenButton(Open, "page")
            .With("title", name)
            .Key(page.Id)
            .With("data-page", page.Id)
            .With("aria-current", page == context.Page ? "page" : null)
            .Leaf("span", name)
            .If(errors > 0, _ =>
                html.Open("span", "count")
                    .With("role", "img")
                    .With("aria-label", Say.Count(errors, "error", "errors", "błąd", "błędy", "błędów"))
                    .Text(Say.Fixed(errors))
                    .Close()
            )
            .Close();
    }
}
