using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The site of the real course.</summary>
public class SiteTests
{
    private const string CurveStart = """
        document.querySelector('#fig-angles .cn-plot').data
          .find(trace => trace.name === 'joint fit' && trace.visible).y[0]
        """;

    [Fact]
    public async Task Every_page_works_offline_on_a_phone()
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        TestCourse.Need(PageAssets.HasKatex ? "" : null, "npm, for KaTeX,");
        var site = await BuiltSite.Folder;
        await using var chromium = await Chromium.Launch(TestCourse.Cancellation);

        var inspector = new SiteInspector(chromium);
        foreach (var file in Course.FilesUnder(site, ".html"))
        {
            await inspector.Visit(file);
        }

        var faults = inspector.Faults();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task Search_finds_a_lesson()
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        var site = await BuiltSite.Folder;
        await using var chromium = await Chromium.Launch(TestCourse.Cancellation);
        await using var page = await chromium.NewPageAsync();
        await page.Show(Path.Combine(site, "search.html"));

        await page.TypeAsync("#query", "three steps exponent");

        var firstResult = await page.EvaluateExpressionAsync<string>("document.querySelector('#results a').href");
        Assert.Contains("03-correlation.html", firstResult);
    }

    [Fact]
    public async Task A_slider_moves_its_curve()
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        var site = await BuiltSite.Folder;
        await using var chromium = await Chromium.Launch(TestCourse.Cancellation);
        await using var page = await chromium.NewPageAsync();
        await page.Show(Path.Combine(site, "5-fluidized-bed", "03-correlation.html"));
        var before = await page.EvaluateExpressionAsync<double>(CurveStart);

        await page.ClickAsync("#fig-angles input[type=range]");
        // The handle moves first and the curve a frame later, so it is the curve that is awaited.
        await page.WaitForFunctionAsync($"before => {CurveStart} !== before", before);

        // At 5° and unit flux the joint fit is 145.7 − 5 × 4.017.
        Assert.Equal(125.6, await page.EvaluateExpressionAsync<double>(CurveStart), 0.1);
    }

    [Theory]
    [InlineData("slope-0", 142.65, 0.005)]
    [InlineData("angle-slope", -3.9796, 0.00005)]
    [InlineData("exponent", 0.1679, 0.00005)]
    public async Task The_valve_correlation_is_computed_from_the_runs(string id, double printed, double tolerance)
    {
        var site = await BuiltSite.Folder;
        var checks = JsonNode.Parse(File.ReadAllText(Path.Combine(site, "checks.json")))!.AsArray();

        var check = checks.Single(entry => (string?)entry!["study"] == "lvalve" && (string?)entry["id"] == id)!;

        Assert.Equal(printed, (double)check["computed"]!, tolerance);
    }

    [Fact]
    public async Task The_students_site_holds_no_solution()
    {
        var site = await BuiltSite.Folder;
        var course = Course.Above(Checkout.Root)!;
        var searchIndex = File.ReadAllText(Path.Combine(site, "assets", "search-index.js"));
        var phrases = new List<string>();
        foreach (var lesson in LessonTests.Lessons())
        {
            var name = Path.Combine(site, Site.NameOf(course, lesson.Location));
            Assert.DoesNotContain(NotebookReader.Read($"{name}.ipynb").Cells, cell => cell.Has(Cell.Solution));
            Assert.DoesNotMatch("class=\"solution\"|data-result=\"correct\"", File.ReadAllText($"{name}.html"));
            phrases.AddRange(PhrasesOfSolutions(lesson));
        }

        Assert.NotEmpty(phrases);
        Assert.All(phrases, phrase => Assert.DoesNotContain(phrase, searchIndex));
        Assert.DoesNotContain(Course.FilesUnder(site), file => Path.GetFileName(file) == "answers.json");
    }

    /// <summary>From each written solution, a run of plain words that is too long to occur by chance.</summary>
    private static IEnumerable<string> PhrasesOfSolutions(Notebook lesson)
    {
        var solutions = lesson.Cells.Where(cell => cell.IsMarkdown && cell.Has(Cell.Solution));
        var phrases = solutions.Select(cell => Regex.Match(cell.Source, "[a-z ,]{60}"));
        return phrases.Where(phrase => phrase.Success).Select(phrase => phrase.Value);
    }
}
