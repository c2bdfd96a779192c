using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>A lesson's page on a live site, worked as a student works it. Cells are named by their ids.</summary>
internal sealed class LiveLesson(IPage page, IFrame frame)
{
    private const int PatienceMilliseconds = 300_000;
    private const int PollMilliseconds = 50;

    private const string PressButton = """
        (within, text) => [...document.querySelectorAll(`${within} button`)]
          .find(button => button.textContent === text)
          .click()
        """;

    private const string ReadEditor = """
        cell => [...document.querySelectorAll(`${cell} .cm-line`)].map(line => line.textContent).join('\n')
        """;

    private static readonly WaitForFunctionOptions Polling = new()
    {
        Timeout = PatienceMilliseconds,
        PollingInterval = PollMilliseconds,
    };

    public IPage Page => page;

    public IFrame Frame => frame;

    public static string Cell(string id) => $"[data-cell='{id}']";

    public Task Until(string condition) => frame.WaitForFunctionAsync($"() => Boolean({condition})", Polling);

    public Task UntilThereIs(string selector) => Until($"document.querySelector(\"{selector}\")");

    public Task UntilItSays(string selector, string words) =>
        Until($"document.querySelector(\"{selector}\")?.textContent.includes(\"{words}\")");

    public Task UntilDrawn() => UntilThereIs("html[data-ready]");

    /// <summary>Stop is enabled from the moment that a run is asked for.</summary>
    public Task UntilIdle() => UntilThereIs(".live-toolbar [aria-disabled=true]");

    public Task Press(string text, string within = "body") => frame.EvaluateFunctionAsync(PressButton, within, text);

    public async Task PressAndWait(string text, string within = "body")
    {
        await Press(text, within);
        await UntilIdle();
    }

    /// <summary>Gets the editors, and does not wait for .NET.</summary>
    public async Task StartAndStop()
    {
        await Press("Run in browser");
        await UntilThereIs(".live-toolbar");
        await PressAndWait("Stop");
    }

    public async Task Reload()
    {
        await page.ReloadAsync();
        await UntilDrawn();
    }

    /// <summary>Replaces a cell's text.</summary>
    public async Task Type(string id, string text)
    {
        await page.BringToFrontAsync();
        await frame.FocusAsync($"{Cell(id)} [role=textbox]");
        await PressWith(OperatingSystem.IsMacOS() ? "Meta" : "Control", "a");
        await page.Keyboard.PressAsync("Backspace");
        await page.Keyboard.SendCharacterAsync(text);
        await frame.WaitForFunctionAsync($"(cell, text) => ({ReadEditor})(cell) === text", Polling, Cell(id), text);
    }

    public async Task TypeAndStart(string id, string text)
    {
        await Type(id, text);
        await PressWith("Shift", "Enter");
    }

    public async Task TypeAndRun(string id, string text)
    {
        await TypeAndStart(id, text);
        await UntilIdle();
    }

    public Task<string> CodeOf(string id) => frame.EvaluateFunctionAsync<string>(ReadEditor, Cell(id));

    public Task<string> StateOf(string id) =>
        frame.EvaluateFunctionAsync<string>("cell => document.querySelector(cell).dataset.state", Cell(id));

    public async Task<string> OutputOf(string id) => string.Concat(await Texts($"{Cell(id)} .output")).Trim();

    public Task<string[]> Texts(string selector) =>
        frame.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)",
            selector
        );

    /// <summary>Presses Download, and returns the file once the browser has saved it in an empty folder.</summary>
    public async Task<string> Download(string folder)
    {
        Directory.CreateDirectory(folder);
        await page.Client.SendAsync("Page.setDownloadBehavior", new { behavior = "allow", downloadPath = folder });
        await Press("Download");

        using var patience = new CancellationTokenSource(PatienceMilliseconds);
        while (true)
        {
            var files = Directory.GetFiles(folder);
            if (files is [var file] && Path.GetExtension(file) == ".ipynb" && new FileInfo(file).Length > 0)
            {
                return file;
            }

            await Task.Delay(PollMilliseconds, patience.Token);
        }
    }

    /// <summary>Gives the next question that the page asks an answer.</summary>
    public void Answer(bool isYes)
    {
        page.Dialog += Reply;

        async void Reply(object? sender, DialogEventArgs asked)
        {
            page.Dialog -= Reply;
            await (isYes ? asked.Dialog.Accept() : asked.Dialog.Dismiss());
        }
    }

    private async Task PressWith(string modifier, string key)
    {
        await page.Keyboard.DownAsync(modifier);
        await page.Keyboard.PressAsync(key);
        await page.Keyboard.UpAsync(modifier);
    }
}
