using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
using Heatworth.Web.Documents;
using Heatworth.Web.Editor;
using Heatworth.Web.Forms;
using Heatworth.Words;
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

    internal Slot? Target =>
        Targets.Where(IsMeant).ToList() is var fitting
        && (fitting.Count == 1 ? fitting : fitting.FindAll(IsPriceOfElectricity)) is [var only]
            ? only
            : null;

    /// <summary>The measured load gives only the shape, and the study's heat stays.</summary>
    internal bool KeepsHeat { get; set; }

    /// <summary>What one unit of the file's currency costs, as typed.</summary>
    internal string Rate { get; set; } = "";

    /// <summary>Null until there is a series and an input for it.</summary>
    internal SeriesUse? Use =>
        Choice?.Summary is { } summary && Target is { } slot ? new(Study.Tree!, slot, summary.Series, KeepsHeat) : null;

    internal bool LacksFees =>
        Target is { } slot
        && slot.Field == CarrierKeys.Price
        && ((slot.Node as MapNode)?.Find(PriceKeys.Plus.Key) ?? ((MapNode)slot.Parent!.Node!).Find(CarrierKeys.Distribution.Key)) is null;

    /// <summary>Shows the file that the input has now.</summary>
    internal void Inspect(string[] files) => Choice = new(Study.Files.Series, files, Target?.Node as MapNode);

    internal async Task Take(IReadOnlyList<IBrowserFile> files)
    {
        Dispose();
        (Choice, IsReceiving) = (null, true);
        try
        {
            var received = upload = new();
            foreach (var file in files.OrderBy(file => file.Name, StringComparer.Ordinal))
            {
                await received.Receive(file.Name, file.Size, limit => file.OpenReadStream(limit));
            }

            Choice = await Task.Run(() => new SeriesChoice(new(received.Folder), received.Names));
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
        var (use, slot) = (Use!, Target!);
        if (use.LackingRate is { } currency && string.IsNullOrWhiteSpace(Rate))
        {
            var text = new Phrase("the file is in {0}; write what 1 {0} costs", "plik podaje kwoty w {0}; wpisz kurs 1 {0}");
            throw new InputException(new Place(""), text.With(currency));
        }

        var names = upload?.PutIn(Study.Files.Folder) ?? Choice!.Names;
        Study.Edit(tree => use.Apply(tree, old => Choice!.Written(names, old), Rate));
        form.GoTo(slot.Path);
    }

    private static bool Fits(Field field, Dimension? kind) =>
        field == DemandKeys.Weather ? kind == Dimension.Temperature
        : field == DemandKeys.Profile || field == TankKeys.HeatLoad ? kind == Dimension.Power || kind == Dimension.Energy
        : kind == Dimension.EnergyPrice;

    private static bool IsPriceOfElectricity(Slot slot) => slot.Field == CarrierKeys.Price && slot.Parent!.EntryName == "electricity";

    private bool IsMeant(Slot slot) =>
        TargetPath.Length > 0 ? slot.Path == TargetPath : Fits(slot.Field, Choice?.Summary?.Series.Unit?.Dimension);
}
