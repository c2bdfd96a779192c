using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>
/// What surrounds a page on the site: the bar, the sidebar, and previous and next. Every address is relative.
/// </summary>
internal static class SiteFrame
{
    public static TrustedHtml Around(Site site, SitePage page, TrustedHtml body)
    {
        var live = LiveLessonOf(site, page, body);
        var view = new View(
            ToTop: page.ToTop,
            ForInstructor: site.Edition == Edition.Instructor,
            IsHome: page == site.Home,
            IsNotebook: page.IsNotebook,
            Live: live,
            Sidebar: Sidebar.For(site, page),
            Crumb: CrumbOf(site, page),
            Note: page.Note,
            Body: body,
            Previous: Neighbour(site, page, offset: -1),
            Next: Neighbour(site, page, offset: 1),
            Title: site.Title,
            Byline: site.Imprint.Byline
        );
        var framed = Template.Render("site-frame", view);
        var title = page == site.Home ? site.Title : $"{page.FullTitle} · {site.Title}";
        var assets = AssetNames(page, body);
        if (live is not null)
        {
            assets.AddRange(PageAssets.RunButton.Select(asset => asset.Name));
        }

        return Document.Linking(title, framed, page.ToTop + Site.AssetsFolder, assets);
    }

    private static LiveLesson? LiveLessonOf(Site site, SitePage page, TrustedHtml body)
    {
        if (!site.IsLive || !page.IsNotebook || !CellHtml.HasLiveCells(body))
        {
            return null;
        }

        var notebooks = Course.Relative(site.Course.Root, site.Course.Notebooks);
        return new LiveLesson(NotebookAddress(page), Folder: $"{notebooks}/{page.SourceFolder}");
    }

    private static string NotebookAddress(SitePage page) => $"{page.ToTop}{Links.Escape(page.Name)}.ipynb";

    private static List<string> AssetNames(SitePage page, TrustedHtml body)
    {
        var names = PageAssets.For(plots: PageAssets.HasPlots(body.Markup)).Select(asset => asset.Name).ToList();
        if (page.Name == SearchPage.Name)
        {
            names.Add(SearchIndex.FileName);
            names.Add(PageAssets.Search.Name);
        }

        return names;
    }

    private static Crumb? CrumbOf(Site site, SitePage page)
    {
        var unit = site.Units.Find(unit => unit.Lessons.Contains(page));
        if (unit is null)
        {
            return null;
        }

        return new Crumb(unit.FullTitle, page.Number, page.Minutes, NotebookAddress(page));
    }

    private static PageLink? Neighbour(Site site, SitePage page, int offset)
    {
        List<SitePage> readingOrder = [site.Home, .. site.Lessons, .. site.Reference];
        var place = readingOrder.IndexOf(page);
        return place < 0 ? null : readingOrder.ElementAtOrDefault(place + offset)?.LinkFrom(page);
    }

    private sealed record View(
        string ToTop,
        bool ForInstructor,
        bool IsHome,
        bool IsNotebook,
        LiveLesson? Live,
        TrustedHtml Sidebar,
        Crumb? Crumb,
        string? Note,
        TrustedHtml Body,
        PageLink? Previous,
        PageLink? Next,
        string Title,
        string? Byline
    );

    /// <summary>The address of a lesson's notebook, and the folder of the course that its cells run in.</summary>
    private sealed record LiveLesson(string Notebook, string Folder);

    /// <summary>The line above a lesson's title.</summary>
    private sealed record Crumb(string Unit, string Number, string? Minutes, string Download);
}
