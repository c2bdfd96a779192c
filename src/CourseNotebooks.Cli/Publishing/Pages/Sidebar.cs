namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>The search box and the list of pages, in which the current page also shows its headings.</summary>
internal static class Sidebar
{
    public static TrustedHtml For(Site site, SitePage current)
    {
        var groups = site.Units.Select(unit => GroupOf(unit.FullTitle, unit.Lessons, current)).ToList();
        if (site.Analyze is { } analyze)
        {
            groups.Add(GroupOf("In your browser", [analyze], current));
        }

        groups.Add(GroupOf("Reference", site.Reference, current));
        return Template.Render("sidebar", new View(current.ToTop, groups, current.Headings));
    }

    private static Group GroupOf(string title, List<SitePage> pages, SitePage current)
    {
        var entries = pages.Select(page => new Entry(page.LinkFrom(current), IsCurrent: page == current));
        return new Group(title, [.. entries]);
    }

    private sealed record View(string ToTop, List<Group> Groups, IReadOnlyList<PageHeading> Headings);

    private sealed record Group(string Title, Entry[] Entries);

    private sealed record Entry(PageLink Link, bool IsCurrent);
}
