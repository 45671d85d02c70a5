using Heatworth.Web.Documents;

namespace Heatworth.Web.Dialogs;

public sealed class ConflictDialog : Dialog
{
    internal ConflictDialog(OpenStudy study) =>
        (Study, OtherName) = (study, FileNames.Free(study.Name, study.Files.Folder).First(name => name != study.Name));

    internal OpenStudy Study { get; }

    internal string OtherName { get; }
}
