using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The home page, the page for lecturers, the reproduction page, and an author's pictures.</summary>
public sealed class PageTests : IDisposable
{
    private const string Svg = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 5"/>""";

    private readonly TestCourse _course = new();

    public PageTests() => _course.Notebook("notebooks/1-u/a.ipynb", "md:# Alpha\n## Part two");

    public void Dispose() => _course.Dispose();

    [Fact]
    public async Task A_unit_shows_its_cover_if_it_has_one()
    {
        _course.Write("notebooks/1-u/figures/cover.svg", Svg);
        _course.Notebook("notebooks/2-v/b.ipynb", "md:# Beta");

        var units = (await _course.Publish()).Page("index.html").QuerySelectorAll(".home-unit");

        Assert.StartsWith("data:image/svg+xml;base64,", units[0].QuerySelector("img")!.GetAttribute("src"));
        Assert.Null(units[1].QuerySelector("img"));
        Assert.Equal("2.1 Beta", units[1].QuerySelector(".lessons a")!.TextContent);
    }

    [Fact]
    public async Task A_plain_index_gives_the_title_and_comes_before_the_units()
    {
        _course.Write("notebooks/index.md", "# My course\n\nBegin [here](1-u/a.ipynb).");

        var home = (await _course.Publish()).Page("index.html");

        Assert.Equal("My course", home.Title);
        Assert.Equal("1-u/a.html", home.QuerySelector("h1 + p:has(+ .home-unit) a")!.GetAttribute("href"));
    }

    [Theory]
    [InlineData("a.ipynb", "1-u/a.html")]
    [InlineData("a.ipynb#part-two", "1-u/a.html#part-two")]
    [InlineData("../2-v/b%20c.ipynb", "2-v/b%20c.html")]
    [InlineData("../syllabus.md", "syllabus.html")]
    [InlineData("../checks.json", "checks.json")]
    [InlineData("https://example.org/a", "https://example.org/a")]
    public async Task A_link_in_a_units_readme_leads_from_its_folder(string written, string published)
    {
        _course.Write("notebooks/1-u/README.md", $"# U\n\nSee [this]({written}).");
        _course.Notebook("notebooks/2-v/b c.ipynb", "md:# Beta");

        var home = (await _course.Publish()).Page("index.html");

        Assert.Equal(published, home.QuerySelector(".about a")!.GetAttribute("href"));
    }

    [Fact]
    public async Task Two_titled_pictures_in_one_paragraph_are_two_figures()
    {
        _course.Write("notebooks/1-u/p.svg", Svg);
        _course.Notebook(
            "notebooks/1-u/b.ipynb",
            "md:![a](p.svg \"Left\")\n<a id=\"fig-right\"></a>![b](p.svg \"Right\")",
            "md:See [it](#fig-right)."
        );

        var page = (await _course.Publish()).Page("1-u/b.html");

        Assert.Equal(["Figure 1. Left", "Figure 2. Right"], Texts(page, "figure:has(img)"));
        Assert.Equal(["it (Figure 2)"], Texts(page, "article a[href]"));
    }

    [Fact]
    public void A_folded_cells_output_is_outside_the_fold()
    {
        var cell = new Cell(1, "c1", "code", "Guard();", [Cell.HideInput], [])
        {
            Outputs = [new Output("stdout", "42")],
        };

        var page = new HtmlParser().ParseDocument(CellHtml.Of(cell, new Omissions("a test")).Markup);

        Assert.Equal(["Guard();"], Texts(page, "details:not([open]) pre"));
        Assert.Equal(["42"], Texts(page, "body > .output"));
    }

    [Fact]
    public async Task Checks_that_no_thesis_printed_are_listed_and_counted_apart()
    {
        foreach (var file in Directory.GetFiles(Checkout.File("data", "lvalve")))
        {
            _course.Write($"data/lvalve/{Path.GetFileName(file)}", File.ReadAllText(file));
        }

        var site = await _course.Publish(
            Agreeing("a", Origins.Thesis),
            Agreeing("b", Origins.Recomputation),
            Agreeing("c", Origins.Recomputation),
            Agreeing("d", Origins.Textbook)
        );

        var page = site.Page("reproduction.html");
        Assert.Equal(["1"], Texts(page, "#printed-counts td:nth-child(2)"));
        Assert.Equal(["recomputation", "textbook"], Texts(page, "#other-counts td:nth-child(2)"));
        Assert.Equal(["2", "1"], Texts(page, "#other-counts td:nth-child(3)"));
        Assert.Equal(["✓\u00a0reproduced"], Texts(page, "[data-origin=thesis] td:nth-child(5)"));
        Assert.Equal(["✓\u00a0agrees"], Texts(page, "[data-origin=textbook] td:nth-child(5)"));
        Assert.Equal(["Reference"], Texts(page, "[data-origin=textbook] th:nth-child(2)"));

        var entries = JsonNode.Parse(File.ReadAllText(site.PathOf("checks.json")))!.AsArray();
        var origins = entries.Select(entry => (string)entry!["origin"]!);
        Assert.Equal(["thesis", "recomputation", "recomputation", "textbook"], origins);
    }

    [Fact]
    public void The_lecturers_plan_sets_every_lesson_after_those_that_it_uses()
    {
        var course = Course.Above(Checkout.Root)!;
        var lines = File.ReadAllLines(Checkout.File("notebooks", "lecturers.md"));
        var weeks = lines.Where(line => Regex.IsMatch(line, @"^\| \d+ \|")).ToList();
        var plan = string.Concat(weeks);
        int PlaceOf(string lesson) => plan.IndexOf($"({lesson}.ipynb)", StringComparison.Ordinal);

        Assert.Equal(14, weeks.Count);
        foreach (var file in Course.FilesUnder(course.Notebooks, ".ipynb"))
        {
            if (NotebookReader.Read(file).Metadata["course"] is not { } metadata)
            {
                continue;
            }

            var lesson = Site.NameOf(course, file);
            Assert.True(PlaceOf(lesson) >= 0, $"The plan leaves out {lesson}.");
            foreach (var earlier in NotebookReader.Strings(metadata["prerequisites"]) ?? [])
            {
                Assert.True(PlaceOf(earlier) < PlaceOf(lesson), $"The plan sets {lesson} before {earlier}.");
            }
        }
    }

    private static ShownCheck Agreeing(string id, string origin)
    {
        var row = new CheckRow(id, "lvalve", "A value", "2", 2, 2, Compared: 1, CheckRow.Reproduced, Note: "", origin);
        return new ShownCheck(row, "notebooks/1-u/a.ipynb", "1-u/a");
    }

    private static string[] Texts(IDocument page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(element => element.TextContent.Trim())];
}
