using System.Buffers;
using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The real course, as a student meets it on a live site.</summary>
public sealed partial class LiveCourseTests
{
    /// <summary>A browser's mathematical functions differ in the last digit, which a fit or a root magnifies.</summary>
    private const double FigureTolerance = 1e-6;

    /// <summary>Starting .NET is most of a lesson's time, so the framed lessons take turns at one worker.</summary>
    private const string ShareOneWorker = """
        () => {
          window.Worker = class extends EventTarget {
            constructor(address, options) {
              super();
              this.isStarted = Boolean(top.sharedWorker);
              top.sharedWorker ??= new top.Worker(address, options);
              top.sharedWorker.onmessage = ({ data }) => this.reply(data);
            }
            postMessage(message) {
              if (message.name === 'start' && this.isStarted) this.reply({ value: undefined });
              else top.sharedWorker.postMessage(message);
            }
            reply(data) {
              this.dispatchEvent(new MessageEvent('message', { data }));
            }
          };
        }
        """;

    private const string ShowInFrame = """
        src => new Promise(onload => document.body.replaceChildren(
          Object.assign(document.createElement('iframe'), { src, onload, width: 1300, height: 800 })))
        """;

    /// <summary>A published page gives each caution of range once, and a live one under every cell.</summary>
    private const string ReadCells = """
        () => [...document.querySelectorAll('[data-cell]:not([data-language])')].map(cell => {
          const outputs = document.createElement('div');
          outputs.append(...[...cell.querySelectorAll('.output')].map(output => output.cloneNode(true)));
          const figures = [...outputs.querySelectorAll('.cn-plot')].map(plot => plot.dataset.figure);
          outputs.querySelectorAll('.cn-plot, .cn-slider, style').forEach(part => part.remove());
          for (const caution of outputs.querySelectorAll('.cn-caution')) {
            if (caution.textContent.startsWith("Outside a correlation's range")) caution.remove();
          }
          return { id: cell.dataset.cell, text: outputs.textContent.replace(/\s+/g, ''), figures };
        })
        """;

    private const string AllIsDrawn = """
        [...document.querySelectorAll('.cn-plot')].every(plot => plot.querySelector('.main-svg'))
          && !document.querySelector('.math:not([data-tex])')
        """;

    private static readonly Course Real = Course.Above(Checkout.Root)!;

    [Fact]
    public async Task Every_notebook_gives_its_published_text_and_figures_in_the_browser()
    {
        LiveBrowser.NeedTools();
        await using var browser = await LiveBrowser.Serve(await BuiltSite.Folder);
        var holder = (await browser.Open("search.html")).Page;

        var differences = new List<string>();
        var figures = 0;
        foreach (var notebook in Real.NotebookFiles())
        {
            var lesson = await OpenInFrame(holder, $"{browser.Server.Address}{Site.NameOf(Real, notebook)}.html");
            var published = await lesson.Frame.EvaluateFunctionAsync<ShownCell[]>(ReadCells);

            await lesson.Press("Run in browser");
            await lesson.UntilThereIs(".live-toolbar");
            await lesson.PressAndWait("Run all");
            await lesson.Until(AllIsDrawn);

            var live = await lesson.Frame.EvaluateFunctionAsync<ShownCell[]>(ReadCells);
            var ran = await lesson.Texts("[data-state=done] .live-outputs.live");
            differences.AddRange(published.Zip(live, Difference).OfType<string>());
            Assert.True(ran.Length == published.Length, $"{notebook} did not end.\n{string.Join('\n', differences)}");
            figures += live.Sum(cell => cell.Figures.Length);
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences));
        Assert.True(figures > Real.NotebookFiles().Length);
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task Exercises_done_in_the_browser_survive_a_reload_and_are_marked_correct()
    {
        const string NumberCell = "u0-01-tour-36";
        const string FunctionCell = "u0-01-tour-40";
        const string Number = "double riserVelocity = 250.0 / 3600 / (Math.PI * 0.05 * 0.05);";
        const string Function = """
            double SphereVelocity(double d, double solid, double fluid, double mu)
            {
                double weight = (solid - fluid) * 9.80665;
                double size = d * Math.Cbrt(fluid * weight / (mu * mu));
                return Math.Cbrt(mu * weight / (fluid * fluid)) / (18 / (size * size) + 0.591 / Math.Sqrt(size));
            }
            """;
        LiveBrowser.NeedTools();
        using var scratch = new Scratch();
        await using var browser = await LiveBrowser.Serve(await BuiltSite.Folder);
        var lesson = await browser.Open("0-start/01-tour.html");
        Assert.DoesNotContain(browser.Server.Requests, request => request.Contains("assets/live/"));

        await lesson.PressAndWait("Run in browser");
        Assert.StartsWith("7.07", Assert.Single(await lesson.Texts(".live-outputs.live .output")));
        await lesson.TypeAndRun(NumberCell, Number);
        await lesson.TypeAndRun(FunctionCell, Function);
        Assert.Equal(2, (await lesson.Texts(".live .cn-verdict[data-result=correct]")).Length);

        await lesson.Reload();
        Assert.Contains("saved work", Assert.Single(await lesson.Texts("#live-notice")));
        Assert.Contains("without your work", Assert.Single(await lesson.Texts(".crumb a[download]")));
        await lesson.StartAndStop();
        var file = await lesson.Download(scratch["in/student-01"]);

        var handedIn = NotebookReader.Read(file);
        Assert.Equal("01-tour.ipynb", Path.GetFileName(file));
        Assert.Equal(Function, handedIn.Cells.Single(cell => cell.Id == FunctionCell).Source);
        Assert.DoesNotContain("cn-verdict", File.ReadAllText(file));
        var csv = await TestCourse.Succeed(TestCourse.Command(scratch.Folder, "grade", "in", "--course", Real.Root));
        Assert.Contains("student-01,tour-velocity,correct", csv);
        Assert.Contains("student-01,tour-sphere-velocity,correct", csv);
        Assert.Contains("student-01,tour-lift-velocity,unanswered", csv);
        Assert.Empty(browser.Faults);
        Assert.All(browser.Server.Requests, request => Assert.Matches("^GET [^/]", request));
    }

