using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>Many pages of the site as the chapters of one, for printing.</summary>
internal static partial class BookPage
{
    public static TrustedHtml OfUnit(Site site, Unit unit)
    {
        List<Part> parts = [new Part(Heading: "", unit.Lessons)];
        var chapterIds = ChapterIds(parts);
        return Bind(site, unit.FullTitle, BookFront.OfUnit(site, unit, chapterIds), parts, chapterIds);
    }

    public static TrustedHtml OfCourse(Site site)
    {
        var parts = site.Units.ConvertAll(unit => new Part(unit.FullTitle, unit.Lessons));
        parts.Add(new Part("Reference", site.Reference));
        var chapterIds = ChapterIds(parts);
        return Bind(site, site.Title, BookFront.OfCourse(site, chapterIds), parts, chapterIds);
    }

    private static Dictionary<SitePage, string> ChapterIds(List<Part> parts)
    {
        var chapterIds = new Dictionary<SitePage, string>();
        foreach (var page in parts.SelectMany(part => part.Pages))
        {
            chapterIds.Add(page, $"chapter{chapterIds.Count}");
        }

        return chapterIds;
    }

    private static TrustedHtml Bind(
        Site site,
        string title,
        TrustedHtml front,
        List<Part> parts,
        Dictionary<SitePage, string> chapterIds
    )
    {
        var partViews = new List<PartView>();
        foreach (var part in parts)
        {
            var chapters = part.Pages.ConvertAll(page => ChapterOf(site, page, chapterIds));
            partViews.Add(new PartView(part.Heading, chapters));
        }

        var view = new View(front, ForInstructor: site.Edition == Edition.Instructor, partViews);
        return StandalonePage.Around(title, Template.Render("book", view));
    }

    private static Chapter ChapterOf(Site site, SitePage page, Dictionary<SitePage, string> chapterIds)
    {
        var id = chapterIds[page];
        var links = new SiteLinks(site, page);
        var body = page.Body((path, fragment) => links.InBook(path, fragment, chapterIds));

        // Ids repeat from lesson to lesson, and here they share a document.
        var withOwnIds = StartOfTargetId().Replace(body.Markup, start => $"{start.Value}{id}-");
        return new Chapter(id, page.FullTitle, page.Number, page.Note, new TrustedHtml(withOwnIds));
    }

    [GeneratedRegex("<(?:a|span|h[1-6]|figure)\\b[^<>]*? id=\"")]
    private static partial Regex StartOfTargetId();

    private sealed record Part(string Heading, List<SitePage> Pages);

    private sealed record View(TrustedHtml Front, bool ForInstructor, List<PartView> Parts);

    private sealed record PartView(string Heading, List<Chapter> Chapters);

    private sealed record Chapter(string Id, string Title, string Number, string? Note, TrustedHtml Body);
}
