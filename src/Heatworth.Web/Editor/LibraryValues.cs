using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Model;
using Heatworth.Studies.Model;
using Heatworth.Web.Forms;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>What the library gives for the inputs that a study leaves out, as of its last result.</summary>
internal sealed class LibraryValues(StudyModel? model)
{
    private readonly Setting[] filled = [.. model?.Settings.Where(setting => setting is { Provenance: not null }) ?? []];

    public bool AreAssumed => Array.Exists(filled, setting => setting.Provenance!.IsAssumed);

    /// <summary>Null if it gives nothing there. An outlay is the whole amount, for the size in the study.</summary>
    public (Phrase Value, Provenance From)? At(Slot slot)
    {
        var under = slot.Node is null ? Array.FindAll(filled, setting => KeyText.Leads(slot.Path, setting.Path)) : [];
        if (under.Length == 0)
        {
            return null;
        }

        var asset = model!.Variants.SelectMany(variant => variant.Assets).FirstOrDefault(one => one.Scope.Path == slot.Parent!.Path);
        Phrase Part(Setting setting) =>
            (under.Length > 1 || setting.Field != slot.Field ? setting.Field.Label + " " : Phrase.Empty) + InputGroup.ValueOf(setting);
        var value = slot.Field == FinanceKeys.Investment && asset is not null
            ? Say.Measured(Say.Fixed(Say.Significant(asset.Investment.AsWritten.Peek, 3)), model.Currency)
            : Phrase.Join("; ", under.Select(Part));
        return (value, under[0].Provenance!);
    }
}
