using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>
/// Chooses the notebooks, runs those that need it, verifies them and publishes. Nothing in the output folder changes
/// until a whole new site is ready. Each run reads the course afresh.
/// </summary>
internal sealed class SiteBuild(Course course, BuildSettings settings)
{
    public async Task Run(CancellationToken cancellation)
    {
        var target = new SiteFolder(settings.Folder, course);
        var choice = NotebookChoice.Of(course, settings.Only, target);
        RequireWhatPublishingNeeds();
        SayWhatStays(choice, target);

        // Stamping reads every notebook, so a malformed one is found before any time is spent.
        var runs = new NotebookRuns(course, settings, choice);
        var stamps = runs.Stamps();
        var stale = runs.Stale(stamps);
        var sources = HashOfSources(choice);
        var count = choice.Published.Length;
        LibraryCopy.Ensure(course);
        if (stale.Length == 0 && target.Holds(HashOfInputs(sources, stamps)))
        {
            Console.Error.WriteLine($"Nothing has changed: 0 of {count} notebooks ran.");
            return;
        }

        var failures = await runs.Run(stale, cancellation);
        var checks = new Verification(course, settings, choice, runs).RequireSoundResults(failures);
        var inputs = HashOfInputs(sources, runs.Stamps());
        await new Publication(course, settings, choice, runs).Publish(target, checks, inputs, cancellation);
        Console.Error.WriteLine($"{stale.Length} of {count} notebooks ran; {checks.Count} checks hold.");
    }

    private static string HashOfInputs(string sources, string?[] stamps) =>
        Files.Hash([sources, .. stamps.Select(stamp => stamp ?? "")]);

    /// <summary>Finds, before any notebook runs, what would stop the build at its end.</summary>
    private void RequireWhatPublishingNeeds()
    {
        Imprint.Read(course);
        if (settings.Pdf)
        {
            Chromium.Require();
        }
    }

    private void SayWhatStays(NotebookChoice choice, SiteFolder target)
    {
        var others = choice.Published.Length - choice.Named.Length;
        if (others > 0)
        {
            Console.Error.WriteLine(
                $"note: {settings.Folder} keeps the notebooks that it holds besides ({others}), which run only if "
                    + "they have changed. For the part alone, give --out a new folder."
            );
        }

        if (settings.Only.Count > 0 && !settings.Pdf && target.Contents.Contains(Books.WholeCourse))
        {
            Console.Error.WriteLine($"note: without --pdf, {settings.Folder} does not keep its PDFs.");
        }
    }

    /// <summary>Everything that the site is made from, apart from the notebooks' outputs.</summary>
    private string HashOfSources(NotebookChoice choice)
    {
        var toolVersion = typeof(Site).Module.ModuleVersionId.ToString();
        return Files.Hash(
            $"{settings.Edition} {settings.Pdf} {settings.Live?.Identity}",
            Files.Hash(choice.Published.Select(path => Course.Relative(course.Notebooks, path))),
            Files.HashOf(course.Notebooks),
            Files.HashOf(course.Data),
            Files.Hash(Licences.Names.Select(name => Files.HashOf(Path.Combine(course.Root, name)))),
            toolVersion,
            LibraryCopy.Identity
        );
    }
}
