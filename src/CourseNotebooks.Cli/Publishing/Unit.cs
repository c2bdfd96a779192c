using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A folder of notebooks. Those outside any folder make a unit whose folder is empty.</summary>
internal sealed class Unit(string folder, string title, TrustedHtml introduction, string? cover)
{
    private const string TitleMark = "# ";

    public string Folder { get; } = folder;

    /// <summary>Its links lead from the top of the course's notebooks, as the home page's do.</summary>
    public TrustedHtml Introduction { get; } = introduction;

    /// <summary>Its <c>figures/cover.svg</c> as a data address; null if it has none.</summary>
    public string? Cover { get; } = cover;

    public List<SitePage> Lessons { get; } = [];

    public string FullTitle => Number.Length > 0 ? $"Unit {Number}: {title}" : title;

    /// <summary>The path of its book in the site.</summary>
    public string Pdf => Folder.Length > 0 ? $"{Books.Folder}{Folder}.pdf" : $"{Books.Folder}other-notebooks.pdf";

    private string Number => new UnitName(Folder).Number;

    /// <summary>Takes the title and introduction from the folder's README, if that starts with a title.</summary>
    public static Unit Read(Course course, string folder, Drafts drafts)
    {
        if (folder.Length == 0)
        {
            return new Unit(folder, "Other notebooks", TrustedHtml.Empty, cover: null);
        }

        var cover = ReadCover(Path.Combine(course.Notebooks, folder, "figures", "cover.svg"));
        var readme = Path.Combine(course.Notebooks, folder, "README.md");
        var lines = File.Exists(readme) ? File.ReadAllLines(readme) : [];
        if (lines.Length == 0 || !lines[0].StartsWith(TitleMark, StringComparison.Ordinal))
        {
            return new Unit(folder, folder, TrustedHtml.Empty, cover);
        }

        var title = lines[0][TitleMark.Length..].Trim();
        var text = string.Join('\n', lines[1..]);
        var introduction = drafts.Get($"{folder}/", recipe: text, Introduce).Use();
        return new Unit(folder, title, introduction, cover);

        TrustedHtml Introduce() => SiteLinks.FromTop(MarkdownPage.ToHtml(readme, text), folder);
    }

    private static string? ReadCover(string file)
    {
        if (!File.Exists(file))
        {
            return null;
        }

        return Images.DataAddress("image/svg+xml", Convert.ToBase64String(File.ReadAllBytes(file)));
    }
}
