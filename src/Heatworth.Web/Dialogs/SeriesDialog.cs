using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
using Heatworth.Web.Documents;
using Heatworth.Web.Editor;
using Heatworth.Web.Forms;
using Microsoft.AspNetCore.Components.Forms;

namespace Heatworth.Web.Dialogs;

/// <summary>Takes a weather, price or load file, shows what is understood of it, and puts it into the study.</summary>
public sealed class SeriesDialog : Dialog, IDisposable
{
    private readonly FormState form;
    private Upload? upload;

    /// <param name="target">The path of the input that it is for; empty if that is still to be chosen.</param>
    internal SeriesDialog(FormState form, string target = "") => (this.form, TargetPath) = (form, target);

    internal string TargetPath { get; set; }

    internal SeriesChoice? Choice { get; private set; }

    internal bool IsReceiving { get; private set; }

    internal bool IsUploaded => upload is not null;

    private OpenStudy Study => form.Study;

    internal IEnumerable<Slot> Targets =>
        Study.Tree is { } tree && StudyTree.KindOf(tree) != StudyKinds.Yearly
            ? Slot.Root(tree).Descendants().Where(slot => FormChoice.SeriesForm(slot) is not null)
            : [];

    /// <summary>Until one is chosen, the only one that the file's unit fits.</summary>
    internal Slot? Target =>
        Targets.Where(IsMeant).ToList() is [var only] ? only : null;

    internal bool LacksFees =>
        Target is { } slot && slot.Field == CarrierKeys.Price && (slot.Node as MapNode)?.Find(PriceKeys.Plus.Key) is null;

    /// <summary>Shows the file that the input has now.</summary>
    internal void Inspect(string file) => Choice = new(Study.Files.Series, file, Target?.Node as MapNode);

    internal async Task Take(IBrowserFile file)
    {
        Dispose();
        (Choice, IsReceiving) = (null, true);
        try
        {
            var received = upload = await Upload.Receive(file.Name, file.Size, limit => file.OpenReadStream(limit));
            Choice = await Task.Run(() => new SeriesChoice(new(received.Folder), received.Name));
        }
        finally
        {
            IsReceiving = false;
        }
    }

    public void Dispose()
    {
        upload?.Dispose();
        upload = null;
    }

    internal void Confirm()
    {
        var (slot, file) = (Target!, upload?.PutIn(Study.Files.Folder) ?? Choice!.File);
        Study.Edit(tree => slot.Change(tree, old => Choice!.Written(file, old)));
        form.GoTo(slot.Path);
    }

    private static bool Fits(Field field, Dimension? kind) =>
        field == DemandKeys.Weather ? kind == Dimension.Temperature
        : field == DemandKeys.Profile || field == TankKeys.HeatLoad ? kind == Dimension.Power || kind == Dimension.Energy
        : kind == Dimension.EnergyPrice;

    private bool IsMeant(Slot slot) =>
        TargetPath.Length > 0 ? slot.Path == TargetPath : Fits(slot.Field, Choice?.Summary?.Series.Unit?.Dimension);
}
