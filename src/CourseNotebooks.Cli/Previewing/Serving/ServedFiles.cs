using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>The files of a site, by the addresses that a browser asks for. No address leads to any other.</summary>
internal sealed class ServedFiles(string folder)
{
    public const string Html = "text/html; charset=utf-8";
    public const string Text = "text/plain; charset=utf-8";

    private static readonly Dictionary<string, string> MediaTypes = new(
        Images.MediaTypes,
        StringComparer.OrdinalIgnoreCase
    )
    {
        [".html"] = Html,
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".json"] = "application/json",
        [".pdf"] = "application/pdf",
        [".csv"] = "text/csv; charset=utf-8",
        [".md"] = Text,
        [".txt"] = Text,
        [""] = Text,
    };

    /// <summary>The name in the site that a request's target asks for; null if no site could have it.</summary>
    public static string? NameIn(string target)
    {
        var path = Uri.UnescapeDataString(target.Split('?')[0]);
        if (!path.StartsWith('/'))
        {
            return null;
        }

        var name = path.EndsWith('/') ? $"{path[1..]}{HomePage.Name}.html" : path[1..];
        return name.Split('/').All(IsPlainName) ? name : null;
    }

    public static string MediaTypeOf(string name) =>
        MediaTypes.GetValueOrDefault(Path.GetExtension(name), "application/octet-stream");

    /// <summary>The file's full path; null if there is none, or if the way to it is through a symbolic link.</summary>
    public string? Find(string name)
    {
        var file = Path.Combine(Files.ResolveLinks(folder), name);
        return File.Exists(file) && Files.ResolveLinks(file) == file ? file : null;
    }

    /// <summary>Changes whenever a browser that has the file would have to load it again.</summary>
    public string VersionOf(string name)
    {
        List<string> names = [name];
        if (MediaTypeOf(name) == Html)
        {
            names.Add(LiveAssets.Folder + CourseArchive.Name);
        }

        if (name == $"{SearchPage.Name}.html")
        {
            names.Add(Site.AssetsFolder + SearchIndex.FileName);
        }

        return Files.Hash([Drafts.Tool, .. names.Select(HashOf)]);
    }

    private static bool IsPlainName(string part) =>
        part.Length > 0
        && !part.StartsWith('.')
        && !part.Contains('\\')
        && part.IndexOfAny(Path.GetInvalidFileNameChars()) < 0;

    private string HashOf(string name) => Find(name) is { } file ? Files.HashOf(file) : "";
}
