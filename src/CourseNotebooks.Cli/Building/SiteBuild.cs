using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Progress;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>
/// Runs the notebooks that need it, then publishes. Nothing in the output folder changes until a whole new site is
/// ready.
/// </summary>
internal sealed class SiteBuild(Course course, BuildSettings settings)
{
    private readonly RunCache _cache = new(course, settings.Running);
    private readonly string[] _notebooks = NotebooksOf(course);

    public async Task Run(CancellationToken cancellation)
    {
        var target = new SiteFolder(settings.Folder, course);
        if (settings.Pdf)
        {
            Chromium.Require();
        }

        // Stamping reads every notebook, so a malformed one is found before any time is spent.
        var stamps = Stamps();
        var stale = _notebooks.Where((_, index) => settings.Force || stamps[index] is null).ToArray();
        var sources = HashOfSources();
        LibraryCopy.Ensure(course);
        if (stale.Length == 0 && target.Holds(HashOfInputs(sources, stamps)))
        {
            Console.Error.WriteLine($"Nothing has changed: 0 of {_notebooks.Length} notebooks ran.");
            return;
        }

        var failures = await RunNotebooks(stale, cancellation);
        var checks = RequireSoundResults(failures);
        await Publish(target, checks, HashOfInputs(sources, Stamps()), cancellation);
        Console.Error.WriteLine($"{stale.Length} of {_notebooks.Length} notebooks ran; {checks.Count} checks hold.");
    }

    /// <summary>The units' notebooks, and then those that belong to no unit.</summary>
    private static string[] NotebooksOf(Course course)
    {
        var paths = Course.FilesUnder(course.Notebooks, ".ipynb");
        return [.. paths.OrderBy(path => Path.GetDirectoryName(path) == course.Notebooks)];
    }

    private string?[] Stamps() => [.. _notebooks.Select(NotebookReader.Read).Select(_cache.Stamp)];

    /// <summary>Everything that the site is made from, apart from the notebooks' outputs.</summary>
    private string HashOfSources()
    {
        var toolVersion = typeof(Site).Module.ModuleVersionId.ToString();
        return Files.Hash(
            $"{settings.Edition} {settings.Pdf}",
            Files.HashOf(course.Notebooks),
            Files.HashOf(course.Data),
            toolVersion,
            LibraryCopy.Identity
        );
    }

    private static string HashOfInputs(string sources, string?[] stamps) =>
        Files.Hash([sources, .. stamps.Select(stamp => stamp ?? "")]);

    private async Task<IReadOnlyDictionary<string, string>> RunNotebooks(string[] stale, CancellationToken cancellation)
    {
        if (stale.Length == 0)
        {
            return new Dictionary<string, string>();
        }

        Console.Error.WriteLine($"Running {stale.Length} of {_notebooks.Length} notebooks…");
        var batch = new NotebookBatch(course, settings.Running, _cache, settings.Jobs);
        return await batch.Run(stale, cancellation);
    }

    /// <summary>Returns the checks that the lessons show, or throws with every fault that the course has.</summary>
    private List<ShownCheck> RequireSoundResults(IReadOnlyDictionary<string, string> failures)
    {
        var faults = failures.Keys.Order(StringComparer.Ordinal).Select(path => failures[path]).ToList();
        var checks = new List<ShownCheck>();
        foreach (var path in _notebooks.Except(failures.Keys))
        {
            var executed = Executed(path, Edition.Instructor);
            faults.AddRange(Findings.Faults(executed));
            checks.AddRange(ChecksShownBy(executed));
        }

        // A notebook that failed shows no checks, so its values would all be reported as unchecked.
        if (failures.Count == 0)
        {
            faults.AddRange(Reproduction.Unchecked(course, checks));
        }

        if (faults.Count > 0)
        {
            throw new FailureException($"{string.Join("\nerror: ", faults)}\nThe site was not changed.");
        }

        return checks;
    }

    private IEnumerable<ShownCheck> ChecksShownBy(Notebook executed)
    {
        var source = Course.Relative(course.Root, executed.Location);
        var page = Site.NameOf(course, executed.Location);
        var rows = executed.In(settings.Edition).Code.SelectMany(Findings.Checks);
        return rows.DistinctBy(row => (row.Study, row.Id)).Select(row => new ShownCheck(row, source, page));
    }

    private async Task Publish(
        SiteFolder target,
        List<ShownCheck> checks,
        string inputs,
        CancellationToken cancellation
    )
    {
        Console.Error.WriteLine("Publishing…");
        PageAssets.WarnIfNoKatex();
        using var work = new TemporaryFolder(course.Artifacts);
        var site = new Site(course, work.Location, settings.Edition, settings.Pdf);

        // A step for each lesson, and one for the rest of the site.
        var steps = _notebooks.Length + 1;
        await ProgressDisplay.Show("Pages", steps, counter => WritePages(site, checks, counter, cancellation));

        cancellation.ThrowIfCancellationRequested();
        target.Replace(work.Location, inputs);
    }

    private async Task WritePages(
        Site site,
        List<ShownCheck> checks,
        IStepCounter counter,
        CancellationToken cancellation
    )
    {
        foreach (var path in _notebooks)
        {
            cancellation.ThrowIfCancellationRequested();
            site.AddLesson(Executed(path, settings.Edition));
            counter.Advance();
        }

        await site.Finish(checks, () => settings.Pdf ? Books.Print(site, cancellation) : Task.CompletedTask);
        counter.Advance();
    }

    private Notebook Executed(string path, Edition edition)
    {
        var notebook = NotebookReader.Read(path);
        return _cache.Load(notebook).Fill(notebook, edition);
    }
}
