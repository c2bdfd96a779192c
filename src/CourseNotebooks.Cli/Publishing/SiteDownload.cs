namespace CourseNotebooks.Cli.Publishing;

/// <summary>A file that a page links to, such as a table of readings, and its copy in the site.</summary>
/// <param name="site">The site being written.</param>
/// <param name="file">The file's full path.</param>
internal sealed class SiteDownload(Site site, string file)
{
    private Course Course => site.Course;

    /// <summary>Its path in the site: beside its unit's pages, or as it is in the course.</summary>
    public string Name
    {
        get
        {
            var inNotebooks = Course.Relative(Course.Notebooks, file);
            var isInUnit = Files.IsInside(Course.Notebooks, file) && inNotebooks.Contains('/');
            return isInUnit ? inNotebooks : Course.Relative(Course.Root, file);
        }
    }

    /// <summary>Why the file cannot be published, to follow "the link to X"; null if it can.</summary>
    public string? Obstacle()
    {
        if (Licences.Names.Contains(Name))
        {
            return null;
        }

        if (!Course.IsAmong(file, Course.Notebooks, Course.Data))
        {
            return "leads outside the course's notebooks and data, and nothing else is published";
        }

        if (!File.Exists(file))
        {
            return Directory.Exists(file) ? "leads to a folder" : "leads to no file";
        }

        var real = Files.ResolveLinks(file);
        if (!Course.Shows(file))
        {
            return "leads, by a symbolic link, to a file that is hidden or outside the course";
        }

        if (Secrets.MayBeIn(file) || Secrets.MayBeIn(real))
        {
            return "leads to a file that may hold solutions or hidden cases, which is never published";
        }

        return IsNameTaken() ? $"leads to a file that would replace the site's own {Name}" : null;
    }

    public void Copy()
    {
        if (!site.Contents.Has(Name))
        {
            site.Contents.Copy(Name, file);
        }
    }

    private bool IsNameTaken()
    {
        var isPagesName = Path.GetExtension(Name) == ".html" && site.Find(Path.ChangeExtension(Name, null)) is not null;
        return isPagesName || site.Contents.IsTaken(Name, file);
    }
}
