using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Tests;
using PuppeteerSharp;

namespace CourseNotebooks.Benchmarks;

/// <summary>
/// A live lesson in Chromium, from a plain server on loopback. Each visit has a new browser, and so an empty cache.
/// An argument names the lesson, as a path from the top of the notebooks without its extension.
/// </summary>
internal static class LiveBenchmark
{
    private const int Visits = 3;
    private const int WarmRuns = 7;

    // Timed within the page, from the press of a button until a cell that has run shows something.
    private const string TimePress = """
        (button, cell) => new Promise((resolve, reject) => {
          const started = performance.now();
          new MutationObserver(() => {
            if (document.querySelector('[data-state="failed"]')) reject(new Error('A cell failed.'));
            if (document.querySelector(`${cell}[data-state="done"] .output`)) {
              resolve((performance.now() - started) / 1000);
            }
          }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['data-state'] });
          document.querySelector(button).click();
        })
        """;

    private const string AddCellBelowResult = """
        () => {
          const cell = document.querySelector('[data-state="done"]:has(.output)');
          cell.querySelector('[aria-label^="Add cell"]').click();
          cell.nextElementSibling.id = 'timed';
        }
        """;

    public static void Run(string[] arguments) =>
        Measure(arguments.FirstOrDefault() ?? TrialCourse.LessonName).GetAwaiter().GetResult();

    private static async Task Measure(string lesson)
    {
        using var course = new TrialCourse(units: []);
        Measured.Tool(course.Folder, ["build", "--live", "--only", lesson]);

        Console.WriteLine($"| {lesson} | Seconds to the first result | Seconds for a warm small cell | MB fetched |");
        Console.WriteLine("|---|---|---|---|");
        for (var visit = 1; visit <= Visits; visit++)
        {
            Console.WriteLine($"| Visit {visit} | {await Visit(Path.Combine(course.Folder, "site"), lesson)} |");
        }
    }

    private static async Task<string> Visit(string site, string lesson)
    {
        using var server = new StaticServer(site);
        await using var browser = await Chromium.Launch(CancellationToken.None);
        var page = await browser.NewPageAsync();
        await page.GoToAsync($"{server.Address}{lesson}.html");
        await page.WaitForExpressionAsync("document.documentElement.dataset.ready");

        var requestsForReading = server.Requests.Length;
        var first = await page.EvaluateFunctionAsync<double>(TimePress, "#run-live", "[data-cell]");
        var warm = await TimeSmallCell(page);
        var megabytes = server.Requests.Skip(requestsForReading).Sum(request => MegabytesOf(site, request));
        return $"{first:F1} | {warm:F2} | {megabytes:F1}";
    }

    /// <summary>The median of several runs, each after an edit.</summary>
    private static async Task<double> TimeSmallCell(IPage page)
    {
        await page.EvaluateFunctionAsync(AddCellBelowResult);
        await page.Keyboard.SendCharacterAsync("1.5");
        var seconds = new List<double>();
        while (seconds.Count < WarmRuns)
        {
            await page.Keyboard.SendCharacterAsync(" + 1");
            await page.WaitForSelectorAsync("#timed:not([data-state='done'])");
            seconds.Add(await page.EvaluateFunctionAsync<double>(TimePress, "#timed .live-run", "#timed"));
        }

        return Measured.Median(seconds);
    }

    private static double MegabytesOf(string site, string request)
    {
        var file = new FileInfo(Path.Combine(site, request.Split(' ', 2)[1]));
        return file.Exists ? (double)file.Length / Measured.BytesPerMegabyte : 0;
    }
}
