using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

internal static class DeadLinks
{
    /// <summary>The links on a site's pages that lead to no file.</summary>
    public static IEnumerable<string> In(string site)
    {
        foreach (var page in Course.FilesUnder(site, ".html"))
        {
            foreach (var link in new HtmlParser().ParseDocument(File.ReadAllText(page)).QuerySelectorAll("a[href]"))
            {
                var address = link.GetAttribute("href")!;
                var path = Uri.UnescapeDataString(address.Split('#')[0]);
                var isLocal = path.Length > 0 && !Links.IsExternal(address);
                if (isLocal && !File.Exists(Path.Combine(Path.GetDirectoryName(page)!, path)))
                {
                    yield return $"{page}: {address}";
                }
            }
        }
    }
}
