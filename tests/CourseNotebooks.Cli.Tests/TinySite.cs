using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Publishes a test's course as it stands, without running its notebooks.</summary>
internal static class TinySite
{
    public static async Task<Site> Publish(this TestCourse course, params ShownCheck[] checks)
    {
        var source = new Course(course[""], course["artifacts"]);
        var site = new Site(source, course["site"], Edition.Student, withPdf: false);
        foreach (var notebook in source.NotebookFiles())
        {
            site.AddLesson(NotebookReader.Read(notebook));
        }

        await site.Finish(checks, beforeFraming: () => Task.CompletedTask);
        return site;
    }

    public static IHtmlDocument Page(this Site site, string file) =>
        new HtmlParser().ParseDocument(File.ReadAllText(site.PathOf(file)));
}
