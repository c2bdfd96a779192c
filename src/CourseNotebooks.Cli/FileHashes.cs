using System.Collections.Concurrent;

namespace CourseNotebooks.Cli;

/// <summary>Remembers each file's hash while its size and dates stay the same, so that it is read only once.</summary>
internal sealed class FileHashes(Func<string, string> hashFile)
{
    // A file system may date two writes alike if they are closer together than this.
    private static readonly TimeSpan CoarsestDate = TimeSpan.FromSeconds(2);

    private readonly ConcurrentDictionary<string, Known> _known = new();

    public string Of(FileInfo file)
    {
        // A symbolic link's size and dates say nothing of what it leads to.
        if (file.Attributes.HasFlag(FileAttributes.ReparsePoint))
        {
            return hashFile(file.FullName);
        }

        var state = new State(file.Length, file.LastWriteTimeUtc, file.CreationTimeUtc);
        if (_known.TryGetValue(file.FullName, out var known) && known.State == state)
        {
            return known.Hash;
        }

        var hasSettled = state.Written < DateTime.UtcNow - CoarsestDate;
        var hash = hashFile(file.FullName);
        if (hasSettled)
        {
            _known[file.FullName] = new Known(state, hash);
        }

        return hash;
    }

    private sealed record State(long Length, DateTime Written, DateTime Created);

    private sealed record Known(State State, string Hash);
}
