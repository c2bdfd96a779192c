using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Progress;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Building;

/// <summary>Writes what has changed in a working folder, and moves it into place once the site is whole.</summary>
internal sealed class Publication(Course course, BuildSettings settings, NotebookRuns runs)
{
    /// <summary>Returns whether the site is any different.</summary>
    public async Task<bool> Publish(SiteFolder target, List<ShownCheck> checks, CancellationToken cancellation)
    {
        PageAssets.WarnIfNoKatex();
        using var work = new TemporaryFolder(course.Artifacts);
        var files = new SiteFiles(work.Location, settings.Force ? null : target);
        var drafts = new Drafts(Drafts.FolderIn(course, Files.Hash(target.Location))) { Afresh = settings.Force };
        var site = new Site(course, files, drafts, settings.Edition, settings.Pdf) { IsLive = settings.IsLive };

        await ProgressDisplay.Show("Pages", ProgressDisplay.UnknownSteps, _ => WritePages(site, checks, cancellation));
        Verification.RequireNone(site.LostLinks.Faults);
        if (settings.Live is { } live)
        {
            LiveAssets.Write(site, live, FilesForBrowser());
        }

        foreach (var note in site.Notes())
        {
            Console.Error.WriteLine($"note: {note}");
        }

        cancellation.ThrowIfCancellationRequested();
        return target.Replace(files);
    }

    private Task WritePages(Site site, List<ShownCheck> checks, CancellationToken cancellation)
    {
        foreach (var built in runs.Lessons)
        {
            site.AddLesson(built.Use().Lesson);
        }

        return site.Finish(checks, () => settings.Pdf ? Books.Print(site, cancellation) : Task.CompletedTask);
    }

    private CourseArchive FilesForBrowser()
    {
        var archive = new CourseArchive(course);
        foreach (var built in runs.Lessons.Select(draft => draft.Value))
        {
            archive.Add(built.Lesson.Label, built.FilesForBrowser);
        }

        return archive;
    }
}
