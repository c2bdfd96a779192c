using CourseNotebooks.Cli.Running;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The user's own Chromium, Chrome or Edge, run headless.</summary>
internal static class Chromium
{
    public const string HowToGet =
        "PDF needs Chromium, Chrome or Edge: install one (on Debian, `sudo apt install chromium`), "
        + "or set COURSE_CHROMIUM to its program.";

    /// <summary>The time allowed for one request, the longest of which prints the whole course.</summary>
    public const int RequestMilliseconds = 900_000;

    private const int LaunchMilliseconds = 120_000;
    private const int LoadMilliseconds = 600_000;
    private const int PollMilliseconds = 50;

    private static readonly string[] Commands =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome",
        "microsoft-edge",
        "msedge",
    ];

    public static string? Find()
    {
        var chosen = Environment.GetEnvironmentVariable("COURSE_CHROMIUM");
        if (!string.IsNullOrEmpty(chosen))
        {
            return File.Exists(chosen) ? chosen : null;
        }

        return ChildProcess.Find(Commands) ?? BrowserPlaces.OnThisSystem().FirstOrDefault(File.Exists);
    }

    public static string Require() => Find() ?? throw new FailureException(HowToGet);

    public static async Task<IBrowser> Launch(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        List<string> arguments =
        [
            "--disable-gpu",
            "--disable-quic",
            "--disable-background-networking",
            "--disable-component-update",
        ];

        // Chromium refuses to start its sandbox as root; everyone else keeps it.
        if (OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess)
        {
            arguments.Add("--no-sandbox");
        }

        var options = new LaunchOptions
        {
            ExecutablePath = Require(),
            Args = [.. arguments],
            Timeout = LaunchMilliseconds,
            ProtocolTimeout = RequestMilliseconds,
        };
        return await Puppeteer.LaunchAsync(options);
    }

    /// <summary>Opens a file, and waits until its equations are typeset and its plots drawn.</summary>
    public static async Task Show(this IPage page, string file)
    {
        await page.GoToAsync(AddressOf(file), new NavigationOptions { Timeout = LoadMilliseconds });

        var polling = new WaitForFunctionOptions { Timeout = LoadMilliseconds, PollingInterval = PollMilliseconds };
        await page.WaitForExpressionAsync("document.documentElement.dataset.ready", polling);
    }

    private static string AddressOf(string file)
    {
        // The colon of a Windows drive must stay as it is.
        var path = Links.Escape(file.Replace('\\', '/')).Replace("%3A", ":");
        return new UriBuilder("file", "") { Path = path }
            .Uri
            .AbsoluteUri;
    }
}
