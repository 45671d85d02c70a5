using System.CommandLine;
using System.Globalization;
using Heatworth.Cli.Commands;
using Heatworth.Files.Output;
using Heatworth.Reports;
using Heatworth.Words;

namespace Heatworth.Cli;

/// <summary>Picks the command, and turns every way in which it can end into a message and an exit code.</summary>
internal static class CommandLine
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        // Help and usage errors are worded before the arguments are parsed. The parser's own words follow the thread's culture.
        var asked = args.Zip(args.Skip(1), (name, value) => $"{name}={value}").Concat(args);
        terminal.Language = asked.Contains("--lang=pl", StringComparer.OrdinalIgnoreCase) ? Language.Polish : Language.English;
        CultureInfo.CurrentUICulture = terminal.Language == Language.Polish ? new("pl") : CultureInfo.InvariantCulture;
        var language = new Option<string>("--lang")
        {
            Description = terminal.In("The language of results and messages: en or pl.", "Język wyników i komunikatów: en lub pl."),
            HelpName = "en|pl",
            Recursive = true,
        };
        var root = new Command(
            "heatworth",
            terminal.In(
                "Tells which way of supplying heat or power is worth its money, and how each figure came about.",
                "Pokazuje, które źródło ciepła lub energii jest warte swojej ceny i skąd bierze się każda liczba."
            )
        )
        {
            new System.CommandLine.Help.HelpOption { Description = terminal.In("Show this help.", "Pokaż tę pomoc.") },
            new VersionOption(),
            language,
            RunCommand.Create(terminal),
            NewCommand.Create(terminal),
            GrantCommand.Create(terminal),
            CheckCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            CashFlowCommand.Create(terminal),
            SeriesCommand.Create(terminal),
            LibraryCommand.Create(terminal),
            SensitivityCommand.Create(terminal),
            BreakEvenCommand.Create(terminal),
            BatchCommand.Create(terminal),
            ServeCommand.Create(terminal),
            SchemaCommand.Create(terminal),
        };

        // A value may begin with @, and must not be taken for a file of arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            var command = parsed.CommandResult.Command == root ? "heatworth" : $"heatworth {parsed.CommandResult.Command.Name}";
            var near = parsed
                .UnmatchedTokens.Select(token =>
                    Problems.Spelling.Nearest(token, parsed.CommandResult.Command.Children.Select(child => child.Name))
                )
                .OfType<string>()
                .FirstOrDefault();
            var errors = string.Join(' ', parsed.Errors.Select(error => error.Message));
            var guess = near is null ? Phrase.Empty : new Phrase("Did you mean {0}? ", "Czy chodziło o {0}? ").With(near);
            terminal.Tell(
                new Phrase("{0}: {1} {2}See {0} --help.", "{0}: {1} {2}Zobacz {0} --help --lang pl.").With(command, errors, guess)
            );
            return BadInput;
        }

        return Guarded(terminal, () =>
        {
            terminal.Language = LanguageCode.Read(parsed.GetValue(language), "--lang");
            terminal.IsLanguageChosen = parsed.GetValue(language) is not null;
            return parsed.Invoke(
                new()
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        });
    }

    public static int Guarded(Terminal terminal, Func<int> command)
    {
        try
        {
            return command();
        }
        catch (InputException refusal)
        {
            foreach (var problem in refusal.Problems)
            {
                terminal.Tell(problem);
            }

            return BadInput;
        }
        catch (OutputException failure)
        {
            terminal.Tell(failure.Problem);
            return Failure;
        }
        catch (OutOfMemoryException)
        {
            terminal.Tell(
                new Phrase(
                    "heatworth ran out of memory; close other programs, or use fewer variants or years",
                    "zabrakło pamięci; zamknij inne programy albo zmniejsz liczbę wariantów lub lat"
                )
            );
            return Failure;
        }
        catch (Exception fault) when (Environment.GetEnvironmentVariable("HEATWORTH_DEBUG") is null)
        {
            terminal.Tell(
                new Phrase(
                    "heatworth failed through a fault of its own, not of your input: {0} Please report it; "
                        + "HEATWORTH_DEBUG=1 shows the details.",
                    "heatworth zawiódł z własnej winy, a nie z powodu danych: {0} Prosimy o zgłoszenie; HEATWORTH_DEBUG=1 pokaże szczegóły."
                ).With(fault.Message)
            );
            return Failure;
        }
    }
}
