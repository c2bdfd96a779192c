using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Progress;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Building;

/// <summary>Writes the site in a working folder, and moves it into place once it is whole.</summary>
internal sealed class Publication(Course course, BuildSettings settings, NotebookChoice choice, NotebookRuns runs)
{
    public async Task Publish(SiteFolder target, List<ShownCheck> checks, string inputs, CancellationToken cancellation)
    {
        Console.Error.WriteLine("Publishing…");
        PageAssets.WarnIfNoKatex();
        using var work = new TemporaryFolder(course.Artifacts);
        var site = new Site(course, work.Location, settings.Edition, settings.Pdf)
        {
            IsLive = settings.Live is not null,
        };

        // A step for each lesson, and one for the rest of the site.
        var steps = choice.Published.Length + 1;
        await ProgressDisplay.Show("Pages", steps, counter => WritePages(site, checks, counter, cancellation));

        Verification.RequireNone(site.LostLinks.Faults);
        if (settings.Live is { } live)
        {
            LiveAssets.Write(site, live, runs.FilesForBrowser());
        }

        foreach (var note in site.Notes())
        {
            Console.Error.WriteLine($"note: {note}");
        }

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
        foreach (var path in choice.Published)
        {
            cancellation.ThrowIfCancellationRequested();
            site.AddLesson(runs.Executed(path, settings.Edition));
            counter.Advance();
        }

        await site.Finish(checks, () => settings.Pdf ? Books.Print(site, cancellation) : Task.CompletedTask);
        counter.Advance();
    }
}
