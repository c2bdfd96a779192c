namespace CourseNotebooks.Cli.Publishing;

/// <summary>The hashes of what pages take from the rest of their site. A page is made again when one changes.</summary>
internal static class SiteRecipes
{
    /// <summary>What the home page and the reference pages may say of the course, its units and its lessons.</summary>
    public static string OfPlan(Site site)
    {
        var course = site.Course;
        List<string> parts =
        [
            OfFrame(site, title: site.Imprint.Title ?? ""),
            Files.Hash(course.SourceFiles()),
            Files.HashOf(Path.Combine(course.Notebooks, FullCourse.FileName)),
        ];
        foreach (var unit in site.Units)
        {
            parts.AddRange(unit.Introduction.Markup, unit.Cover ?? "");
        }

        foreach (var lesson in site.Lessons)
        {
            parts.Add(lesson.Minutes ?? "");
            parts.Add(Files.Hash(lesson.Prerequisites));
            parts.Add(Files.Hash(lesson.Objectives.Select(objective => objective.Markup)));
            parts.Add(Files.Hash(lesson.References.Select(reference => reference.Markup)));
        }

        return Files.Hash(parts);
    }

    /// <summary>What surrounds every page.</summary>
    public static string OfFrame(Site site) => OfFrame(site, site.Title);

    /// <summary>A page in its <paramref name="frame"/>, with its links' destinations.</summary>
    public static string OfFramedPage(string frame, SitePage page, IEnumerable<Destination?> destinations)
    {
        var own = Files.Hash(page.Draft.Body.Hash, page.Title, page.Note ?? "", page.Minutes ?? "");
        var links = Files.Hash(destinations.Select(destination => destination?.ToString() ?? ""));
        return Files.Hash(frame, own, links);
    }

    private static string OfFrame(Site site, string title)
    {
        List<string> parts = [Drafts.Tool, $"{site.Edition} {site.WithPdf} {site.IsLive}", title];
        parts.Add(site.Imprint.Byline ?? "");
        parts.AddRange(site.Units.Select(unit => unit.FullTitle));
        foreach (var page in site.Lessons.Concat(site.Reference))
        {
            parts.AddRange(page.Name, page.Number, page.Title);
        }

        return Files.Hash(parts);
    }
}
