using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>What surrounds a page on the site: the bar, the sidebar, and previous and next. Every address is relative.</summary>
internal static class SiteFrame
{
    public static string Around(Site site, SitePage page, string body)
    {
        var top = page.ToTop;
        var names = PageAssets.For(PageAssets.HasPlots(body)).Select(asset => asset.Name).Concat(page.Name == "search" ? ["search-index.js", "search.js"] : []);
        var head = string.Concat(names.Select(name => name.EndsWith(".css", StringComparison.Ordinal)
            ? $"<link rel=\"stylesheet\" href=\"{top}assets/{name}\">"
            : $"<script src=\"{top}assets/{name}\"></script>"));
        return Standalone.Document(page.Name == "index" ? site.Title : $"{page.FullTitle} · {site.Title}", head, $"""
            <header class="bar">
            <button id="toggle-menu" aria-expanded="false">Menu</button>
            <a href="{top}index.html">{(site.Edition == Edition.Instructor ? "Instructor’s edition" : "Contents")}</a>
            {(page.IsNotebook ? "<button id=\"toggle-code\">Hide code</button>" : "")}<button id="toggle-theme">Theme</button>
            </header>
            <div class="columns">
            <nav class="sidebar" aria-label="Course">{Sidebar(site, page)}</nav>
            <main>{Crumb(site, page)}<article>{body}</article>{Pager(site, page)}</main>
            </div>
            """);
    }

    private static string Sidebar(Site site, SitePage current)
    {
        string Item(SitePage page) => page != current
            ? $"<li>{page.Link(current.ToTop)}</li>"
            : $"<li><a aria-current=\"page\" href=\"#\">{Html.Escape(page.FullTitle)}</a><ul>"
                + string.Concat(page.Headings.Select(heading => $"<li><a href=\"#{Html.Escape(heading.Id)}\">{Html.Escape(heading.Heading)}</a></li>")) + "</ul></li>";
        string Group(string title, IEnumerable<SitePage> pages) => $"<p>{Html.Escape(title)}</p><ul>{string.Concat(pages.Select(Item))}</ul>";

        return $"<form action=\"{current.ToTop}search.html\" role=\"search\"><input type=\"search\" name=\"q\" placeholder=\"Search the course\" aria-label=\"Search the course\"></form>"
            + string.Concat(site.Units.Select(unit => Group(unit.FullTitle, unit.Lessons))) + Group("Reference", site.Reference);
    }

    private static string Crumb(Site site, SitePage page)
    {
        if (site.Units.Find(unit => unit.Lessons.Contains(page)) is not { } unit)
        {
            return "";
        }

        string?[] parts = [unit.FullTitle, page.Number.Length > 0 ? $"lesson {page.Number}" : null, page.Minutes is null ? null : $"{page.Minutes} min"];
        return $"<p class=\"crumb\">{Html.Escape(string.Join(" · ", parts.OfType<string>()))}"
            + $"<span class=\"downloads\"> · <a download href=\"{page.ToTop}{Links.Escape(page.Name)}.ipynb\">download the notebook</a></span></p>";
    }

    private static string Pager(Site site, SitePage page)
    {
        List<SitePage> order = [site.Find("index")!, .. site.Lessons, .. site.Reference];
        var place = order.IndexOf(page);
        string Step(int offset, string relation, string format) => place >= 0 && order.ElementAtOrDefault(place + offset) is { } other
            ? $"<a rel=\"{relation}\" href=\"{page.ToTop}{other.Address}\">{format.Replace("…", Html.Escape(other.FullTitle))}</a>"
            : "";
        return $"<nav class=\"pager\" aria-label=\"Previous and next\">{Step(-1, "prev", "← …")}{Step(1, "next", "… →")}</nav>";
    }
}
