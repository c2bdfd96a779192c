using System.Text;
using System.Text.Json;
using AngleSharp.Html.Parser;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The titles of lessons, units and the course, and the course's authors, wherever they are shown.</summary>
public sealed class TitleTests : IDisposable
{
    private const string Title = "A List<double> of <script>alert(1)</script>";

    private readonly TestCourse _course = new();

    public void Dispose() => _course.Dispose();

    [Fact]
    public async Task A_title_that_looks_like_markup_is_text_in_every_place()
    {
        var path = _course.Notebook("notebooks/1-u/a.ipynb", $"md:# {Title}\n## What you will learn\n- Lists");
        _course.Write("notebooks/1-u/README.md", $"# {Title}");
        _course.Write(
            "notebooks/course.json",
            JsonSerializer.Serialize(new { title = Title, authors = new[] { Title } })
        );
        var site = new Site(Course.Above(_course[""])!, _course["site"], Edition.Student, withPdf: false);
        site.AddLesson(NotebookReader.Read(path));
        var printed = TrustedHtml.Empty;

        await site.Finish([], beforeFraming: () => Task.FromResult(printed = BookPage.OfCourse(site)));

        var lesson = site.Page("1-u/a.html");
        Assert.Equal($"1.1 {Title} · {Title}", lesson.Title);
        Assert.Equal($"1.1 {Title}", lesson.QuerySelector(".sidebar [aria-current]")!.TextContent);
        Assert.StartsWith($"Unit 1: {Title}", lesson.QuerySelector(".crumb")!.TextContent);
        Assert.StartsWith($"{Title} · {Title}", lesson.QuerySelector("footer")!.TextContent.Trim());
        Assert.Equal($"1.1 {Title}", site.Page("syllabus.html").QuerySelector("h3 a")!.TextContent);
        Assert.Equal(Title, site.Page("index.html").QuerySelector(".byline")!.TextContent);

        var book = new HtmlParser().ParseDocument(printed.Markup);
        Assert.Equal($"1.1 {Title}", book.QuerySelector(".print-contents a")!.TextContent);
        Assert.Contains(
            JsonSerializer.Serialize($"1.1 {Title}"),
            File.ReadAllText(site.PathOf("assets/search-index.js"))
        );

        var header = Template.Render("print-header", new RunningHeader(Title, Title));
        var pages = Course.FilesUnder(_course["site"], ".html").Select(File.ReadAllText);
        Assert.All([.. pages, printed.Markup, header.Markup], html => Assert.DoesNotContain("<script>alert", html));
    }

    [Fact]
    public void A_title_in_a_code_page_is_refused()
    {
        File.WriteAllText(_course["notebooks/course.json"], """{"title": "Séparations"}""", Encoding.Latin1);

        var refusal = Assert.Throws<InputException>(() => Imprint.Read(Course.Above(_course[""])!));

        Assert.Contains("not UTF-8", refusal.Message);
    }

    [Theory]
    [InlineData("""{"author": "A"}""")]
    [InlineData("""{"authors": "A"}""")]
    [InlineData("""{"authors": [null]}""")]
    [InlineData("""{"title": " "}""")]
    public void A_mistaken_file_of_title_and_authors_is_refused_with_its_form(string json)
    {
        _course.Write("notebooks/course.json", json);

        var refusal = Assert.Throws<InputException>(() => Imprint.Read(Course.Above(_course[""])!));

        Assert.Matches("course.json.*It takes", refusal.Message);
    }
}
