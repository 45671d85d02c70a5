using Heatworth.Web.Documents;

namespace Heatworth.Web.Dialogs;

public sealed class DiscardDialog : Dialog
{
    internal DiscardDialog(Draft draft) => Draft = draft;

    internal Draft Draft { get; }
}
