using System.Text.Json;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// The text that the search page looks through. It is a script rather than JSON, because a page opened from a file
/// may load scripts but not fetch.
/// </summary>
internal static class SearchIndex
{
    public const string FileName = "search-index.js";

    /// <summary>One page's line of the script.</summary>
    public static string EntriesOf(string address, string title, IEnumerable<Section> sections)
    {
        var entries = JsonSerializer.Serialize(sections.Select(section => Entry(address, title, section)));
        return $"(window.searchIndex ??= []).push(...{entries});\n";
    }

    public static void AddTo(SiteFiles files, IEnumerable<SitePage> pages)
    {
        var lines = pages.Select(page => page.Draft.SearchEntries).ToList();
        var recipe = Files.Hash(lines.Select(line => line.Hash));
        if (files.Claim(Site.AssetsFolder + FileName, recipe) is not { } path)
        {
            return;
        }

        using var script = new StreamWriter(path);
        foreach (var line in lines)
        {
            script.Write(line.Read());
        }
    }

    /// <summary>An entry in the order that <c>search.js</c> reads it.</summary>
    private static string[] Entry(string address, string title, Section section)
    {
        var heading = section.Level == 1 ? "" : section.Heading;
        return [$"{address}#{section.Id}", title, heading, section.Text];
    }
}
