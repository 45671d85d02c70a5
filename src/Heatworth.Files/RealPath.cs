namespace Heatworth.Files;

/// <summary>Where a path really leads.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The full path with every link on it followed, part by part as the system does. It need not exist.</summary>
    /// <exception cref="IOException">Its links run in a circle.</exception>
    public static string Of(string path)
    {
        var (real, ahead, links) = ("", new Stack<string>(), 0);
        void Follow(string next)
        {
            var root = Path.GetPathRoot(next) ?? "";
            real = root.Length > 0 ? root : real;
            foreach (var part in Enumerable.Reverse(next[root.Length..].Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar)))
            {
                ahead.Push(part);
            }
        }

        Follow(Path.GetFullPath(path));
        while (ahead.TryPop(out var part))
        {
            var next = part is "" or "." ? real : part == ".." ? Path.GetDirectoryName(real) ?? real : Path.Combine(real, part);
            if (new FileInfo(next).LinkTarget is { } target)
            {
                Follow(++links <= MostLinks ? target : throw new IOException("The links run in a circle."));
            }
            else
            {
                real = next;
            }
        }

        return real;
    }
}
