using Heatworth.Cli;

var opensApp = args is [] && AppContext.TryGetSwitch("Heatworth.IsDownload", out var isDownload) && isDownload;
Warmup.Start(isShort: !opensApp && !args.Contains("serve"));
using var terminal = Terminal.OfProcess();
return opensApp ? DoubleClick.Run(terminal) : CommandLine.Run(args, terminal);

// Without this, ASP.NET Core would generate a public one.
internal sealed partial class Program;
