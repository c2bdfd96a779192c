using System.Diagnostics;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Live;

/// <summary>
/// The scripts and the .NET runtime that a live site carries. An installed tool has them in its package, and in a
/// checkout they are built when first wanted.
/// </summary>
internal sealed class LiveFiles
{
    private const string Manifest = "manifest.json";
    private const string Project = "src/CourseNotebooks.Browser";

    private static readonly string[] Sources =
    [
        Project,
        "src/CourseNotebooks.Scripting",
        "src/CourseNotebooks.Analysis",
        "src/CourseNotebooks.Models",
    ];

    private readonly string _folder;

    private LiveFiles(string folder) => _folder = folder;

    public static Task<LiveFiles> Require(CancellationToken cancellation) => Require(Course.Bundled.Root, cancellation);

    /// <param name="bundled">The folder of the course that came with the tool: in its package, or its checkout.</param>
    /// <param name="cancellation">Stops a build of the files.</param>
    public static async Task<LiveFiles> Require(string bundled, CancellationToken cancellation)
    {
        var isCheckout = Directory.Exists(Path.Combine(bundled, Project));
        var folder = isCheckout ? Path.Combine(bundled, "artifacts", "live") : Path.Combine(bundled, "live");
        var manifest = Path.Combine(folder, Manifest);
        if (isCheckout && IsOlderThanSources(manifest, bundled))
        {
            await Build(bundled, cancellation);
        }

        if (!File.Exists(manifest))
        {
            var remedy = isCheckout ? "try again" : "pack and install the tool again";
            throw new FailureException(
                "--live needs the editor, which comes from npm and could not be fetched when the tool was built. "
                    + $"Install Node.js with npm, see that it can reach its registry, and {remedy}. "
                    + "A build without --live does not need it."
            );
        }

        return new LiveFiles(folder);
    }

    public void CopyTo(SiteFiles site, string folder)
    {
        foreach (var file in Course.FilesUnder(_folder))
        {
            site.Copy(folder + Course.Relative(_folder, file), file);
        }
    }

    private static bool IsOlderThanSources(string manifest, string checkout)
    {
        var sources = Sources.SelectMany(folder => Course.FilesUnder(Path.Combine(checkout, folder)));
        var built = File.GetLastWriteTimeUtc(manifest);
        return sources
            .Append(Path.Combine(checkout, "notebooks", "setup.csx"))
            .Any(file => File.GetLastWriteTimeUtc(file) > built);
    }

    private static async Task Build(string checkout, CancellationToken cancellation)
    {
        Console.Error.WriteLine("Building what the live pages run on (once; about a minute)…");
        string[] arguments =
        [
            "build",
            Path.Combine(checkout, Project),
            "-nodeReuse:false",
            "-consoleLoggerParameters:ErrorsOnly",
        ];
        var result = await ChildProcess.Run(new ProcessStartInfo(ChildProcess.Dotnet, arguments), cancellation);
        if (result.ExitCode != 0)
        {
            var firstLine = (result.Output + result.Error).Trim().Split('\n')[0];
            throw new FailureException(
                "--live needs .NET for WebAssembly, which the SDK fetches from NuGet, and its build failed. "
                    + $"A build without --live does not need it. {firstLine}"
            );
        }
    }
}
