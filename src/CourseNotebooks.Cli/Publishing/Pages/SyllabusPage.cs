using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>The course's <c>syllabus.md</c>, and then the plan of each lesson that states its objectives.</summary>
internal static class SyllabusPage
{
    public const string Name = "syllabus";

    public static Article Build(Site site)
    {
        var introduction = Tailoring.OfPage(site, Name);
        var units = new List<UnitView>();
        foreach (var unit in site.Units)
        {
            var lessons = unit.Lessons.FindAll(lesson => lesson.Objectives.Count > 0);
            if (lessons.Count > 0)
            {
                units.Add(new UnitView(unit.FullTitle, [.. lessons.Select(lesson => ViewOf(site, lesson))]));
            }
        }

        return Article.Of([introduction, Template.Render(Name, new View(units))], titleIfNone: "Syllabus");
    }

    /// <summary>Records the prerequisites that the site leaves out, and refuses any that never existed.</summary>
    public static void CheckPrerequisites(Site site)
    {
        foreach (var lesson in site.Lessons.Where(lesson => lesson.Objectives.Count > 0))
        {
            PublishedPrerequisites(site, lesson);
        }
    }

    private static LessonView ViewOf(Site site, SitePage lesson)
    {
        var prerequisites = PublishedPrerequisites(site, lesson);
        var leftOut = lesson.Prerequisites.Length - prerequisites.Count;
        var objectives = lesson.Objectives.Select(lesson.Quote);
        return new LessonView(lesson.Link, lesson.Minutes, prerequisites, leftOut, [.. objectives]);
    }

    private static List<PageLink> PublishedPrerequisites(Site site, SitePage lesson)
    {
        var prerequisites = new List<PageLink>();
        foreach (var name in lesson.Prerequisites)
        {
            var path = $"{name}.ipynb";
            if ((site.Find(name) ?? site.PageAt(path)) is { } earlier)
            {
                prerequisites.Add(earlier.Link);
            }
            else if (site.LeavesOut(path) || site.FullCourse.IsCutDown)
            {
                site.RecordLeftOut(path);
            }
            else
            {
                throw new InputException(
                    $"{lesson.Source} lists the prerequisite '{name}', which is not a notebook of this course."
                );
            }
        }

        return prerequisites;
    }

    private sealed record View(List<UnitView> Units);

    private sealed record UnitView(string Title, LessonView[] Lessons);

    private sealed record LessonView(
        PageLink Link,
        string? Minutes,
        List<PageLink> Prerequisites,
        int PrerequisitesLeftOut,
        IReadOnlyList<TrustedHtml> Objectives
    );
}
