using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>
/// Chooses the notebooks, runs those that need it, verifies them and publishes. Nothing in the output folder changes
/// until a whole new site is ready. It may be run again and again, and each run redoes only what has changed.
/// </summary>
internal sealed class SiteBuild(Course course, BuildSettings settings)
{
    private readonly KnownRuns _known = new(course, new RunCache(course, settings.Running));

    public async Task Run(CancellationToken cancellation)
    {
        var target = new SiteFolder(settings.Folder, course);
        var choice = NotebookChoice.Of(course, settings.Only, target);
        RequireWhatPublishingNeeds();
        SayWhatStays(choice, target);

        LibraryCopy.Ensure(course);
        var runs = new NotebookRuns(course, settings, choice, _known);
        await runs.Update(cancellation);

        var checks = new Verification(course, settings, choice, runs).RequireSoundResults();
        var hasChanged = await new Publication(course, settings, runs).Publish(target, checks, cancellation);
        var ran = $"{runs.RunCount} of {choice.Published.Length} notebooks ran";
        var isNews = hasChanged || runs.RunCount > 0;
        Console.Error.WriteLine(isNews ? $"{ran}; {checks.Count} checks hold." : $"Nothing has changed: {ran}.");
    }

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
}
