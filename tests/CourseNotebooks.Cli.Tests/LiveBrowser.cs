using System.Collections.Concurrent;
using CourseNotebooks.Cli.Publishing;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Chromium, with nothing stored, and a live site on a static server.</summary>
internal sealed class LiveBrowser : IAsyncDisposable
{
    private readonly IBrowser _chromium;

    private LiveBrowser(IBrowser chromium, string site)
    {
        _chromium = chromium;
        Server = new StaticServer(site);
    }

    public StaticServer Server { get; }

    /// <summary>The errors that no script caught, and the requests for anything outside the site.</summary>
    public ConcurrentQueue<string> Faults { get; } = new();

    public static void NeedTools()
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        TestCourse.Need(PageAssets.HasKatex ? "" : null, "npm, for the editor,");
    }

    public static async Task<LiveBrowser> Serve(string site) =>
        new(await Chromium.Launch(TestCourse.Cancellation), site);

    /// <summary>Opens a page of the site in a new tab.</summary>
    public async Task<LiveLesson> Open(string file)
    {
        var page = await NewTab();
        await page.GoToAsync(Server.Address + file);
        var lesson = new LiveLesson(page, page.MainFrame);
        await lesson.UntilDrawn();
        return lesson;
    }

    public async Task<IPage> NewTab()
    {
        var page = await _chromium.NewPageAsync();
        page.DefaultTimeout = Chromium.RequestMilliseconds;
        page.DefaultNavigationTimeout = Chromium.RequestMilliseconds;
        page.PageError += (_, error) => Faults.Enqueue(error.Message);
        page.Request += (_, sent) => Watch(sent.Request);
        await page.SetViewportAsync(new ViewPortOptions { Width = 1400, Height = 900 });
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await _chromium.DisposeAsync();
        Server.Dispose();
    }

    private void Watch(IRequest request)
    {
        var isLocal = request.Url.Split(':')[0] is "file" or "data" or "blob";
        var isOfSite = request.Url.StartsWith(Server.Address, StringComparison.Ordinal);
        if (request.Method != HttpMethod.Get || !(isLocal || isOfSite))
        {
            Faults.Enqueue($"{request.Method} {request.Url}");
        }
    }
}
