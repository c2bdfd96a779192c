using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Building;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>Serves a course's site, and builds it again whenever one of its files is saved.</summary>
internal sealed class Preview : IDisposable
{
    private const int MostBuildsInARow = 4;

    // Stopping a cell costs its warm worker, so work that is nearly done is better left to finish.
    private static readonly TimeSpan TimeToFinishBuild = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan TimeToFinishRehearsal = TimeSpan.FromSeconds(20);

    private readonly WorkerPool _workers = new();
    private readonly BuildNews _news = new();
    private readonly PreviewFolder _folder;
    private readonly PreviewServer _server;
    private readonly SourceWatcher _watcher;
    private readonly SiteBuild _build;
    private readonly Rehearsal _rehearsal;

    /// <summary>Starts to listen. The site goes in a folder under that of <paramref name="settings"/>.</summary>
    public Preview(Course course, BuildSettings settings, int? port)
    {
        _folder = PreviewFolder.Claim(settings);
        settings = settings with { Folder = _folder.Location, Running = settings.Running with { Workers = _workers } };

        // A mistake in the command line is not one that a save can mend.
        var choice = NotebookChoice.Of(course, settings.Only, new SiteFolder(settings.Folder, course));
        _rehearsal = new Rehearsal(course, settings, choice.Published, _workers);
        _server = new PreviewServer(new ServedFiles(settings.Folder), _news, port);
        _server.PageOpened += page => _rehearsal.OpenPage = page;
        _watcher = new SourceWatcher(course);
        _build = new SiteBuild(course, settings);
    }

    public Uri Address => _server.Address;

    /// <summary>Ends only by being cancelled.</summary>
    public async Task Run(CancellationToken cancellation)
    {
        while (true)
        {
            var built = await BuildUntilCurrent(cancellation);
            Console.Error.WriteLine($"Watching for changes. The site is at {Address}, until Ctrl-C.");
            await RehearseUntilChange(built, cancellation);
        }
    }

    public void Dispose()
    {
        _workers.Dispose();
        _watcher.Dispose();
        _server.Dispose();
        _folder.Dispose();
    }

    /// <summary>Builds until nothing has been saved meanwhile, and returns the sources as they then are.</summary>
    private async Task<SourceState> BuildUntilCurrent(CancellationToken cancellation)
    {
        var before = _watcher.Look();
        var buildsOfSameCode = 0;
        while (true)
        {
            var wasStopped = await RunUnlessOvertaken(Build, before, TimeToFinishBuild, cancellation);
            var after = _watcher.Look();
            if (!wasStopped && !after.DiffersFrom(before))
            {
                return after;
            }

            buildsOfSameCode = wasStopped || after.CodeDiffersFrom(before) ? 0 : buildsOfSameCode + 1;
            if (buildsOfSameCode == MostBuildsInARow)
            {
                Console.Error.WriteLine(
                    $"note: {after.ChangesSince(before).First()} changes during every build, as if a notebook wrote "
                        + "it. The next build waits for another save."
                );
                return after;
            }

            before = after;
        }
    }

    private async Task RehearseUntilChange(SourceState built, CancellationToken cancellation)
    {
        var now = built;
        while (!now.DiffersFrom(built))
        {
            await RunUnlessOvertaken(_rehearsal.Run, built, TimeToFinishRehearsal, cancellation);
            now = await _watcher.WaitUntil(state => state.DiffersFrom(built) || _rehearsal.HasNewPage, cancellation);
        }
    }

    private async Task Build(CancellationToken cancellation)
    {
        try
        {
            await _build.Run(cancellation);
            _news.Announce(failure: null);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            var isForeseen = error is FailureException or InputException or IOException or UnauthorizedAccessException;
            var failure = isForeseen ? $"error: {error.Message}" : $"error: {error.GetType().Name}: {error.Message}";
            Console.Error.WriteLine(failure);
            _news.Announce(failure);
        }
    }

    /// <summary>
    /// Does the work, but gives it only <paramref name="timeToFinish"/> once code has been saved, since the save may
    /// mend an endless loop. Returns whether it was stopped.
    /// </summary>
    private async Task<bool> RunUnlessOvertaken(
        Func<CancellationToken, Task> work,
        SourceState started,
        TimeSpan timeToFinish,
        CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var watching = StopAfterSave();
        try
        {
            await work(stop.Token);
            return false;
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            cancellation.ThrowIfCancellationRequested();
            return true;
        }
        finally
        {
            await stop.CancelAsync();
            await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        async Task StopAfterSave()
        {
            await _watcher.WaitUntil(now => now.CodeDiffersFrom(started), stop.Token);
            stop.CancelAfter(timeToFinish);
        }
    }
}
