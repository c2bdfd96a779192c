using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>All that the rest of a build needs of a notebook that has run.</summary>
/// <param name="Lesson">What is published.</param>
/// <param name="Faults">What is wrong with its results, solutions included.</param>
/// <param name="Checks">The checks that the published edition shows.</param>
/// <param name="FilesForBrowser">The files that its cells read in a live page; none if the site is not live.</param>
internal sealed record BuiltLesson(LessonDraft Lesson, string[] Faults, ShownCheck[] Checks, string[] FilesForBrowser)
{
    public static BuiltLesson Of(
        Course course,
        Notebook source,
        RunResult result,
        BuildSettings settings,
        LessonDraft lesson
    )
    {
        var executed = result.Fill(source, Edition.Instructor);
        var path = Course.Relative(course.Root, source.Location);
        var page = Site.NameOf(course, source.Location);
        var rows = executed
            .In(settings.Edition)
            .Code.SelectMany(Findings.Checks)
            .DistinctBy(row => (row.Study, row.Id));
        return new BuiltLesson(
            lesson,
            Faults: [.. Findings.Faults(executed)],
            Checks: [.. rows.Select(row => new ShownCheck(row, path, page))],
            FilesForBrowser: settings.IsLive
                ? [.. CourseArchive.FilesOf(source, settings.Edition, result.FilesRead)]
                : []
        );
    }
}
