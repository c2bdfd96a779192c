namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>The course's <c>index.md</c>, and then each unit with its lessons.</summary>
internal static class HomePage
{
    public const string Name = "index";
    public const string TitleIfNone = "Notebooks";

    public static Article Build(Site site)
    {
        List<TrustedHtml> parts = [Tailoring.OfHomePage(site)];
        var extent = new ExtentView(
            Published: site.Lessons.Count(),
            InCourse: site.Outline.NotebookCount,
            Pdf: site.WithPdf ? Links.Escape(Books.WholeCourse) : null,
            IsLive: site.IsLive
        );
        parts.Add(Template.Render("home-extent", extent));

        // Each unit is a part of its own, so that a tag left open in its introduction ends with it.
        foreach (var unit in site.Units)
        {
            var view = new UnitView(
                Title: unit.FullTitle,
                Cover: unit.Cover,
                Introduction: unit.Introduction,
                Lessons: [.. unit.Lessons.Select(lesson => lesson.Link)],
                Pdf: site.WithPdf ? Links.Escape(unit.Pdf) : null
            );
            parts.Add(Template.Render("home-unit", view));
        }

        return Article.Of(parts, TitleIfNone);
    }

    private sealed record ExtentView(int Published, int InCourse, string? Pdf, bool IsLive);

    private sealed record UnitView(
        string Title,
        string? Cover,
        TrustedHtml Introduction,
        PageLink[] Lessons,
        string? Pdf
    );
}
