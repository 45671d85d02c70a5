using System.ComponentModel;
using System.Diagnostics;
using Heatworth.Words;

namespace Heatworth.Cli;

internal static class Browser
{
    public static readonly Phrase NotStarted = new(
        "No browser could be started; open that address in yours.",
        "Nie udało się uruchomić przeglądarki; otwórz w niej ten adres."
    );

    public static bool TryOpen(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
