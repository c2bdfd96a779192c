using System.Diagnostics;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>
/// Waits for a course's files to change. The system's notices only say when to look: the files' contents decide, so
/// it does not matter how an editor saves, and a notice that never comes costs only a second.
/// </summary>
internal sealed class SourceWatcher : IDisposable
{
    private static readonly TimeSpan LongestBetweenLooks = TimeSpan.FromSeconds(1);

    // A save is often several writes and renames.
    private static readonly TimeSpan QuietAfterSave = TimeSpan.FromMilliseconds(25);

    private readonly Course _course;
    private readonly List<FileSystemWatcher> _watchers = [];
    private readonly SemaphoreSlim _notices = new(initialCount: 0);

    public SourceWatcher(Course course)
    {
        _course = course;
        Watch(course.Notebooks);
        Watch(course.Data);
    }

    public SourceState Look() => new(_course);

    public async Task<SourceState> WaitUntil(Func<SourceState, bool> condition, CancellationToken cancellation)
    {
        var state = Look();
        while (!condition(state))
        {
            if (await _notices.WaitAsync(LongestBetweenLooks, cancellation))
            {
                await WaitForQuiet(cancellation);
            }

            state = Look();
        }

        return state;
    }

    public void Dispose() => _watchers.ForEach(watcher => watcher.Dispose());

    /// <summary>Gives up in time, since a logger may write to a data file without end.</summary>
    private async Task WaitForQuiet(CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var isBusy = true;
        while (isBusy && clock.Elapsed < LongestBetweenLooks)
        {
            isBusy = await _notices.WaitAsync(QuietAfterSave, cancellation);
        }
    }

    private void Watch(string folder)
    {
        try
        {
            var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = true };
            _watchers.Add(watcher);
            watcher.Changed += Notice;
            watcher.Created += Notice;
            watcher.Deleted += Notice;
            watcher.Renamed += Notice;
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            // The folder is not there yet, or the system has no watches left.
        }
    }

    private void Notice(object sender, FileSystemEventArgs change) => _notices.Release();
}
