using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Pages;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>How <c>analyze.html</c> is reached and worked, and how it stands up to what goes wrong.</summary>
public sealed class AnalyzePageTests : IDisposable
{
    private const string StopOnceTheAnalysisBegins = """
        {
          const post = Worker.prototype.postMessage;
          Worker.prototype.postMessage = function (message) {
            post.call(this, message);
            if (message.name !== 'Analyses.Run') return;
            Worker.prototype.postMessage = post;
            queueMicrotask(() => document.getElementById('stop').click());
          };
        }
        """;

    private const string NoteTheChooser = """
        document.getElementById('files').addEventListener('click', event => {
          event.preventDefault();
          window.chooserWasAskedFor = true;
        })
        """;

    private const string NothingOverflows =
        "[...document.querySelectorAll('html, .output, .cn-scroll')].every(e => e.scrollWidth <= e.clientWidth)";

    private static readonly string Aeration = Checkout.File("notebooks", "your-data", "examples", "aeration.csv");

    private readonly TestCourse _course = new();

    [Fact]
    public async Task Only_a_live_site_has_the_page_and_its_home_and_menu_lead_there()
    {
        _course.Notebook("notebooks/1-u/a.ipynb", "md:# Bubbles");
        var plain = await _course.Publish();
        var live = await BuiltSite.Folder;

        Assert.False(File.Exists(plain.PathOf("analyze.html")));
        Assert.DoesNotContain("analyze.html", File.ReadAllText(plain.PathOf("index.html")));
        Assert.Matches("(?s)<article>.*href=\"analyze.html\"", File.ReadAllText(Path.Combine(live, "index.html")));
        Assert.Contains("href=\"../analyze.html\"", File.ReadAllText(Path.Combine(live, "0-start", "01-tour.html")));
    }

    [Fact]
    public async Task The_form_has_every_option_and_a_file_past_the_limit_is_refused_without_dotnet()
    {
        await using var tab = await AnalyzeTab.Open();
        foreach (var kind in KindCatalogue.All)
        {
            await tab.Choose(kind.Name);
            var names = await tab.Page.EvaluateExpressionAsync<string[]>(
                "[...document.querySelectorAll('#options [name]')].map(field => field.name)"
            );
            Assert.Equal(kind.AllOptions.Select(option => option.Name).ToHashSet(), names.ToHashSet());
        }

        var large = _course.Write("large.csv", new string('1', (AnalyzePage.LimitInMegabytes * 1_000_000) + 1));
        await tab.Upload(large);
        await tab.Until("document.getElementById('problem').textContent");

        Assert.Matches($"large.csv .* limit of {AnalyzePage.LimitInMegabytes} MB.*250 MB", await tab.Text("#problem"));
        Assert.DoesNotContain(tab.Server.Requests, request => request.Contains("worker", StringComparison.Ordinal));

        await tab.Page.Show(Path.Combine(await BuiltSite.Folder, "analyze.html"));
        Assert.Contains("http.server", await tab.Text("#needs-server:not([hidden])"));
    }

    [Fact]
    public async Task The_keyboard_gives_a_file_and_mends_a_refusal_and_each_state_passes_axe()
    {
        await using var tab = await AnalyzeTab.Open();
        var page = tab.Page;
        await tab.Choose("aeration", "--temperature", "2,5");
        await page.FocusAsync("#try-example");
        await page.Keyboard.PressAsync("Tab");
        await page.EvaluateExpressionAsync(NoteTheChooser);
        await page.Keyboard.PressAsync("Space");
        await tab.Until("window.chooserWasAskedFor");
        await tab.Upload(Aeration);
        await tab.Until("document.querySelector('#option-temperature.named')");
        Assert.Empty(await AccessibilityTests.Violations(page));

        await page.FocusAsync("#problem a");
        await page.Keyboard.PressAsync("Enter");
        await tab.Until("document.activeElement.id === 'option-temperature'");
        await page.EvaluateExpressionAsync("document.activeElement.select()");
        await page.Keyboard.SendCharacterAsync("25");
        await tab.UntilFiguresAreDrawn();

        Assert.Contains("kla20", await tab.Texts(".results td"));
        Assert.Equal("aeration-results.json", (await tab.Save("json")).Name);
        await page.SetViewportAsync(new ViewPortOptions { Width = 390, Height = 800 });
        await tab.Until(NothingOverflows);
        Assert.Empty(await AccessibilityTests.Violations(page));
    }

    [Fact]
    public async Task A_users_text_stays_text_and_the_examples_options_leave_with_it()
    {
        const string Markup = "<img src=x onerror=document.body.remove()>";
        var rows = File.ReadAllLines(Aeration)[2..];
        var file = _course.Write(
            "R&amp;D $x_{1}$.csv",
            string.Join('\n', [$"time (s),DO {Markup} (mg/L)", .. rows, $"999,{Markup}"])
        );
        await using var tab = await AnalyzeTab.Open();
        await tab.Choose("column");
        await tab.Press("#try-example");

        await tab.Drop(file);
        await tab.Outcome();
        Assert.Contains("give --volume", await tab.Text("#problem"));

        await tab.Choose("aeration");
        await tab.UntilFiguresAreDrawn();
        Assert.Contains($"DO {Markup} (mg/L)", await tab.Texts("#findings td"));
        Assert.Contains(Markup, await tab.Text(".warnings"));
        Assert.Contains(Path.GetFileName(file), await tab.Text("#findings"));
        Assert.Empty(await tab.Texts("#analyze img"));
    }

    [Fact]
    public async Task The_page_recovers_from_a_failed_download_and_from_being_stopped()
    {
        await using var tab = await AnalyzeTab.Open();
        await tab.Choose("aeration", "--sheet", "1");

        // The first is needed to start .NET, and the second only once a workbook is met.
        foreach (var missing in (string[])["System.Private.CoreLib", "ExcelDataReader"])
        {
            tab.Server.Withholds = name => name.Contains(missing, StringComparison.Ordinal);
            await tab.Drop(
                Checkout.File("tests", "CourseNotebooks.Cli.Tests", "Fixtures", "awkward", "two-sheets.xlsx")
            );
            Assert.Equal("failed", await tab.Outcome());
            Assert.Matches($"{missing}.* could not be fetched", await tab.Text("#problem"));
        }

        tab.Server.Withholds = _ => false;
        await tab.Page.EvaluateExpressionAsync(StopOnceTheAnalysisBegins + ";null");
        await tab.Press("#retry:not([hidden])");
        Assert.Equal("stopped", await tab.Outcome());

        await tab.Press("#retry:not([hidden])");
        Assert.Equal("done", await tab.Outcome());
        Assert.Contains("sheet 'Früh'", await tab.Text("#findings"));
    }

    public void Dispose() => _course.Dispose();
}
