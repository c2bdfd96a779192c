namespace CourseNotebooks.Cli.Publishing;

/// <summary>A local link, as its author wrote it.</summary>
internal sealed record WrittenLink(string Path, string Fragment);

/// <summary>A page before it is framed and linked, and what the rest of the site needs of it.</summary>
internal sealed record PageDraft(
    string Title,
    PageHeading[] Headings,
    IReadOnlyDictionary<string, string> Labels,
    IReadOnlyList<TrustedHtml> Objectives,
    IReadOnlyList<TrustedHtml> References,
    List<WrittenLink> LocalLinks,
    StoredText Body,
    StoredText SearchEntries
)
{
    /// <param name="article">The page's body.</param>
    /// <param name="name">Its path in the site, without the extension.</param>
    /// <param name="number">Its number, if it is a numbered lesson.</param>
    /// <param name="drafts">Where its texts are put away.</param>
    public static PageDraft Of(Article article, string name, string number, Drafts drafts)
    {
        var fullTitle = SitePage.FullTitleOf(number, article.Title);
        var entries = SearchIndex.EntriesOf(SitePage.AddressOf(name), fullTitle, article.Sections);
        var mainSections = article.Sections.Where(section => section.Level == 2);
        return new PageDraft(
            article.Title,
            Headings: [.. mainSections.Select(section => new PageHeading(section.Id, section.Heading))],
            article.Labels,
            article.Objectives,
            article.References,
            LocalLinks: Links.LocalIn(article.Html),
            Body: drafts.Store(name, "html", article.Html.Markup),
            SearchEntries: drafts.Store(name, "js", entries)
        );
    }
}
