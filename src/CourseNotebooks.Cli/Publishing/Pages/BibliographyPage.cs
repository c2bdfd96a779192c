namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>Every work in the lessons' references, with the lessons that cite it.</summary>
internal static class BibliographyPage
{
    public const string Name = "bibliography";

    public static Article Build(Site site)
    {
        var works =
            from lesson in site.Lessons
            from reference in lesson.References
            group lesson.ShortLink by lesson.Quote(reference) into citations
            select new Work(citations.Key, [.. citations]);

        var sorted = works.OrderBy(work => work.Reference.Markup, StringComparer.OrdinalIgnoreCase);
        return Article.Of(Template.Render(Name, new View([.. sorted])));
    }

    private sealed record View(Work[] Works);

    private sealed record Work(TrustedHtml Reference, PageLink[] CitedIn);
}
