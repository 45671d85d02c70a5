using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Files;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Quantities;
using Heatworth.Reports.Html;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Web.Documents;
using Heatworth.Web.Editor;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Words;
using Microsoft.AspNetCore.Components.Forms;

namespace Heatworth.Web.Dialogs;

/// <summary>Takes a weather, price or load file, shows what is understood of it, and puts it into the study.</summary>
/// <param name="target">The path of the input that it is for; empty if that is still to be chosen.</param>
internal sealed class SeriesDialog(OpenStudy study, FormState form, string target = "") : Dialog, IDisposable
{
    private static readonly Phrase ExchangePrices = new(
        "An exchange's prices have no grid fees or taxes in them. Add those afterwards as the price's surcharge and factor, or the energy will look too cheap.",
        "Ceny giełdowe nie zawierają opłat sieciowych ani podatków. Dodaj je potem jako dopłatę i mnożnik ceny, inaczej energia wyjdzie za tanio."
    );

    private string target = target;
    private Upload? upload;
    private SeriesChoice? choice;
    private bool isReceiving;

    protected override Phrase Title => new("A weather, price or load file", "Plik z pogodą, cenami lub obciążeniem");

    protected override Phrase? Confirmation => choice?.Summary is null || Target is null ? null : new("Use this file", "Użyj tego pliku");

    protected override string Classes => "wide";

    private IEnumerable<Slot> Targets =>
        study.Tree is { } tree && StudyTree.KindOf(tree) != StudyKinds.Yearly
            ? Slot.Root(tree).Descendants().Where(slot => FormChoice.SeriesForm(slot) is not null)
            : [];

    /// <summary>Until one is chosen, the only one that the file's unit fits.</summary>
    private Slot? Target =>
        Targets.Where(slot => target.Length > 0 ? slot.Path == target : Fits(slot.Field, choice?.Summary?.Series.Unit?.Dimension)).ToList()
            is [var only]
            ? only
            : null;

    private bool LacksFees =>
        Target is { } slot && slot.Field == CarrierKeys.Price && (slot.Node as MapNode)?.Find(PriceKeys.Plus.Key) is null;

    /// <summary>Shows the file that the input has now.</summary>
    public void Inspect(string file) => choice = new(study.Reach.Series, file, Target?.Node as MapNode);

    public async Task Take(IBrowserFile file)
    {
        Dispose();
        (choice, isReceiving) = (null, true);
        try
        {
            var received = upload = await Upload.Receive(file.Name, file.Size, limit => file.OpenReadStream(limit));
            choice = await Task.Run(() => new SeriesChoice(new(received.Folder), received.Name));
        }
        finally
        {
            isReceiving = false;
        }
    }

    public void Dispose()
    {
        upload?.Dispose();
        upload = null;
    }

    protected override void WriteBody(Elements html, Tab tab) =>
        html.Part(_ =>
                FilePicker.Write(
                    html,
                    choice is null ? "drop" : "drop small",
                    isReceiving ? new("Reading the file…", "Wczytywanie pliku…")
                        : choice is null ? new("Drop a file here, or click to choose one", "Upuść tu plik albo kliknij, by go wybrać")
                        : Phrase.Verbatim(choice.File),
                    choice is null
                        ? new Phrase(
                            "CSV, Excel, EPW or text, as its publisher gives it. Up to {0} MB.",
                            "CSV, Excel, EPW lub tekst, w postaci od wydawcy. Do {0} MB."
                        ).With(Upload.MostBytes / FileLimits.Megabyte)
                        : new("Drop or choose another", "Upuść lub wybierz inny"),
                    Take
                )
            )
            .If(choice is not null, _ => WriteChoice(html, choice!));

    protected override void Confirm(Tab tab)
    {
        var (slot, file) = (Target!, upload?.PutIn(study.Reach.Folder) ?? choice!.File);
        study.Edit(tree => slot.Change(tree, old => choice!.Written(file, old)));
        form.GoTo(slot.Path);
    }

    private static bool Fits(Field field, Dimension? kind) =>
        field == DemandKeys.Weather ? kind == Dimension.Temperature
        : field == DemandKeys.Profile || field == TankKeys.HeatLoad ? kind == Dimension.Power || kind == Dimension.Energy
        : kind == Dimension.EnergyPrice;

    private void WriteChoice(Elements html, SeriesChoice chosen)
    {
        Action<string> Then(Action<string> set) =>
            value =>
            {
                set(value);
                chosen.Read();
            };
        var choose = new Phrase("Choose…", "Wybierz…");
        html.Open("div", "controls")
            .If(Targets.Any(), _ =>
                html.LabelledSelect(
                    "target",
                    new("Use it as", "Użyj jako"),
                    Target?.Path ?? "",
                    Targets.Select(slot => (slot.Path, FormWords.Located(slot))).Prepend(("", choose)),
                    path => target = path
                )
            )
            .If(chosen.Columns.Count > 1, _ =>
                html.LabelledSelect(
                    "column",
                    new("Column", "Kolumna"),
                    chosen.Column.Length > 0 ? chosen.Column : chosen.Summary?.Series.Column ?? "",
                    chosen.Columns.Select(name => (name, Phrase.Verbatim(name))).Prepend(("", choose)),
                    Then(name => chosen.Column = name)
                )
            )
            .Each(chosen.Filters.Index(), filter =>
                html.LabelledSelect(
                    $"rows-{filter.Index}",
                    Phrase.Verbatim(filter.Item.Name),
                    chosen.Where.GetValueOrDefault(filter.Item.Name, ""),
                    filter.Item.Values.Select(value => (value, Phrase.Verbatim(value))).Prepend(("", new("all rows", "wszystkie wiersze"))),
                    Then(value => chosen.Where[filter.Item.Name] = value)
                )
            )
            .If(chosen.Unit.Length > 0 || chosen.Summary is { Series.Unit: null }, _ =>
                html.LabelledBox("unit", new("Unit", "Jednostka"), chosen.Unit, Then(unit => chosen.Unit = unit))
            )
            .Close()
            .Each(
                chosen.NeedsColumn
                    ?
                    [
                        new(
                            "The file has several columns of numbers; choose one above.",
                            "Plik ma kilka kolumn z liczbami; wybierz jedną powyżej."
                        ),
                    ]
                    : chosen.Remarks,
                remark => html.Leaf("p", Figures.Capital(remark), chosen.Summary is null && !chosen.NeedsColumn ? "error" : "warning")
            )
            .If(chosen.Summary is not null && Target is null && Targets.Any(), _ =>
                html.Leaf("p", new("Choose above what to use it as.", "Wybierz powyżej, jako co go użyć."), "warning")
            )
            .If(chosen.Summary is not null && LacksFees, _ => html.Leaf("p", ExchangePrices, "warning"))
            .Add(ReportView.Of(chosen.Sections, html.Language))
            .Leaf(
                "p",
                !Targets.Any()
                        ? new(
                            "A study of yearly figures reads no files. Add a demand to simulate it hour by hour, or start from an hourly template.",
                            "Analiza roczna nie czyta plików. Dodaj zapotrzebowanie, by liczyć godzina po godzinie, albo zacznij od szablonu godzinowego."
                        )
                    : upload is null ? Phrase.Empty
                    : new(
                        "Using it puts a copy beside the study, so that the two stay together.",
                        "Kopia pliku trafi obok analizy, aby pozostały razem."
                    ),
                "help"
            );
    }
}
