using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>
/// What surrounds a page on the site: the bar, the sidebar, and previous and next. Every address is relative.
/// </summary>
internal static class SiteFrame
{
    public static TrustedHtml Around(Site site, SitePage page, TrustedHtml body)
    {
        var view = new View(
            ToTop: page.ToTop,
            ForInstructor: site.Edition == Edition.Instructor,
            IsHome: page == site.Home,
            IsNotebook: page.IsNotebook,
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
        return Document.Linking(title, framed, page.ToTop + Site.AssetsFolder, AssetNames(page, body));
    }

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

        return new Crumb(unit.FullTitle, page.Number, page.Minutes, $"{page.ToTop}{Links.Escape(page.Name)}.ipynb");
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
        TrustedHtml Sidebar,
        Crumb? Crumb,
        string? Note,
        TrustedHtml Body,
        PageLink? Previous,
        PageLink? Next,
        string Title,
        string? Byline
    );

    /// <summary>The line above a lesson's title.</summary>
    private sealed record Crumb(string Unit, string Number, string? Minutes, string Download);
}
