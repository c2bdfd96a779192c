namespace CourseNotebooks.Cli.Publishing;

/// <summary>Resolves the links on one page of the site, for the web or for a book.</summary>
internal sealed class SiteLinks(Site site, SitePage page)
{
    /// <summary>HTML with links written from a folder of the notebooks, as it would be written from the top.</summary>
    /// <param name="html">The text.</param>
    /// <param name="folder">The folder that its links lead from.</param>
    /// <param name="self">Where a link within the text's own page is to lead, from the top.</param>
    public static TrustedHtml FromTop(TrustedHtml html, string folder, string self = "")
    {
        return Links.Rewrite(html, Move);

        Destination Move(string path, string fragment)
        {
            var moved = path.Length == 0 ? self : Join(folder, path);
            var suffix = fragment.Length > 0 ? $"#{Uri.EscapeDataString(fragment)}" : "";
            return new Destination(Links.Escape(moved) + suffix);
        }
    }

    /// <summary>Two paths as one, with each <c>..</c> taken where it can be. A rooted one stays as it is.</summary>
    public static string Join(string folder, string path)
    {
        if (path.StartsWith('/'))
        {
            return path;
        }

        var steps = new List<string>();
        foreach (var step in $"{folder}/{path}".Split('/', '\\').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && steps.Count > 0 && steps[^1] != "..")
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    /// <summary>Links lead to pages and downloads. One that leads to neither is recorded, and keeps its text.</summary>
    public Destination? OnTheWeb(string path, string fragment)
    {
        if (PageAt(path) is { } target)
        {
            return new Destination(WebAddress(target, fragment), Label(target, fragment));
        }

        if (DownloadAt(path) is not { } download)
        {
            return null;
        }

        var suffix = fragment.Length > 0 ? $"#{fragment}" : "";
        return new Destination(page.ToTop + Links.Escape(download) + suffix);
    }

    /// <summary>Links lead only to the book's own chapters, whose ids are given.</summary>
    public Destination? InBook(string path, string fragment, IReadOnlyDictionary<SitePage, string> chapterIds)
    {
        if (PageAt(path) is not { } target || !chapterIds.TryGetValue(target, out var chapter))
        {
            return null;
        }

        var address = fragment.Length > 0 ? $"#{chapter}-{fragment}" : $"#{chapter}";
        return new Destination(address, Label(target, fragment));
    }

    private SitePage? PageAt(string path) => path.Length == 0 ? page : site.PageAt(Join(page.SourceFolder, path));

    /// <summary>The path in the site of a file of the course, which is copied there, or of one the site made.</summary>
    private string? DownloadAt(string path)
    {
        if (path.Any(char.IsControl))
        {
            site.LostLinks.AddBroken(page, Links.Escape(path), "is no file's name");
            return null;
        }

        var fromTop = Join(page.SourceFolder, path);
        if (site.LeavesOut(fromTop))
        {
            site.RecordLeftOut(fromTop);
            return null;
        }

        var source = SourceOf(fromTop);
        if (!File.Exists(source) && site.Contents.Has(fromTop))
        {
            return fromTop;
        }

        var file = new SiteDownload(site, source);
        if (file.Obstacle() is { } obstacle)
        {
            site.LostLinks.AddBroken(page, path, obstacle);
            return null;
        }

        file.Copy();
        return file.Name;
    }

    private string SourceOf(string fromTop)
    {
        var asWritten = Path.GetFullPath(fromTop, site.Course.Notebooks);
        return File.Exists(asWritten)
            ? asWritten
            : Path.GetFullPath(site.Outline.Follow(fromTop), site.Course.Notebooks);
    }

    private string WebAddress(SitePage target, string fragment)
    {
        if (fragment.Length == 0)
        {
            return page.ToTop + target.Address;
        }

        return target == page ? $"#{fragment}" : $"{page.ToTop}{target.Address}#{fragment}";
    }

    private string? Label(SitePage target, string fragment)
    {
        if (!target.Labels.TryGetValue(fragment, out var label))
        {
            return null;
        }

        return target == page ? label : $"{label} of {target.ShortName}";
    }
}
