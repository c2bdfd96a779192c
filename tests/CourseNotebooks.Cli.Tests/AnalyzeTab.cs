using CourseNotebooks.Cli.Publishing;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The built site's <c>analyze.html</c>, open in Chromium from a plain server.</summary>
internal sealed class AnalyzeTab : IAsyncDisposable
{
    private const string ReadState = "document.getElementById('outcome').dataset.state";

    // The page makes a link to the file and clicks it. The file is taken from there, and never reaches the disk.
    private const string SaveByButton = """
        id => new Promise(resolve => {
          HTMLAnchorElement.prototype.click = async function () {
            const bytes = await (await fetch(this.href)).arrayBuffer();
            resolve([this.download, new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)]);
          };
          document.getElementById(id).click();
        })
        """;

    private const string DropFiles = """
        files => {
          const dataTransfer = new DataTransfer();
          for (const [name, base64] of files) {
            dataTransfer.items.add(new File([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))], name));
          }
          document.getElementById('drop-zone').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        }
        """;

    private const string SetField = """
        (selector, value) => {
          const field = document.querySelector(selector);
          field.value = value;
          field.dispatchEvent(new Event('change', { bubbles: true }));
        }
        """;

    private readonly IBrowser _chromium;

    private AnalyzeTab(IBrowser chromium, IPage page, StaticServer server)
    {
        _chromium = chromium;
        Page = page;
        Server = server;
    }

    public IPage Page { get; }

    public StaticServer Server { get; }

    public static async Task<AnalyzeTab> Open()
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        var server = new StaticServer(await BuiltSite.Folder);
        var chromium = await Chromium.Launch(TestCourse.Cancellation);
        var page = await chromium.NewPageAsync();
        page.DefaultTimeout = Chromium.RequestMilliseconds;
        page.DefaultNavigationTimeout = Chromium.RequestMilliseconds;
        await page.SetViewportAsync(new ViewPortOptions { Width = 1400, Height = 900 });

        // The clocks go forward here during one of the awkward files, which must make no difference.
        await page.EmulateTimezoneAsync("Europe/Berlin");
        await page.GoToAsync($"{server.Address}analyze.html");
        await page.WaitForSelectorAsync("#kind:enabled");
        return new AnalyzeTab(chromium, page, server);
    }

    /// <summary>Sets the kind and its options, which are given as on the command line, and empties the rest.</summary>
    public async Task Choose(string kind, params string[] options)
    {
        await Set("#kind", kind);
        await Page.EvaluateExpressionAsync("document.querySelectorAll('#options [name]').forEach(f => f.value = '')");
        foreach (var option in options.Chunk(2))
        {
            var name = option[0].TrimStart('-');
            var roleAndValue = option[1].Split('=');
            var field = roleAndValue.Length > 1 ? $"#option-{name}-{roleAndValue[0]}" : $"#option-{name}";
            await Set(field, roleAndValue[^1]);
        }
    }

    public Task Set(string selector, string value) => Page.EvaluateFunctionAsync(SetField, selector, value);

    public async Task Upload(string path)
    {
        var chooser = await Page.QuerySelectorAsync("#files");
        await chooser.UploadFileAsync(path);
    }

    public Task Drop(params string[] paths)
    {
        var files = paths.Select(path => new[] { Path.GetFileName(path), Base64Of(path) }).ToList();
        return Page.EvaluateFunctionAsync(DropFiles, files);
    }

    /// <summary>Presses a button by script, since the page may be moving under a mouse.</summary>
    public Task Press(string selector) =>
        Page.EvaluateFunctionAsync("s => document.querySelector(s).click()", selector);

    /// <summary>Waits until the page is not busy, and says how it ended: done, refused, failed or stopped.</summary>
    public async Task<string> Outcome()
    {
        await Until($"{ReadState} !== 'busy'");
        return await Page.EvaluateExpressionAsync<string>(ReadState);
    }

    public async Task Until(string expression) =>
        await Page.WaitForExpressionAsync(expression, new WaitForFunctionOptions { PollingInterval = 50 });

    public Task UntilFiguresAreDrawn() =>
        Until("document.querySelector('.cn-plot .main-svg') && !document.querySelector('.cn-plot:empty')");

    public Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>(
            "s => [...document.querySelectorAll(s)].map(e => e.textContent)",
            selector
        );

    public async Task<string> Text(string selector) => Assert.Single(await Texts(selector));

    /// <summary>Presses "Save JSON" or "Save CSV", and returns the file that the page offers.</summary>
    public async Task<(string Name, string Text)> Save(string format)
    {
        var saved = await Page.EvaluateFunctionAsync<string[]>(SaveByButton, $"option-{format}");
        return (saved[0], saved[1]);
    }

    public async ValueTask DisposeAsync()
    {
        await _chromium.DisposeAsync();
        Server.Dispose();
    }

    private static string Base64Of(string path) => Convert.ToBase64String(File.ReadAllBytes(path));
}
