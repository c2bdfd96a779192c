namespace CourseNotebooks.Cli.Publishing;

/// <summary>The files that the making of one draft depends on, and the warnings that it gives.</summary>
internal sealed class Recording : IDisposable
{
    private static readonly AsyncLocal<Recording?> Running = new();

    private readonly Recording? _outer = Running.Value;

    /// <summary>Records until it is disposed.</summary>
    public Recording() => Running.Value = this;

    /// <summary>The hash of each file, by its full path.</summary>
    public Dictionary<string, string> FileHashes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Notes a file that is about to be read or looked for, and returns its path.</summary>
    public static string Note(string path)
    {
        if (Running.Value is { } recording && !path.Contains('\0'))
        {
            recording.FileHashes.TryAdd(Path.GetFullPath(path), Files.HashOf(path));
        }

        return path;
    }

    /// <summary>Keeps a warning with the draft that is being made; if none is, writes it at once.</summary>
    public static void Warn(string line)
    {
        if (Running.Value is { } recording)
        {
            recording.Warnings.Add(line);
        }
        else
        {
            Console.Error.WriteLine(line);
        }
    }

    public void Dispose() => Running.Value = _outer;
}
