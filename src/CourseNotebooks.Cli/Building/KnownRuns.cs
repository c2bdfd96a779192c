using System.Collections.Concurrent;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>
/// Says which stored outputs hold. From one build to the next it remembers the files that each answer came from, so
/// that a preview does not read every notebook after each save.
/// </summary>
internal sealed class KnownRuns(Course course, RunCache cache)
{
    private readonly ConcurrentDictionary<string, Known> _known = new();
    private string _sourceNames = "";

    /// <summary>Forgets everything if a file has come or gone, since any string in a cell may be its name.</summary>
    public void Refresh()
    {
        var sourceNames = Files.Hash(course.SourceFiles());
        if (sourceNames != _sourceNames)
        {
            _known.Clear();
            _sourceNames = sourceNames;
        }
    }

    /// <summary>The notebook's hash and its outputs' stamp; null if it must run.</summary>
    public HeldRun? Find(string path)
    {
        if (_known.TryGetValue(path, out var known) && HashOf(known.Files) == known.Hash)
        {
            return known.Run;
        }

        var source = NotebookSource.Read(path);
        var entryFile = cache.PathOf(source.Notebook);
        if (CacheEntry.Read(entryFile) is not { } entry)
        {
            return null;
        }

        // Hashed before they are judged, so that a file saved meanwhile is judged again.
        var filesRead = entry.FilesRead.Select(file => Path.Combine(course.Root, file));
        string[] files = [path, entryFile, .. new Dependencies(source.Notebook).Files, .. filesRead];
        var hash = HashOf(files);
        if (cache.Stamp(source.Notebook) is not { } stamp)
        {
            return null;
        }

        var run = new HeldRun(source.Hash, stamp);
        if (Files.HashOf(path) == source.Hash)
        {
            _known[path] = new Known(files, hash, run);
        }

        return run;
    }

    private static string HashOf(string[] files) => Files.Hash(files.Select(Files.HashOf));

    private sealed record Known(string[] Files, string Hash, HeldRun Run);
}

/// <summary>A notebook's hash, and the stamp of stored outputs that hold for it.</summary>
internal sealed record HeldRun(string Source, string? Stamp);
