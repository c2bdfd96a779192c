using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The real command on a tiny course, as an author and a browser meet it.</summary>
public sealed class PreviewTests : IDisposable
{
    private const string Lesson = "notebooks/1-u/a.ipynb";
    private const string Failure = "document.getElementById('preview-failure')";
    private const string Ready = "document.documentElement.dataset.ready";
    private const int MoreTabsThanConnections = 7;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);
    private static readonly string LongProse = $"md:# Lesson{string.Concat(Enumerable.Repeat("\n\nProse.", 100))}";

    private readonly TestCourse _course = new();
    private Process? _preview;

    [Fact]
    public async Task The_open_page_follows_every_save_and_shows_a_failure_until_it_is_mended()
    {
        TestCourse.Need(Chromium.Find(), "Chromium");
        _course.Write("data/reading.txt", "first reading");
        Save("var x = 1;\nthrow new Exception(\"<b>broken</b>\");");
        var address = await StartPreview();
        await using var browser = await Chromium.Launch(TestCourse.Cancellation);
        for (var tab = 0; tab < MoreTabsThanConnections; tab++)
        {
            await Open(browser, $"{address}absent.html");
        }

        // The first build fails, so there is no page yet.
        var page = await Open(browser, $"{address}1-u/a.html");
        await WaitFor(page, $"{Failure}?.textContent.includes('<b>broken</b>')");
        Assert.Contains(
            "a.ipynb, cell 2 (c2): line 2",
            await page.EvaluateExpressionAsync<string>($"{Failure}.textContent")
        );

        Save("1000 + 1");
        await WaitForText(page, "1001");

        await page.EvaluateExpressionAsync("scrollTo({ top: 900, behavior: 'instant' })");
        Save("1000 + 2");
        Save("1000 + 3");
        Save("System.IO.File.ReadAllText(\"../../data/reading.txt\")");
        await WaitForText(page, "first reading");
        await WaitFor(page, "scrollY === 900");

        _course.Write("data/reading.txt", "second reading");
        await WaitForText(page, "second reading");

        _course.Write("notebooks/1-u/b.ipynb", "{ not a notebook");
        await WaitFor(page, $"{Failure}?.textContent.includes('b.ipynb, line 1: not valid JSON')");
        File.Delete(_course["notebooks/1-u/b.ipynb"]);
        await WaitForText(page, "second reading");

        _course.Write("notebooks/1-u/.ipynb_checkpoints/a-checkpoint.ipynb", "{ not a notebook");
        _course.Notebook("notebooks/1-u/b.ipynb", "md:# A new lesson");
        await WaitForText(page, "A new lesson");

        await StartEndlessLoop("mended.pid");
        Save("1000 + 4");
        await WaitForText(page, "1004");
        Assert.False(Directory.Exists(_course["site"]));
    }

    [Fact]
    public async Task An_interrupt_leaves_no_worker_behind()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a signal.");
        await StartPreview();
        var worker = await StartEndlessLoop("interrupted.pid");

        // A program started in the background ignores Ctrl-C's own signal, and this one is handled alike.
        await TestCourse.Succeed(new ProcessStartInfo("sh", ["-c", $"kill -TERM {_preview!.Id}"]));
        await _preview.WaitForExitAsync(TestCourse.Cancellation).WaitAsync(Patience, TestCourse.Cancellation);

        Assert.Equal(ExitCode.Interrupted, _preview.ExitCode);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(worker));
    }

    [Theory]
    [InlineData("--port", "70000", "--port takes a whole number above 0 and up to 65535")]
    [InlineData("--only", "absent", "--only absent fits no unit or notebook")]
    public async Task A_mistake_in_the_command_ends_it(string option, string value, string message)
    {
        var result = await _course.Run("preview", "--no-browser", option, value);

        Assert.Equal(ExitCode.BadInput, result.ExitCode);
        Assert.Contains(message, result.Error);
    }

    public void Dispose()
    {
        if (_preview is not null)
        {
            ChildProcess.Kill(_preview);
            _preview.Dispose();
        }

        _course.Dispose();
    }

    private static async Task<IPage> Open(IBrowser browser, string address)
    {
        var page = await browser.NewPageAsync();
        await page.GoToAsync(address, new NavigationOptions { Timeout = (int)Patience.TotalMilliseconds });
        return page;
    }

    private static Task WaitForText(IPage page, string text) =>
        WaitFor(page, $"{Ready} && !{Failure} && document.body.innerText.includes({JsonSerializer.Serialize(text)})");

    private static Task WaitFor(IPage page, string condition) => page.WaitAcrossReloads(condition, Patience);

    /// <summary>Returns the address that it prints. No cell reaches its time limit while a test waits.</summary>
    private async Task<string> StartPreview()
    {
        var start = TestCourse.Command(_course[""], "preview", "--no-browser", "--timeout", "100000");
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        _preview = ChildProcess.Start(start);
        _preview.BeginErrorReadLine();
        var address = await _preview.StandardOutput.ReadLineAsync(TestCourse.Cancellation);
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/$", address);
        return address!;
    }

    /// <summary>Saves as many editors do: under a hidden name, and then by renaming.</summary>
    private void Save(string code)
    {
        var partial = _course.Notebook("notebooks/1-u/.a.ipynb", LongProse, code);
        File.Move(partial, _course[Lesson], overwrite: true);
    }

    /// <summary>Returns the id of the process that runs it, once the loop has begun.</summary>
    private async Task<int> StartEndlessLoop(string signName)
    {
        Save(
            $$"""
            System.IO.File.WriteAllText("../../partial", Environment.ProcessId.ToString());
            System.IO.File.Move("../../partial", "../../{{signName}}");
            while (true) System.Threading.Thread.Sleep(100);
            """
        );

        using var deadline = new CancellationTokenSource(Patience);
        while (!File.Exists(_course[signName]))
        {
            await Task.Delay(TimeSpan.FromMilliseconds(50), deadline.Token);
        }

        return int.Parse(File.ReadAllText(_course[signName]), CultureInfo.InvariantCulture);
    }
}
