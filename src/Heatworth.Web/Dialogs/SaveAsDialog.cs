using Heatworth.Web.Documents;

namespace Heatworth.Web.Dialogs;

public sealed class SaveAsDialog : Dialog
{
    internal SaveAsDialog(OpenStudy study) => (Study, Name) = (study, FileNames.Free(study.Name, study.Files.Folder).First());

    internal OpenStudy Study { get; }

    internal string Name { get; set; }
}
