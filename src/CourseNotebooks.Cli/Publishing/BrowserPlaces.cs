namespace CourseNotebooks.Cli.Publishing;

/// <summary>Where macOS and Windows install Chrome, Edge and Chromium, which neither puts on the path.</summary>
internal static class BrowserPlaces
{
    private static readonly string[] MacBrowsers = ["Google Chrome", "Microsoft Edge", "Chromium"];

    private static readonly string[] WindowsFolders =
    [
        "ProgramFiles",
        "ProgramW6432",
        "ProgramFiles(x86)",
        "LOCALAPPDATA",
    ];

    private static readonly string[] WindowsBrowsers =
    [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
        "Chromium/Application/chrome.exe",
    ];

    public static IEnumerable<string> OnThisSystem()
    {
        if (OperatingSystem.IsMacOS())
        {
            return OnMac(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile));
        }

        return OperatingSystem.IsWindows() ? OnWindows(Environment.GetEnvironmentVariable) : [];
    }

    public static IEnumerable<string> OnMac(string home) =>
        from browser in MacBrowsers
        from folder in new[] { "/Applications", $"{home}/Applications" }
        select $"{folder}/{browser}.app/Contents/MacOS/{browser}";

    public static IEnumerable<string> OnWindows(Func<string, string?> environment) =>
        from browser in WindowsBrowsers
        from folder in WindowsFolders.Select(environment)
        where !string.IsNullOrEmpty(folder)
        select Path.Combine(folder, browser);
}
