using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Pages;
using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Pages under axe-core, with all its usual rules, and under a keyboard alone.</summary>
public sealed class AccessibilityTests : IAsyncLifetime
{
    private const int Desktop = 1400;
    private const int Phone = 390;
    private const int MostTabStops = 100;

    private const string FindViolations = """
        async theme => {
          document.documentElement.dataset.theme = theme;
          const { violations } = await axe.run({ resultTypes: ['violations'], preload: false });
          return violations.flatMap(rule => rule.nodes.map(node => `${theme}: ${rule.id}: ${node.html.slice(0, 200)}`));
        }
        """;

    /// <summary>How the kernel shows an object that has no formatter.</summary>
    private const string KernelObject = """
        <details open="open" class="dni-treeview">
        <summary><span class="dni-code-hint"><code>{ A = 1 }</code></span></summary>
        <div><table><thead><tr></tr></thead>
        <tbody><tr><td>A</td><td><div class="dni-plaintext"><pre>1</pre></div></td></tr></tbody></table></div>
        </details><style>.dni-code-hint { font-style: italic; } table td { text-align: start; }</style>
        """;

    private readonly TestCourse _course = new();
    private IBrowser? _chromium;

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        if (_chromium is not null)
        {
            await _chromium.DisposeAsync();
        }

        _course.Dispose();
    }

    [Fact]
    public async Task Each_kind_of_page_of_the_course_passes_axe_in_both_themes()
    {
        var site = await BuiltSite.Folder;
        string[] names =
        [
            "index",
            "syllabus",
            "glossary",
            "models",
            "data",
            "reproduction",
            "bibliography",
            "search",
            "5-fluidized-bed/03-correlation",
        ];

        var violations = new List<string>();
        foreach (var name in names)
        {
            await using var page = await Open(Path.Combine(site, $"{name}.html"), Desktop);
            violations.AddRange((await Violations(page)).Select(violation => $"{name}, {violation}"));
        }

        Assert.True(violations.Count == 0, string.Join('\n', violations));
    }

    [Fact]
    public async Task Every_kind_of_output_passes_axe_and_scripts_run()
    {
        var inks = Enumerable.Range(0, 256).Where(number => number < 16 || number % 9 == 0);
        var colours = string.Concat(inks.Select(ink => $"\e[38;5;{ink}mink \e[48;5;{ink}mon ground\e[0m\n"));
        var file = PageOf(
            new Output("stdout", colours),
            new Output("stderr", "careful"),
            new Output("text/markdown", "| | Water |\n|-|-|\n| Density | 998 |"),
            new Output(Output.Error, "It failed."),
            new Output("image/gif", OutputTests.Pixel),
            new Output("application/javascript", "element.id = await 'ran'; console.log(6 * 7); throw '</script>';"),
            new Output("text/html", KernelObject)
        );
        var page = await Open(file, Phone);

        await page.WaitForExpressionAsync("document.getElementById('ran')?.textContent === '42</script>'");
        Assert.Empty(await Violations(page));
    }

    [Fact]
    public async Task The_keyboard_moves_a_slider_and_scrolls_what_is_wide()
    {
        var figure = Plot.Axes("x", "y").Slider("k_{L}", [1, 2, 3], (axes, slope) => axes.Line("", [0, 1], [0, slope]));
        string[] headers = [.. Enumerable.Range(1, 30).Select(column => $"Column{column}")];
        var file = PageOf(
            new Output("text/html", figure.ToHtml()),
            new Output("text/html", Html.Table(headers, [headers])),
            new Output("text/latex", $"$${string.Join('+', headers)}$$"),
            new Output("stdout", string.Join(' ', headers))
        );
        var page = await Open(file, Phone);
        Assert.Empty(await Violations(page));

        await TabTo(page, "input[aria-label=kL][aria-valuetext='2']");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.WaitForExpressionAsync("document.querySelector('.cn-plot').data.find(t => t.visible).y[1] === 3");

        foreach (var scroller in (string[])[".cn-scroll", ".math.display", "pre.printed"])
        {
            await TabTo(page, scroller);
            await page.Keyboard.PressAsync("ArrowRight");
            await page.WaitForExpressionAsync("document.activeElement.scrollLeft > 0");
        }
    }

    [Fact]
    public async Task The_keyboard_skips_to_the_text_and_works_the_menu_and_the_search()
    {
        _course.Notebook("notebooks/1-u/a.ipynb", "md:# Bubbles\nThey rise.");
        var site = await _course.Publish();
        var page = await Open(site.PathOf("1-u/a.html"), Phone);

        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        await UntilFocused(page, "main");

        await page.FocusAsync("#toggle-menu");
        await page.Keyboard.PressAsync("Enter");
        await UntilFocused(page, ".menu-open .sidebar [aria-current]");
        Assert.Empty(await Violations(page));
        await page.Keyboard.PressAsync("Escape");
        await UntilFocused(page, "#toggle-menu[aria-expanded=false]");

        var search = await Open(site.PathOf("search.html"), Desktop);
        await TabTo(search, "#query");
        await search.Keyboard.TypeAsync("rise");
        await TabTo(search, "#results a[href^='1-u/a.html']");
        Assert.Empty(await Violations(search));
    }

    internal static async Task<string[]> Violations(IPage page)
    {
        await page.EvaluateExpressionAsync($"{new BundledAxeScriptProvider().GetScript()}\n;null");
        var light = await page.EvaluateFunctionAsync<string[]>(FindViolations, "light");
        var dark = await page.EvaluateFunctionAsync<string[]>(FindViolations, "dark");
        return [.. light, .. dark];
    }

    private static async Task UntilFocused(IPage page, string selector) =>
        await page.WaitForFunctionAsync("selector => document.activeElement.matches(selector)", selector);

    /// <summary>Presses Tab until an element has the focus, and shows that it has.</summary>
    private static async Task TabTo(IPage page, string selector)
    {
        const string HasFocus = "selector => document.activeElement.matches(selector)";
        const string Ring = "getComputedStyle(document.activeElement).outlineStyle";

        for (var stop = 0; stop < MostTabStops; stop++)
        {
            await page.Keyboard.PressAsync("Tab");
            if (await page.EvaluateFunctionAsync<bool>(HasFocus, selector))
            {
                Assert.Equal("solid", await page.EvaluateExpressionAsync<string>(Ring));
                return;
            }
        }

        Assert.Fail($"The Tab key never reaches {selector}.");
    }

    private string PageOf(params Output[] outputs)
    {
        var cell = new Cell(1, "c1", "code", "Show();", Tags: [], Metadata: []) { Outputs = outputs };
        var article = Article.Of(new Notebook(_course["a.ipynb"], Metadata: [], [cell]));
        return _course.Write("a.html", StandalonePage.Around(article.Title, article.Html).Markup);
    }

    private async Task<IPage> Open(string file, int width)
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        TestCourse.Need(PageAssets.HasKatex ? "" : null, "npm, for KaTeX,");
        _chromium ??= await Chromium.Launch(TestCourse.Cancellation);
        var page = await _chromium.NewPageAsync();
        page.DefaultTimeout = Chromium.RequestMilliseconds;
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 800 });
        await page.Show(file);
        return page;
    }
}
