using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using static CourseNotebooks.Cli.Tests.LiveLesson;

namespace CourseNotebooks.Cli.Tests;

/// <summary>What a live lesson does when things go wrong. Each test takes one start of .NET a long way.</summary>
public sealed class LivePageTests : IDisposable
{
    private const string Page = "1-u/a.html";
    private const string Import = "#!import ../setup.csx";
    private const string Notice = "#live-notice";

    private readonly TestCourse _course = new();

    public void Dispose() => _course.Dispose();

    [Fact]
    public async Task Only_a_live_site_has_the_button_and_its_files()
    {
        _course.Notebook("notebooks/1-u/a.ipynb", "1 + 1");

        var site = await _course.Publish();

        Assert.Null(site.Page(Page).QuerySelector("#run-live, #live-strip, [data-cell], [src*=run], [href*=run]"));
        Assert.Empty(Directory.GetFileSystemEntries(site.PathOf("assets"), "run*"));
    }

    [Fact]
    public async Task Errors_are_shown_at_their_line_and_a_failed_cell_can_be_skipped()
    {
        await using var browser = await Publish("int depth = 6;", "depth * 2", "depth * 7");
        var lesson = await browser.Open(Page);
        await lesson.PressAndWait("Run in browser");
        Assert.Equal("published", await lesson.StateOf("c2"));

        await lesson.TypeAndRun("c2", "int width = 1;\nwidth + height");
        Assert.Contains("line 2: error CS0103", await lesson.OutputOf("c2"));
        Assert.Equal(["height"], await lesson.Texts(".cm-line:nth-child(2) .cm-lintRange-error"));

        await lesson.PressAndWait("Run", Cell("c3"));
        Assert.Equal("published", await lesson.OutputOf("c3"));
        Assert.Empty(await AccessibilityTests.Violations(lesson.Page));
        await lesson.PressAndWait("Skip it and go on");
        Assert.Equal("42", await lesson.OutputOf("c3"));

        await lesson.TypeAndRun("c2", "Console.Write(\"<b>\");\nMath.Abs((new int[1])[depth]);\n3");
        Assert.Matches("^<b>Errorline 2: System.IndexOutOfRangeException", await lesson.OutputOf("c2"));
        Assert.Equal("outdated", await lesson.StateOf("c3"));

        await lesson.Page.Keyboard.PressAsync("Tab");
        Assert.Equal(["Run"], await lesson.Texts($"{Cell("c2")} :focus"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task After_a_stop_or_a_crash_the_cells_above_run_again_but_not_the_loop()
    {
        const string Loop = "Console.WriteLine(\"round\");\nwhile (true) { }";
        await using var browser = await Publish("int depth = 6;", "depth * 2", "depth * 7");
        var lesson = await browser.Open(Page);
        await lesson.PressAndWait("Run in browser");

        await lesson.TypeAndStart("c2", Loop);
        await lesson.UntilItSays($"{Cell("c2")}[data-state=running] .output", "round");
        await lesson.PressAndWait("Stop");
        Assert.Equal("stopped", await lesson.StateOf("c2"));
        Assert.Equal(Loop, await lesson.CodeOf("c2"));

        await lesson.PressAndWait("Run", Cell("c3"));
        Assert.Equal("42", await lesson.OutputOf("c3"));
        Assert.Contains("skipped", Assert.Single(await lesson.Texts(Notice)));

        await lesson.TypeAndRun("c2", "int Deeper(int n) => Deeper(n + 1) + 1;\nDeeper(0)");
        Assert.Contains("crashed", await lesson.OutputOf("c2"));
        await lesson.TypeAndRun("c3", "depth * 8");
        Assert.Equal("48", await lesson.OutputOf("c3"));

        lesson.Answer(isYes: false);
        await lesson.Press("Reset");
        Assert.Equal("depth * 8", await lesson.CodeOf("c3"));
        lesson.Answer(isYes: true);
        await lesson.Press("Reset");
        await lesson.UntilThereIs($"{Cell("c3")}[data-state=published]");
        Assert.Equal("depth * 7", await lesson.CodeOf("c3"));
        Assert.Equal("published", await lesson.OutputOf("c3"));
        Assert.Equal(0, await lesson.Page.EvaluateExpressionAsync<int>("localStorage.length"));
    }

    [Fact]
    public async Task Tags_and_other_languages_are_respected_and_a_failed_download_is_tried_again()
    {
        await using var browser = await Publish(
            Import,
            "remove-cell@@int a = 1; Console.Write(\"unseen\");",
            "remove-input@@int b = 2; Console.Write(\"seen\");",
            "remove-stdout@@Console.Write(\"unseen\"); Console.Error.Write(\"seen\");",
            "hide-output@@a + b",
            "raises-exception@@int.Parse(\"x\")",
            "#!fsharp\nprintfn \"F#\"",
            "display(a);",
            "solution@@hide-cell@@(a + b) * 14",
            "Say($\"*Half* is $a_1 * b_1$, for $5 and $10.\");",
            "Plot.Axes(\"x\", \"y\").Line(\"\", [0, 1], [0, b]).Caption(\"Live.\")"
        );
        var lesson = await browser.Open(Page);

        browser.Server.Withholds = file => file.EndsWith("lesson.js", StringComparison.Ordinal);
        await lesson.Press("Run in browser");
        await lesson.UntilItSays(Notice, "could not be loaded");
        browser.Server.Withholds = file => file.Contains("CoreLib");
        await lesson.PressAndWait("Run in browser");
        Assert.Contains("404", Assert.Single(await lesson.Texts(Notice)));
        browser.Server.Withholds = _ => false;
        await lesson.PressAndWait("Try again");
        await lesson.PressAndWait("Run all");

        Assert.Empty(await lesson.Texts($":is({Cell("c2")}, {Cell("c3")}, {Cell("c7")}) [role=textbox]"));
        Assert.Equal("", await lesson.OutputOf("c2"));
        Assert.Equal("seen", await lesson.OutputOf("c3"));
        Assert.Equal("seen", await lesson.OutputOf("c4"));
        Assert.Equal(["3"], await lesson.Texts($"{Cell("c5")} .fold:not([open]) .output"));
        Assert.Contains("FormatException", await lesson.OutputOf("c6"));
        Assert.Equal(["published", "published"], await lesson.Texts("[data-state=jupyter] .output"));
        Assert.All(await lesson.Texts("[data-state=jupyter] .live-note"), note => Assert.Contains("Jupyter", note));
        Assert.Equal(["42"], await lesson.Texts(".solution .fold:not([open]) .output"));

        await lesson.UntilThereIs(".live .cn-plot .js-line");
        Assert.Equal(["a_1 * b_1"], await lesson.Texts(".live .katex annotation"));
        Assert.Equal(["Figure 1. Live."], await lesson.Texts("figcaption"));
        Assert.Single(await lesson.Texts($"{Cell("c11")} #fig-line"));
        Assert.Empty(await AccessibilityTests.Violations(lesson.Page));
        Assert.Empty(browser.Faults);

        await lesson.Type("c6", "a + b");
        var file = await lesson.Download(_course["downloads"]);
        var cells = JsonNode.Parse(File.ReadAllText(file))!["cells"]!.AsArray();
        Assert.Equal([1, 0, 1, 1, 0, 0, 0], cells.Skip(4).Select(cell => cell!["outputs"]!.AsArray().Count));
    }

    [Fact]
    public async Task Work_is_shared_between_tabs_and_outlives_a_new_edition_of_the_lesson()
    {
        await using var browser = await Publish("int moves;", "int changes;", "int stays;", "int goes;");
        var one = await browser.Open(Page);
        await one.StartAndStop();
        var other = await browser.Open(Page);
        await other.StartAndStop();

        await one.Type("c1", "moved");
        await other.Type("c4", "orphan");
        await one.Press("Add cell", Cell("c3"));
        var added = await one.Page.EvaluateExpressionAsync<string>(
            "document.querySelector('[data-cell^=added]').dataset.cell"
        );
        await one.Type(added, "scratch");
        await other.UntilItSays(Cell(added), "scratch");
        await other.Type("c2", "mine");
        await one.UntilItSays(Cell("c2"), "mine");

        await WriteSite("int first;", "int changed;", "int moves;");
        await other.Reload();
        await other.StartAndStop();

        Assert.Equal(["int first;", "mine", "moved", "scratch", "orphan"], await other.Texts("[role=textbox]"));
        Assert.Contains("int changed;", Assert.Single(await other.Texts($"{Cell("c2")} .live-note")));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task Full_storage_is_reported_and_the_work_can_still_be_downloaded()
    {
        const string FillStorage = """
            for (let size = 1 << 23; size >= 1; size >>= 1) {
              try { localStorage.setItem(`other ${size}`, 'x'.repeat(size)); } catch { }
            }
            """;
        await using var browser = await Publish("int depth;");
        var lesson = await browser.Open(Page);
        await lesson.Page.EvaluateExpressionAsync(FillStorage);
        await lesson.StartAndStop();

        await lesson.Type("c1", "int depth = 42;");

        await lesson.UntilItSays("[role=alert]", "not saving");
        var file = await lesson.Download(_course["downloads"]);
        Assert.Equal("int depth = 42;", NotebookReader.Read(file).AllCode);
    }

    [Fact]
    public async Task Opened_as_a_file_the_page_says_how_to_serve_it()
    {
        await using var browser = await Publish("1 + 1");
        var tab = await browser.NewTab();
        await tab.Show(_course[$"site/{Page}"]);
        var lesson = new LiveLesson(tab, tab.MainFrame);

        await lesson.Press("Run in browser");

        Assert.Contains("course preview --live", Assert.Single(await lesson.Texts(Notice)));
        Assert.Equal(["1 + 1"], await lesson.Texts(".code pre"));
        Assert.Empty(browser.Faults);
    }

    /// <summary>An output that no run gives, so that a test can tell whether it has been replaced.</summary>
    private static IReadOnlyList<Output> PublishedOutputs(Cell cell)
    {
        if (!cell.Source.StartsWith("Plot", StringComparison.Ordinal))
        {
            return [new Output("stdout", "published")];
        }

        var figure = Plot.Axes("x", "y").Line("", [0, 1], [0, 1]).Caption("Published.").ToHtml();
        return [new Output("text/html", $"<a id=\"fig-line\"></a>{figure}")];
    }

    private async Task<LiveBrowser> Publish(params string[] cells)
    {
        LiveBrowser.NeedTools();
        var site = await WriteSite(cells);
        var archive = new CourseArchive(site.Course);
        archive.Add(Page, [_course["notebooks/setup.csx"]]);
        LiveAssets.Write(site, await LiveFiles.Require(TestCourse.Cancellation), archive);
        return await LiveBrowser.Serve(_course["site"]);
    }

    private async Task<Site> WriteSite(params string[] cells)
    {
        var notebook = NotebookReader.Read(_course.Notebook("notebooks/1-u/a.ipynb", cells));
        var course = new Course(_course[""], _course["artifacts"]);
        var site = new Site(course, _course["site"], Edition.Instructor, withPdf: false) { IsLive = true };
        site.AddLesson(notebook.With(notebook.Code.Select(PublishedOutputs)));
        await site.Finish(checks: [], beforeFraming: () => Task.CompletedTask);
        return site;
    }
}
