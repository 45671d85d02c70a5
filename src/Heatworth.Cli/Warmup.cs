using Heatworth.Quantities;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Cli;

/// <summary>
/// Most of a short run goes on loading code. A second core loads what the run will need while the first reads the command line.
/// </summary>
internal static class Warmup
{
    public static void Start(bool isShort)
    {
        // The YAML parser would compile its regular expressions, which takes a tenth of a short run and saves nothing.
        AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", !isShort);
        if (Environment.ProcessorCount > 1)
        {
            new Thread(LoadParserAndCriteria) { IsBackground = true }.Start();
        }
    }

    private static void LoadParserAndCriteria()
    {
        _ = Study.Empty;
        ResultJson.Write(new CashFlowOutcome([-1, 2], new("", Phrase.Empty, 0, Unit.One)).Result);
    }
}
