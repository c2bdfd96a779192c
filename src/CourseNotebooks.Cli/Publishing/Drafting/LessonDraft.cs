using System.Text.Json.Nodes;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>All that a site takes from one executed notebook. It depends on no other page.</summary>
/// <param name="Notebook">Its path from the top of the course's notebooks.</param>
/// <param name="Label">That path as messages give it.</param>
/// <param name="Page">Its page.</param>
/// <param name="Download">The notebook that the page offers.</param>
/// <param name="UnitsNamed">The numbers by which its text names units.</param>
/// <param name="Minutes">How long its metadata says that it takes.</param>
/// <param name="Prerequisites">The lessons that its metadata says come first.</param>
internal sealed record LessonDraft(
    string Notebook,
    string Label,
    PageDraft Page,
    StoredText Download,
    string[] UnitsNamed,
    string? Minutes,
    string[] Prerequisites
)
{
    public static LessonDraft Of(Course course, Notebook executed, string number, bool isLive, Drafts drafts)
    {
        var name = Site.NameOf(course, executed.Location);
        var notebook = Images.Embed(executed);
        var article = Article.Of(notebook, isLive: isLive);
        var plan = executed.Metadata["course"] as JsonObject;
        return new LessonDraft(
            Notebook: Course.Relative(course.Notebooks, executed.Location),
            executed.Label,
            Page: PageDraft.Of(article, name, number, drafts),
            Download: drafts.Store(name, "ipynb", NotebookWriter.ToJson(notebook.ForDownload(), executed: true)),
            UnitsNamed: FullCourse.UnitsNamedIn(article.Html.Markup),
            Minutes: plan?["minutes"]?.ToString(),
            Prerequisites: NotebookReader.Strings(plan?["prerequisites"]) ?? []
        );
    }
}
