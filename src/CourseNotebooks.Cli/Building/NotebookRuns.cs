using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>The outputs of a build's notebooks: which still hold, running the rest, and reading them back.</summary>
internal sealed class NotebookRuns(Course course, BuildSettings settings, NotebookChoice choice)
{
    private readonly RunCache _cache = new(course, settings.Running);

    /// <summary>What identifies each published notebook's stored outputs; null where they do not hold.</summary>
    public string?[] Stamps() => [.. choice.Published.Select(NotebookReader.Read).Select(_cache.Stamp)];

    public string[] Stale(string?[] stamps) =>
        [.. choice.Published.Where((path, index) => stamps[index] is null || IsForced(path))];

    /// <summary>Returns the cause of each failure, by the notebook's path.</summary>
    public async Task<IReadOnlyDictionary<string, string>> Run(string[] stale, CancellationToken cancellation)
    {
        if (stale.Length == 0)
        {
            return new Dictionary<string, string>();
        }

        Console.Error.WriteLine($"Running {stale.Length} of {choice.Published.Length} notebooks…");
        var batch = new NotebookBatch(course, settings.Running, _cache, settings.Jobs);
        return await batch.Run(stale, cancellation);
    }

    public Notebook Executed(string path, Edition edition)
    {
        var notebook = NotebookReader.Read(path);
        return _cache.Load(notebook).Fill(notebook, edition);
    }

    public CourseArchive FilesForBrowser()
    {
        var archive = new CourseArchive(course);
        foreach (var notebook in choice.Published.Select(NotebookReader.Read))
        {
            archive.AddFilesOf(notebook, settings.Edition, _cache.Load(notebook).FilesRead);
        }

        return archive;
    }

    private bool IsForced(string path) => settings.Force && choice.Named.Contains(path);
}
