using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>Fits the Markdown pages at the top of the notebooks, written for the full course, to this site.</summary>
internal sealed class Tailoring
{
    /// <summary>The link that heads each card of the home page's ways in.</summary>
    private const string CardLinks = ".ways li > strong:first-child > a[href]";

    private readonly Site _site;
    private readonly IElement _body = new HtmlParser().ParseDocument("").Body!;

    private Tailoring(Site site, string name)
    {
        _site = site;
        _body.InnerHtml = MarkdownPage.Read(site.Course, name).Markup;
    }

    public static TrustedHtml OfPage(Site site, string name)
    {
        var page = new Tailoring(site, name);
        page.RenumberLessons();
        page.ExplainMissingLessons();
        return new TrustedHtml(page._body.InnerHtml);
    }

    public static TrustedHtml OfHomePage(Site site)
    {
        var page = new Tailoring(site, HomePage.Name);
        page.DropCardsThatLeadNowhere();
        page.RenumberLessons();
        page.ShowImprint();
        return new TrustedHtml(page._body.InnerHtml);
    }

    private static string PathOf(IElement link)
    {
        var address = link.GetAttribute("href")!;
        return Links.IsExternal(address) ? "" : SiteLinks.Join("", Links.PathOf(address));
    }

    private IEnumerable<IElement> LinksToLessons() =>
        _body.QuerySelectorAll("a[href]").Where(link => NotebookReader.IsNotebook(PathOf(link)));

    /// <summary>A link whose text starts with its lesson's number in the full course gets its number here.</summary>
    private void RenumberLessons()
    {
        foreach (var link in LinksToLessons())
        {
            var path = PathOf(link);
            var listed = _site.FullCourse.Listed.NumberOf(path);
            if (listed.Length > 0 && link.FirstChild is IText text && text.Data.Split(' ')[0] == listed)
            {
                var present = _site.Outline.NumberOf(_site.Outline.Follow(path));
                var renumbered = (present + text.Data[listed.Length..]).TrimStart();
                text.Data = renumbered.Length > 0 ? renumbered : Path.GetFileNameWithoutExtension(path);
            }
        }
    }

    private void ExplainMissingLessons()
    {
        if (!LinksToLessons().Any(link => _site.LeavesOut(PathOf(link))))
        {
            return;
        }

        var note = Template.Render("missing-lessons").Markup;
        if (_body.QuerySelector("h1") is { } title)
        {
            title.Insert(AdjacentPosition.AfterEnd, note);
        }
        else
        {
            _body.Insert(AdjacentPosition.AfterBegin, note);
        }
    }

    private void DropCardsThatLeadNowhere()
    {
        foreach (var link in _body.QuerySelectorAll(CardLinks))
        {
            if (_site.LeavesOut(PathOf(link)))
            {
                link.Closest("li")!.Remove();
            }
        }
    }

    private void ShowImprint()
    {
        var title = _body.QuerySelector("h1");
        if (title is null)
        {
            title = _body.Owner!.CreateElement("h1");
            title.TextContent = HomePage.TitleIfNone;
            _body.Prepend(title);
        }

        if (_site.Imprint.Title is { } chosen)
        {
            title.TextContent = chosen;
        }

        if (_site.Imprint.Byline is { } byline)
        {
            // The paragraph under the title is styled as its subtitle, and keeps that place.
            var heading = title.NextElementSibling is { LocalName: "p" } subtitle ? subtitle : title;
            heading.Insert(AdjacentPosition.AfterEnd, Template.Render("byline", new BylineView(byline)).Markup);
        }
    }

    private sealed record BylineView(string Byline);
}
