using System.Collections.Concurrent;
using System.Diagnostics;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Progress;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>Runs notebooks side by side into the cache. One that fails does not stop the others.</summary>
internal sealed class NotebookBatch(
    Course course,
    RunSettings settings,
    RunCache cache,
    int jobs,
    Action<NotebookSource> afterRun
)
{
    private readonly ConcurrentDictionary<string, string> _failures = new();

    /// <summary>Returns the cause of each failure, by the notebook's path.</summary>
    public async Task<IReadOnlyDictionary<string, string>> Run(string[] paths, CancellationToken cancellation)
    {
        // Those that need the kernel take longest, so they start first.
        var inKernel = Array.FindAll(paths, UsesKernel);
        string[] inOrder = [.. inKernel, .. paths.Except(inKernel)];
        if (inKernel.Length > 0)
        {
            await KernelInstall.Ensure(cancellation);
        }

        using var ownWorkers = new WorkerPool();
        var runner = new NotebookRunner(course, settings with { Workers = settings.Workers ?? ownWorkers });
        await ProgressDisplay.Show("Notebooks", paths.Length, RunAll);
        return _failures;

        Task RunAll(IStepCounter counter)
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation };
            return Parallel.ForEachAsync(inOrder, options, (path, token) => RunOne(runner, path, counter, token));
        }
    }

    private bool UsesKernel(string path)
    {
        var notebook = NotebookReader.Read(path);
        return notebook.Code.Length > 0 && Engines.UsesKernel(settings, notebook.Code, notebook.Folder);
    }

    private async ValueTask RunOne(
        NotebookRunner runner,
        string path,
        IStepCounter counter,
        CancellationToken cancellation
    )
    {
        var source = NotebookSource.Read(path);
        var notebook = source.Notebook;
        var clock = Stopwatch.StartNew();
        if (File.Exists(KeptCopyOf(path)))
        {
            File.Delete(KeptCopyOf(path));
        }

        try
        {
            await cache.Store(notebook, () => runner.RunBothEditions(notebook, cancellation));
            counter.Advance($"{notebook.Label} ran in {clock.Elapsed.TotalSeconds:F1} s");
            afterRun(source);
        }
        catch (FailureException failure)
        {
            _failures[path] = failure is CellFailure failed ? Keep(failed) : failure.Message;
            counter.Fail($"{notebook.Label} failed in {clock.Elapsed.TotalSeconds:F1} s");
        }
    }

    /// <summary>Saves the outputs up to a failure, and returns its message with where they are.</summary>
    private string Keep(CellFailure failure)
    {
        var kept = failure.SoFar with { Location = KeptCopyOf(failure.SoFar.Location) };
        Files.Write(kept.Location, NotebookWriter.ToJson(kept, executed: true));
        return $"{failure.Message}\n  Its outputs so far are in {kept.Label}";
    }

    private string KeptCopyOf(string path)
    {
        var name = Path.ChangeExtension(Course.Relative(course.Notebooks, path), ".ipynb");
        return Path.GetFullPath(Path.Combine(course.Artifacts, "failed", name));
    }
}
