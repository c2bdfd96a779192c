using CourseNotebooks.Cli.Running;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The user's own Chromium, Chrome or Edge, run headless.</summary>
internal static class Chromium
{
    public const string HowToGet =
        "PDF needs Chromium, Chrome or Edge: install one (on Debian, `sudo apt install chromium`), or set COURSE_CHROMIUM to its program.";

    private static readonly string[] Programs = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe", "Google Chrome.app/Contents/MacOS/Google Chrome"];

    public static string? Find() => Environment.GetEnvironmentVariable("COURSE_CHROMIUM") is { Length: > 0 } chosen
        ? File.Exists(chosen) ? chosen : null
        : ChildProcess.Find("chromium", "chromium-browser", "google-chrome", "chrome", "microsoft-edge", "msedge") ?? UsualPlaces().FirstOrDefault(File.Exists);

    public static string Require() => Find() ?? throw new FailureException(HowToGet);

    public static async Task<IBrowser> Launch(CancellationToken cancellation)
    {
        // Chromium refuses to start its sandbox as root; everyone else keeps it.
        string[] asRoot = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        cancellation.ThrowIfCancellationRequested();
        return await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Require(),
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", .. asRoot],
            Timeout = 120_000,
            ProtocolTimeout = 900_000,
        });
    }

    /// <summary>Opens a file, and waits until its equations are typeset and its plots drawn.</summary>
    public static async Task Show(this IPage page, string file)
    {
        await page.GoToAsync(new UriBuilder("file", "") { Path = Links.Escape(file.Replace('\\', '/')).Replace("%3A", ":") }.Uri.AbsoluteUri, new NavigationOptions { Timeout = 600_000 });
        await page.WaitForExpressionAsync("document.documentElement.dataset.ready", new WaitForFunctionOptions { Timeout = 600_000, PollingInterval = 50 });
    }

    private static IEnumerable<string> UsualPlaces() =>
        from folder in new[] { Environment.SpecialFolder.ProgramFiles, Environment.SpecialFolder.ProgramFilesX86, Environment.SpecialFolder.LocalApplicationData }
        from program in Programs
        select Path.Combine(Environment.GetFolderPath(folder), program);
}
