using Heatworth.Files.Output;
using Heatworth.Web.Documents;
using Heatworth.Words;

namespace Heatworth.Web.Hosting;

/// <summary>
/// Lets a second start find the first, by a file that the first holds locked for as long as it lives. Asking a port instead could
/// hand the secret to whatever listens there now.
/// </summary>
internal sealed class OneInstance : IDisposable
{
    private const int MostLooks = 300;
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(100);

    private readonly string addressFile;
    private readonly FileStream? held;
    private readonly bool isSecond;

    /// <summary>Where the user's own folder cannot be written, every start is a first one.</summary>
    public OneInstance(Drafts drafts)
    {
        var lockFile = Path.Combine(drafts.Folder, "app.lock");
        addressFile = Path.Combine(drafts.Folder, "app.address");
        try
        {
            drafts.MakeFolder();
            held = new(lockFile, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            File.Delete(addressFile);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            isSecond = held is null && error is IOException && File.Exists(lockFile);
        }
    }

    /// <summary>Null for the first start. A later one waits until the first is ready.</summary>
    /// <exception cref="OutputException">The first never gets ready.</exception>
    public async Task<(Uri Address, Secret Secret)?> Earlier()
    {
        for (var look = 0; isSecond && look < MostLooks; look++)
        {
            if (DiskCopy.TryRead(addressFile)?.Split(' ') is [var address, var secret])
            {
                return (new(address), new(secret));
            }

            await Task.Delay(BetweenLooks);
        }

        var stuck = new Phrase(
            "it has been started already, but does not answer; close its other window and start it again",
            "program jest już uruchomiony, ale nie odpowiada; zamknij jego drugie okno i uruchom go ponownie"
        );
        return isSecond ? throw new OutputException(new(new("Heatworth"), stuck)) : null;
    }

    public void Announce(Uri address, Secret secret)
    {
        if (held is null)
        {
            return;
        }

        // A drafts' folder that the user named may be open to others.
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new StreamWriter(addressFile, options);
        file.Write($"{address} {secret.Text}");
    }

    public void Dispose()
    {
        if (held is not null)
        {
            File.Delete(addressFile);
            held.Dispose();
        }
    }
}
