using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Commands;

/// <summary>Runs the notebooks that need it, then publishes. Nothing in the output folder changes until a whole new site is ready.</summary>
internal sealed class BuildCommand(Course course, Edition edition, bool pdf, CancellationToken cancellation)
{
    private readonly RunCache _cache = new(course);
    private readonly string[] _notebooks = [.. Course.FilesUnder(course.Notebooks, ".ipynb").OrderBy(path => Path.GetDirectoryName(path) == course.Notebooks)];

    public static Command Create()
    {
        var output = new Option<string>("--out") { Description = "The folder to write; by default, site in the course's top folder.", HelpName = "DIR" };
        var pdf = new Option<bool>("--pdf") { Description = "Also print each unit and the whole course." };
        var force = new Option<bool>("--force") { Description = "Run every notebook, even if nothing has changed." };
        var (edition, jobs, timeout) = (SharedOptions.Edition(Edition.Student), SharedOptions.Jobs(), SharedOptions.Timeout());
        var command = new Command("build", "Run every notebook and publish the site.") { output, pdf, edition, force, jobs, timeout };
        command.SetAction(async (parsed, cancellation) =>
        {
            var course = Course.Current;
            var folder = parsed.GetValue(output) ?? Path.Combine(course.Root, "site");
            var target = new SiteFolder(folder, course);
            if (parsed.GetValue(pdf))
            {
                Chromium.Require();
            }

            var build = new BuildCommand(course, parsed.GetValue(edition), parsed.GetValue(pdf), cancellation);
            await build.Run(target, parsed.GetValue(force), parsed.GetValue(jobs), new NotebookRunner(course, parsed.GetValue(timeout)));
            Console.WriteLine(Path.Combine(folder, "index.html"));
        });
        return command;
    }

    private async Task Run(SiteFolder target, bool force, int jobs, NotebookRunner runner)
    {
        // Reading every notebook first finds a malformed one before any time is spent.
        var stamps = _notebooks.Select(path => _cache.Stamp(NotebookReader.Read(path))).ToArray();
        var stale = _notebooks.Where((_, index) => force || stamps[index] is null).ToArray();
        var sources = Files.Hash($"{edition} {pdf}", Files.HashOf(course.Notebooks), Files.HashOf(course.Data), typeof(Site).Module.ModuleVersionId.ToString(), LibraryCopy.Identity);
        LibraryCopy.Ensure(course);
        if (stale.Length == 0 && target.Holds(Files.Hash([sources, .. stamps!])))
        {
            Console.Error.WriteLine($"Nothing has changed: 0 of {_notebooks.Length} notebooks ran.");
            return;
        }

        var failures = await RunNotebooks(stale, jobs, runner);
        var checks = new List<ShownCheck>();
        var faults = failures.OrderBy(failure => failure.Key, StringComparer.Ordinal).Select(failure => failure.Value).ToList();
        foreach (var path in _notebooks.Except(failures.Keys))
        {
            var executed = Executed(path, Edition.Instructor);
            faults.AddRange(Findings.Faults(executed));
            checks.AddRange(executed.In(edition).Code.SelectMany(Findings.Checks).DistinctBy(row => (row.Study, row.Id))
                .Select(row => new ShownCheck(row, Course.Relative(course.Root, path), Site.NameOf(course, path))));
        }

        faults.AddRange(failures.IsEmpty ? Reproduction.Unchecked(course, checks) : []);
        if (faults.Count > 0)
        {
            throw new FailureException($"{string.Join("\nerror: ", faults)}\nThe site was not changed.");
        }

        await Publish(target, checks, Files.Hash([sources, .. _notebooks.Select(path => _cache.Stamp(NotebookReader.Read(path)) ?? "")]));
        Console.Error.WriteLine($"{stale.Length} of {_notebooks.Length} notebooks ran; {checks.Count} checks hold.");
    }

    private async Task<ConcurrentDictionary<string, string>> RunNotebooks(string[] stale, int jobs, NotebookRunner runner)
    {
        var failures = new ConcurrentDictionary<string, string>();
        if (stale.Length > 0)
        {
            await KernelInstall.Ensure(cancellation);
            Console.Error.WriteLine($"Running {stale.Length} of {_notebooks.Length} notebooks…");
        }

        var done = 0;
        await Parallel.ForEachAsync(stale, new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation }, async (path, token) =>
        {
            var (notebook, clock) = (NotebookReader.Read(path), Stopwatch.StartNew());
            try
            {
                await _cache.Store(notebook, () => runner.RunBothEditions(notebook, token));
            }
            catch (FailureException failure)
            {
                failures[path] = failure.Message;
            }

            Console.Error.WriteLine($"[{Interlocked.Increment(ref done)}/{stale.Length}] {notebook.Label} {(failures.ContainsKey(path) ? "failed" : "ran")} in {clock.Elapsed.TotalSeconds:F1} s");
        });
        return failures;
    }

    private async Task Publish(SiteFolder target, List<ShownCheck> checks, string inputs)
    {
        Console.Error.WriteLine("Publishing…");
        PageAssets.WarnIfNoKatex();
        using var work = new TemporaryFolder(course.Artifacts);
        var site = new Site(course, work.Location, edition, pdf);
        foreach (var path in _notebooks)
        {
            cancellation.ThrowIfCancellationRequested();
            site.AddLesson(Executed(path, edition));
        }

        await site.Finish(checks, () => pdf ? Books.Print(site, cancellation) : Task.CompletedTask);
        cancellation.ThrowIfCancellationRequested();
        target.Replace(work.Location, inputs);
    }

    private Notebook Executed(string path, Edition wanted)
    {
        var notebook = NotebookReader.Read(path);
        return _cache.Load(notebook).Fill(notebook, wanted);
    }
}
