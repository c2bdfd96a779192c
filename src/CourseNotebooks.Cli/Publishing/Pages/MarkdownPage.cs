using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>A Markdown file at the top of the course's notebooks, such as a glossary.</summary>
internal static class MarkdownPage
{
    private static readonly string[] NotPagesOfTheirOwn = [HomePage.Name, SyllabusPage.Name, "README"];

    public static IEnumerable<string> NamesIn(Course course)
    {
        var names = Directory.GetFiles(course.Notebooks, "*.md").Select(file => Path.GetFileNameWithoutExtension(file));
        return names.Except(NotPagesOfTheirOwn).Order(StringComparer.Ordinal);
    }

    /// <summary>The file as HTML with its pictures inside; empty if the course has no such file.</summary>
    public static TrustedHtml Read(Course course, string name)
    {
        var path = Recording.Note(Path.Combine(course.Notebooks, $"{name}.md"));
        return File.Exists(path) ? ToHtml(path, File.ReadAllText(path)) : TrustedHtml.Empty;
    }

    /// <summary>Text from the file at <paramref name="path"/> as HTML, with its pictures inside.</summary>
    public static TrustedHtml ToHtml(string path, string markdown)
    {
        var cell = new Cell(1, Path.GetFileNameWithoutExtension(path), "markdown", markdown, Tags: [], Metadata: []);
        return Article.PartOf(new Notebook(path, Metadata: [], [cell]));
    }
}
