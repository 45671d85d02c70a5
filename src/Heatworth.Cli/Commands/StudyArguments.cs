using System.CommandLine;
using Heatworth.Files;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

/// <summary>The study and its --set changes, which every command that takes a study has.</summary>
internal sealed class StudyArguments(Terminal terminal)
{
    private static readonly Place SetPlace = new("--set");

    public Argument<string> File { get; } = new("STUDY") { Description = terminal.In("The study file.", "Plik analizy.") };

    public Option<string[]> Changes { get; } =
        new("--set")
        {
            Description = terminal.In(
                "Change an input, as in carriers.gas.price=\"1.5 PLN/m3\". An empty value removes it. May be repeated.",
                "Zmień daną, np. carriers.gas.price=\"1.5 PLN/m3\". Pusta wartość ją usuwa. Można powtarzać."
            ),
            HelpName = "PATH=VALUE",
        };

    public static Option<bool> JsonOption(Terminal terminal) =>
        new("--json") { Description = terminal.In("Print the result as JSON.", "Wypisz wynik jako JSON.") };

    public Study Load(ParseResult parsed) => Changed(StudyFile.Load(parsed.GetRequiredValue(File)), parsed.GetValue(Changes) ?? []);

    public static Study Changed(Study study, string[] changes)
    {
        var errors = new List<Problem>();
        foreach (var change in changes)
        {
            try
            {
                study = change.Split('=', 2) is [[_, ..] path, var value]
                    ? study.With(path, value, SetPlace)
                    : throw new InputException(
                        SetPlace,
                        new Phrase(
                            "{0} is not PATH=VALUE; write, for example, --set years=15",
                            "{0} nie ma postaci ŚCIEŻKA=WARTOŚĆ; wpisz np. --set years=15"
                        ).With(Spelling.Quote(change))
                    );
            }
            catch (InputException refusal)
            {
                errors.AddRange(refusal.Problems);
            }
        }

        return errors.Count == 0 ? study : throw new InputException([.. errors, .. ErrorsOf(study)]);
    }

    /// <summary>For an editor, in which the file's own errors can be mended: only a bad change is refused.</summary>
    public static Study SoundlyChanged(Study study, string[] changes) =>
        Changed(study, changes) is var changed && ErrorsOf(changed).Where(error => error.Place == SetPlace).ToList() is [_, ..] errors
            ? throw new InputException(errors)
            : changed;

    private static IReadOnlyList<Problem> ErrorsOf(Study study)
    {
        try
        {
            study.Bind();
            return [];
        }
        catch (InputException refusal)
        {
            return refusal.Problems;
        }
    }
}
