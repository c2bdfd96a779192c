using System.Collections.Concurrent;
using System.Diagnostics;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Progress;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>Runs notebooks side by side into the cache. One that fails does not stop the others.</summary>
internal sealed class NotebookBatch(Course course, RunSettings settings, RunCache cache, int jobs)
{
    private readonly ConcurrentDictionary<string, string> _failures = new();
    private readonly NotebookRunner _runner = new(course, settings.CellLimit);

    /// <summary>Returns the cause of each failure, by the notebook's path.</summary>
    public async Task<IReadOnlyDictionary<string, string>> Run(string[] paths, CancellationToken cancellation)
    {
        await KernelInstall.Ensure(cancellation);
        await ProgressDisplay.Show("Notebooks", paths.Length, counter => RunAll(paths, counter, cancellation));
        return _failures;
    }

    private Task RunAll(string[] paths, IStepCounter counter, CancellationToken cancellation)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation };
        return Parallel.ForEachAsync(paths, options, (path, token) => RunOne(path, counter, token));
    }

    private async ValueTask RunOne(string path, IStepCounter counter, CancellationToken cancellation)
    {
        var notebook = NotebookReader.Read(path);
        var clock = Stopwatch.StartNew();
        try
        {
            await cache.Store(notebook, () => _runner.RunBothEditions(notebook, cancellation));
            counter.Advance($"{notebook.Label} ran in {clock.Elapsed.TotalSeconds:F1} s");
        }
        catch (FailureException failure)
        {
            _failures[path] = failure.Message;
            counter.Fail($"{notebook.Label} failed in {clock.Elapsed.TotalSeconds:F1} s");
        }
    }
}
