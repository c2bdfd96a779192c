namespace CourseNotebooks.Cli.Publishing;

/// <summary>A link to a local file, and the cell that it is in.</summary>
/// <param name="Path">As the link gives it.</param>
/// <param name="Folder">The notebook's folder.</param>
/// <param name="Omissions">Where to report on the link.</param>
internal sealed record FileLink(string Path, string Folder, Omissions Omissions);

/// <summary>Puts the data files that a notebook links to inside a page that stands alone.</summary>
internal static class Downloads
{
    private const int LargestMegabytes = 10;
    private const long LargestBytes = LargestMegabytes * 1024 * 1024;

    /// <summary>Where the link leads; null, after a report, if the file cannot go in the page.</summary>
    public static Destination? Embed(FileLink link)
    {
        var file = Path.Combine(link.Folder, link.Path);
        if (Obstacle(file, link.Folder) is { } obstacle)
        {
            ReportLeftOut(link, obstacle);
            return null;
        }

        var content = Convert.ToBase64String(File.ReadAllBytes(file));
        var address = Images.DataAddress("application/octet-stream", content);
        return new Destination(address) { DownloadName = Path.GetFileName(file) };
    }

    public static void ReportLeftOut(FileLink link, string obstacle) =>
        link.Omissions.Report($"the linked file {link.Path} {obstacle}; only the link's text is kept.");

    private static string? Obstacle(string file, string folder)
    {
        if (!File.Exists(file))
        {
            return Directory.Exists(file) ? "is a folder" : "is missing";
        }

        // A page is passed on, so a link must not be able to carry off just any file.
        var real = Files.ResolveLinks(file);
        var courseData = Course.Above(folder)?.Data;
        if (!IsVisibleIn(folder, real) && (courseData is null || !IsVisibleIn(courseData, real)))
        {
            return "is hidden, or outside the notebook's folder and the course's data";
        }

        if (Secrets.MayBeIn(file) || Secrets.MayBeIn(real))
        {
            return "may hold solutions or hidden cases";
        }

        return new FileInfo(real).Length > LargestBytes ? $"is larger than {LargestMegabytes} MB" : null;
    }

    private static bool IsVisibleIn(string folder, string file) => Course.IsAmong(file, Files.ResolveLinks(folder));
}
