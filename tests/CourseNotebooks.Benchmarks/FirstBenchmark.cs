using System.Diagnostics;
using CourseNotebooks.Cli;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Benchmarks;

/// <summary>
/// The README's first command in a fresh clone, with no kernel installed and no compiler running, for HEAD and for an
/// earlier revision. NuGet's and npm's own caches stay as they are. The first argument is that revision, and any others
/// go to <c>build</c>.
/// </summary>
internal static class FirstBenchmark
{
    private const string Release = "7a26623";

    public static void Run(string[] arguments)
    {
        Console.WriteLine("| Revision | Notebooks | Seconds |\n|---|---|---|");
        foreach (var revision in (string[])["HEAD", arguments.FirstOrDefault() ?? Release])
        {
            Measure(revision, [.. arguments.Skip(1)]);
        }
    }

    private static void Measure(string revision, string[] options)
    {
        using var scratch = new Scratch();
        var clone = scratch["clone"];
        Measured.Run(new ProcessStartInfo("git", ["clone", "--quiet", Checkout.Root, clone]));
        Measured.Run(new ProcessStartInfo("git", ["-C", clone, "checkout", "--quiet", "--detach", revision]));

        string[] command = ["run", "--project", "src/CourseNotebooks.Cli", "--", "build", .. options];
        var start = new ProcessStartInfo(ChildProcess.Dotnet, command) { WorkingDirectory = clone };
        start.Environment["COURSE_HOME"] = scratch["home"];

        // Neither revision may find the compiler or MSBuild warm from the other.
        start.Environment["SharedCompilationId"] = Guid.NewGuid().ToString("N");
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";

        var run = Measured.Run(start);
        var notebooks = Course.FilesUnder(Path.Combine(clone, "notebooks"), ".ipynb").Length;
        Console.WriteLine($"| {revision} | {notebooks} | {run.Seconds:F0} |");
    }
}