    [Fact]
    public async Task No_file_of_the_students_site_holds_a_solution_or_a_hidden_case()
    {
        var site = await BuiltSite.Folder;
        using var unpacked = new Scratch();
        ZipFile.ExtractToDirectory(Path.Combine(site, "assets", "live", "course.zip"), unpacked.Folder);
        var files = Course.FilesUnder(site).Concat(Course.FilesUnder(unpacked.Folder));
        var texts = files.Where(file => Path.GetExtension(file) is not (".gz" or ".zip")).Select(LettersIn).ToList();

        List<string> secrets = [.. LinesOnlyInSolutions(), .. HiddenCases()];

        Assert.NotEmpty(LinesOnlyInSolutions());
        Assert.NotEmpty(HiddenCases());
        Assert.NotEmpty(Course.FilesUnder(unpacked.Folder, "answers.json"));
        var anySecret = SearchValues.Create([.. secrets], StringComparison.Ordinal);
        var telling = texts.Where(text => text.AsSpan().ContainsAny(anySecret));
        Assert.Empty(telling.SelectMany(text => secrets.Where(text.Contains)));
    }

    private static async Task<LiveLesson> OpenInFrame(IPage holder, string address)
    {
        await holder.EvaluateFunctionAsync(ShowInFrame, address);
        var element = await holder.QuerySelectorAsync("iframe");
        var lesson = new LiveLesson(holder, await element.ContentFrameAsync());
        await lesson.UntilDrawn();
        await lesson.Frame.EvaluateFunctionAsync(ShareOneWorker);
        return lesson;
    }

    private static string? Difference(ShownCell published, ShownCell live)
    {
        if (published.Text != live.Text || published.Figures.Length != live.Figures.Length)
        {
            return $"{published.Id} was published as\n  {published.Text}\nbut gives\n  {live.Text}";
        }

        var expected = NumbersIn(published.Figures);
        var actual = NumbersIn(live.Figures);
        if (expected.Count != actual.Count)
        {
            return $"{published.Id} was published with {expected.Count} numbers in figures, but has {actual.Count}.";
        }

        foreach (var (wanted, found) in expected.Zip(actual))
        {
            if (Math.Abs(found - wanted) > FigureTolerance * Math.Abs(wanted))
            {
                return $"{published.Id} has {found} in a figure, for {wanted}.";
            }
        }

        return null;
    }

    private static List<double> NumbersIn(string[] figures) =>
        [.. Number().Matches(string.Concat(figures)).Select(n => double.Parse(n.Value, CultureInfo.InvariantCulture))];

    /// <summary>The long lines of the worked solutions that no other cell of the course has too.</summary>
    private static List<string> LinesOnlyInSolutions()
    {
        const int TooLongForChance = 40;
        var cells = Real.NotebookFiles().SelectMany(file => NotebookReader.Read(file).Cells).ToList();
        var open = string.Concat(cells.Where(cell => !cell.Has(Cell.Solution)).Select(cell => Letters(cell.Source)));
        var lines = cells.Where(cell => cell.Has(Cell.Solution)).SelectMany(cell => cell.Source.Split('\n'));
        return [.. lines.Select(Letters).Where(line => line.Length >= TooLongForChance && !open.Contains(line))];
    }

    private static List<string> HiddenCases()
    {
        var hidden = new List<string>();
        foreach (var file in Course.FilesUnder(Real.Notebooks, "answers.json"))
        {
            var keys = JsonNode.Parse(File.ReadAllText(file))!.AsObject();
            foreach (var trial in keys.SelectMany(key => key.Value!["cases"]?.AsArray() ?? []))
            {
                if (trial!["hidden"] is not null)
                {
                    hidden.Add(Letters($"inputs {trial["inputs"]} value {trial["value"]}"));
                }
            }
        }

        return hidden;
    }

    private static string LettersIn(string file) => Letters(File.ReadAllText(file));

    /// <summary>A text's letters and digits, which are the same in a page, in JSON and in code.</summary>
    private static string Letters(string text) => MarkupOrPunctuation().Replace(text, "");

    [GeneratedRegex(@"</?span[^<>]*>|&#?\w+;|\\u[0-9A-Fa-f]{4}|\\n|[^A-Za-z0-9]")]
    private static partial Regex MarkupOrPunctuation();

    [GeneratedRegex(@"-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+][0-9]+)?")]
    private static partial Regex Number();

    private sealed record ShownCell(string Id, string Text, string[] Figures);
}
