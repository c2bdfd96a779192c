using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Tests;

public class TemplateTests
{
    private const string AwkwardTitle = "Tom's \"<script>\" & </title> tags";

    [Fact]
    public void Text_is_escaped_and_trusted_html_is_not()
    {
        var text = Template.Render("solution", new { Content = "<b>ρ & น้ำ</b>" });
        var html = Template.Render("solution", new { Content = new TrustedHtml("<b>ρ</b>") });

        Assert.Equal("""<div class="solution">&lt;b&gt;ρ &amp; น้ำ&lt;/b&gt;</div>""", text.Markup);
        Assert.Equal("""<div class="solution"><b>ρ</b></div>""", html.Markup);
    }

    [Fact]
    public void A_value_of_any_other_type_is_escaped()
    {
        var html = Template.Render("solution", new { Content = new Output("stdout", "<b>") });

        Assert.Contains("&lt;b&gt;", html.Markup);
    }

    [Fact]
    public void A_variable_that_the_view_lacks_is_an_error()
    {
        var error = Assert.ThrowsAny<Exception>(() => Template.Render("solution", new { Misspelt = "" }));

        Assert.Contains("Content", error.Message);
    }

    [Fact]
    public void The_title_of_a_single_file_stays_text()
    {
        var page = Parse(StandalonePage.Around(AwkwardTitle, TrustedHtml.Empty).Markup);

        Assert.Equal(AwkwardTitle, page.Title);
    }

    [Fact]
    public void Code_and_what_it_printed_stay_text()
    {
        const string Code = "if (a <b && c)\n    Console.Write(\"</pre><script>\");";
        const string Printed = "</pre><script>\n  indented";
        var cell = new Cell(1, "c1", "code", Code, [], []) { Outputs = [new Output("stdout", Printed)] };

        var page = Parse(CellHtml.Of(cell, new Omissions("a test")).Markup);

        Assert.Equal([Code, Printed], page.QuerySelectorAll("pre").Select(block => block.TextContent));
        Assert.Empty(page.Scripts);
    }

    [Theory]
    [InlineData("index.html", ".lessons a")]
    [InlineData("index.html", "article h2")]
    [InlineData("index.html", ".pager a")]
    [InlineData("syllabus.html", "article h3")]
    [InlineData("bibliography.html", "article li a")]
    [InlineData("extras/a.html", "title")]
    [InlineData("extras/a.html", ".crumb")]
    [InlineData("extras/a.html", ".sidebar p")]
    [InlineData("extras/b.html", ".sidebar a")]
    [InlineData("extras/b.html", "article a")]
    public async Task The_titles_of_units_and_lessons_stay_text_on_the_site(string file, string selector)
    {
        using var course = new TestCourse();
        var site = await PublishAwkwardTitles(course);

        var page = site.Page(file);

        Assert.Contains(AwkwardTitle, page.QuerySelector(selector)!.TextContent);
        Assert.Empty(page.Body!.QuerySelectorAll("script"));
    }

    /// <summary>A unit and its first lesson have the title; the second lesson cites the first one's equation.</summary>
    private static async Task<Site> PublishAwkwardTitles(TestCourse course)
    {
        course.Write("notebooks/extras/README.md", $"# {AwkwardTitle}");
        course.Notebook(
            "notebooks/extras/a.ipynb",
            $"md:# {AwkwardTitle.Replace("<", "&lt;")}",
            "md:## What you will learn\n- Sums",
            "md:<a id=\"eq-sum\"></a>\n\n$$a + b$$",
            "md:## References\n- A book"
        );
        course.Notebook("notebooks/extras/b.ipynb", "md:# Second", "md:See [the sum](a.ipynb#eq-sum).");

        return await course.Publish();
    }

    private static IHtmlDocument Parse(string html) => new HtmlParser().ParseDocument(html);
}
