using System.Text;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Reports.Text;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Cli;

/// <summary>Results go to standard output, and all else to standard error. What is piped is plain text.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error) : IDisposable
{
    public Language Language { get; set; }

    /// <summary>The user named it, so the app does not follow the browser's.</summary>
    public bool IsLanguageChosen { get; set; }

    public TextWriter Output => output;

    public TextWriter Error => error;

    public bool IsStyled { get; init; }

    public bool IsErrorOnScreen { get; private init; }

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        return new(
            new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true },
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true }
        )
        {
            IsStyled = !Console.IsOutputRedirected && TextStyles.AreWanted(Environment.GetEnvironmentVariable),
            IsErrorOnScreen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>For help, which the parser takes as plain text.</summary>
    public string In(string english, string polish) => new Phrase(english, polish).In(Language);

    public void Show(Report report) => Show(TextReport.Of(report, Language));

    /// <summary>Only the one that is asked for is made.</summary>
    public void Show(bool asJson, Func<ResultValue> result, Func<Report> report)
    {
        if (asJson)
        {
            ShowJson(result());
        }
        else
        {
            Show(report());
        }
    }

    public void Show(IEnumerable<TextLine> lines) =>
        output.Write(string.Concat(lines.Select(line => (IsStyled ? TextStyles.Apply(line) : line.Text) + output.NewLine)));

    public void Show(Phrase text) => Show(TextLayout.Wrap(text.In(Language), TextLayout.Width).Select(line => new TextLine(line)));

    public void ShowJson(ResultValue result) => output.WriteLine(ResultJson.Write(result, Language));

    /// <summary>A remark beside the result, such as which file was written.</summary>
    public void Tell(Phrase text) => error.WriteLine(TextLayout.Printable(text.In(Language)));

    public void Tell(Problem problem) => Tell(Phrase.Each(problem.In));

    public void Warn(IEnumerable<Problem> warnings)
    {
        foreach (var warning in warnings)
        {
            Tell(warning with { Text = new Phrase("warning: ", "uwaga: ") + warning.Text });
        }
    }

    public void Dispose()
    {
        output.Dispose();
        error.Dispose();
    }
}
