using CourseNotebooks.Cli.Building;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>
/// Builds a lesson where nobody sees it, so that the next save finds a worker started and all that it needs compiled.
/// </summary>
internal sealed class Rehearsal(Course course, BuildSettings settings, string[] notebooks, WorkerPool workers)
{
    // A lesson may leave its worker unfit for another.
    private const int MostLessonsTried = 3;

    private readonly HashSet<string> _pagesSeen = [];

    /// <summary>The page that was opened last, whose lesson is the likeliest to be edited.</summary>
    public string? OpenPage { get; set; }

    public bool HasNewPage => OpenPage is { } page && !_pagesSeen.Contains(page);

    /// <summary>Rehearses the open lesson if it is new, and another if no worker is warm.</summary>
    public async Task Run(CancellationToken cancellation)
    {
        try
        {
            if (TakeNewLesson() is { } open && IsSound(open))
            {
                await Rehearse(open, cancellation);
            }

            var lastEditedFirst = notebooks.Where(File.Exists).OrderByDescending(File.GetLastWriteTimeUtc);
            using var others = lastEditedFirst.Where(IsSound).Take(MostLessonsTried).GetEnumerator();
            while (!HasWarmWorker() && others.MoveNext())
            {
                await Rehearse(others.Current, cancellation);
            }
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            // Whatever is wrong with the course is for a real build to report.
        }
    }

    private string? TakeNewLesson()
    {
        if (OpenPage is not { } page || !_pagesSeen.Add(page))
        {
            return null;
        }

        return Array.Find(notebooks, path => $"{Site.NameOf(course, path)}.html" == page);
    }

    private bool HasWarmWorker()
    {
        if (workers.Borrow() is not { } worker)
        {
            return false;
        }

        workers.GiveBack(worker);
        return true;
    }

    /// <summary>Whether a worker has run the notebook, as it stands, to its end.</summary>
    private bool IsSound(string path)
    {
        var notebook = NotebookReader.Read(path);
        if (notebook.Code.Length == 0 || Engines.UsesKernel(settings.Running, notebook.Code, notebook.Folder))
        {
            return false;
        }

        return new RunCache(course, settings.Running).Stamp(notebook) is not null;
    }

    private async Task Rehearse(string path, CancellationToken cancellation)
    {
        using var work = new TemporaryFolder();
        var stage = course with { Artifacts = work["artifacts"] };
        var build = new SiteBuild(stage, settings with { Folder = work["site"], Only = [path], Live = null });

        // Nothing else writes there while the preview is idle.
        var standardError = Console.Error;
        Console.SetError(TextWriter.Null);
        try
        {
            await build.Run(cancellation);
        }
        finally
        {
            Console.SetError(standardError);
        }
    }
}
