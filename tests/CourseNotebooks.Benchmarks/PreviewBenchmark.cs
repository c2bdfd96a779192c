using System.Diagnostics;
using System.Text.Json;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Tests;
using PuppeteerSharp;

namespace CourseNotebooks.Benchmarks;

/// <summary>
/// From saving a code edit to seeing its result in Chromium, against nbconvert of the same lesson. The course has been
/// built, so the preview starts without running it. Arguments name the units to keep; by default, all.
/// </summary>
internal static class PreviewBenchmark
{
    private const int LaterEdits = 7;
    private const int Conversions = 3;
    private const string Ready = "document.documentElement.dataset.ready";

    // Notes the end of the first frame that has the whole text, typeset. The page is then too busy to be asked.
    private const string NotePaint = """
        addEventListener('DOMContentLoaded', () => {
          requestAnimationFrame(() => setTimeout(() => window.paintedAt = Date.now()));
        });
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    // An author takes at least this long to find the place in a page, and then over each edit.
    private static readonly TimeSpan Reading = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Typing = TimeSpan.FromSeconds(3);

    public static void Run(string[] units) => Compare(units).GetAwaiter().GetResult();

    private static async Task Compare(string[] units)
    {
        using var course = new TrialCourse(units);
        Measured.Tool(course.Folder, ["build"]);
        var edits = await TimeEdits(course);
        var theirs = await TimeNbconvert(course.Lesson);

        Console.WriteLine(
            $"| {TrialCourse.LessonName} | Seconds to the new value | Times faster | Seconds to the last plot drawn |"
        );
        Console.WriteLine("|---|---|---|---|");
        Console.WriteLine($"| nbconvert, median of {Conversions} | {theirs:F2} | | |");
        PrintRow("the first edit", edits[..1], theirs);
        PrintRow($"median of the next {LaterEdits}", edits[1..], theirs);
    }

    private static void PrintRow(string title, List<Timing> edits, double theirs)
    {
        var shown = Measured.Median(edits.ConvertAll(edit => edit.Shown));
        var drawn = Measured.Median(edits.ConvertAll(edit => edit.Drawn));
        Console.WriteLine($"| `course preview`, {title} | {shown:F2} | {theirs / shown:F1} | {drawn:F2} |");
    }

    private static async Task<List<Timing>> TimeEdits(TrialCourse course)
    {
        var start = new ProcessStartInfo(ChildProcess.Dotnet, [Checkout.Tool, "preview", "--no-browser"])
        {
            WorkingDirectory = course.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var preview = ChildProcess.Start(start);
        try
        {
            var address = await preview.StandardOutput.ReadLineAsync();
            await WaitUntilWatching(preview);
            await using var browser = await Chromium.Launch(CancellationToken.None);
            var page = await browser.NewPageAsync();
            await page.EvaluateExpressionOnNewDocumentAsync(NotePaint);
            await page.GoToAsync($"{address}{TrialCourse.LessonName}.html");
            await page.WaitAcrossReloads(Ready, Patience);

            var edits = new List<Timing>();
            while (edits.Count <= LaterEdits)
            {
                await Task.Delay(edits.Count == 0 ? Reading : Typing);
                edits.Add(await TimeEdit(course, page));
                await WaitUntilWatching(preview);
            }

            return edits;
        }
        finally
        {
            ChildProcess.Kill(preview);
        }
    }

    private static async Task<Timing> TimeEdit(TrialCourse course, IPage page)
    {
        var saved = DateTimeOffset.UtcNow;
        var printed = JsonSerializer.Serialize(course.EditCode());
        var isWhole = $"{Ready} && window.paintedAt && document.body.textContent.includes({printed})";
        await page.WaitAcrossReloads(isWhole, Patience);
        var drawn = DateTimeOffset.UtcNow;
        var painted = DateTimeOffset.FromUnixTimeMilliseconds(await page.EvaluateExpressionAsync<long>("paintedAt"));
        return new Timing(Shown: (painted - saved).TotalSeconds, Drawn: (drawn - saved).TotalSeconds);
    }

    private static async Task WaitUntilWatching(Process preview)
    {
        while (await preview.StandardError.ReadLineAsync() is { } line)
        {
            if (line.StartsWith("Watching", StringComparison.Ordinal))
            {
                return;
            }

            if (line.StartsWith("error", StringComparison.Ordinal))
            {
                throw new InvalidOperationException(line);
            }
        }

        throw new InvalidOperationException("The preview ended.");
    }

    private static async Task<double> TimeNbconvert(string lesson)
    {
        using var nbconvert = await Nbconvert.Prepare();
        var seconds = new List<double>();
        while (seconds.Count < Conversions)
        {
            var clock = Stopwatch.StartNew();
            await nbconvert.Convert(lesson, CancellationToken.None);
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        return Measured.Median(seconds);
    }

    /// <summary>Seconds from a save until the page is painted with its result, and until its plots are drawn.</summary>
    private sealed record Timing(double Shown, double Drawn);
}
