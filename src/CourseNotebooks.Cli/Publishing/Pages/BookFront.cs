namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>What a book shows before its contents.</summary>
internal static class BookFront
{
    /// <summary>The course's <c>index.md</c>, and the covers of its units.</summary>
    public static TrustedHtml OfCourse(Site site, IReadOnlyDictionary<SitePage, string> chapterIds)
    {
        var index = Article.Of(Tailoring.OfHomePage(site));
        var covers = new List<CoverView>();
        foreach (var unit in site.Units)
        {
            if (unit.Cover is not null)
            {
                covers.Add(new CoverView(unit.FullTitle, unit.Cover, chapterIds[unit.Lessons[0]]));
            }
        }

        return Template.Render("course-front", new CourseView(LinkedInBook(site, index.Html, chapterIds), covers));
    }

    public static TrustedHtml OfUnit(Site site, Unit unit, IReadOnlyDictionary<SitePage, string> chapterIds)
    {
        var introduction = LinkedInBook(site, unit.Introduction, chapterIds);
        return Template.Render(
            "unit-front",
            new UnitView(unit.FullTitle, site.Title, site.Imprint.Byline, unit.Cover, introduction)
        );
    }

    private static TrustedHtml LinkedInBook(
        Site site,
        TrustedHtml fromHomePage,
        IReadOnlyDictionary<SitePage, string> chapterIds
    )
    {
        var links = new SiteLinks(site, site.Home);
        return Links.Rewrite(fromHomePage, (path, fragment) => links.InBook(path, fragment, chapterIds));
    }

    private sealed record CourseView(TrustedHtml Introduction, List<CoverView> Units);

    private sealed record CoverView(string Title, string Cover, string FirstChapter);

    private sealed record UnitView(
        string Title,
        string Course,
        string? Byline,
        string? Cover,
        TrustedHtml Introduction
    );
}
