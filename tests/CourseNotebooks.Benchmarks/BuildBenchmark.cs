using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using CourseNotebooks.Cli;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Benchmarks;

/// <summary>The course's build against nbconvert. Arguments name the units to keep; by default, all.</summary>
internal static partial class BuildBenchmark
{
    private static readonly int Jobs = Environment.ProcessorCount;

    public static void Run(string[] units) => Compare(units).GetAwaiter().GetResult();

    private static async Task Compare(string[] units)
    {
        using var course = new TrialCourse(units);
        await KernelInstall.Ensure(CancellationToken.None);
        using var nbconvert = await Nbconvert.Prepare();

        Console.WriteLine("| | Notebooks run | Seconds | Times our build |\n|---|---|---|---|");
        var full = TimeBuild(course.Folder, $"{Jobs} jobs");
        await TimeNbconvert(nbconvert, Course.Above(course.Folder)!.NotebookFiles(), full);

        TimeBuild(course.Folder, "nothing changed");
        course.EditProse();
        TimeBuild(course.Folder, "prose edited");
        course.EditCode();
        TimeBuild(course.Folder, "one lesson's code edited");

        PrintNotebookTimes(full);
    }

    private static Measured TimeBuild(string course, string situation)
    {
        var build = Measured.Tool(course, ["build", "--jobs", $"{Jobs}"]);
        var notebooksRun = NotebookTime().Count(build.Progress);
        Console.WriteLine($"| `course build`, {situation} | {notebooksRun} | {build.Seconds:F1} | |");
        return build;
    }

    private static async Task TimeNbconvert(Nbconvert nbconvert, string[] notebooks, Measured ours)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = Jobs };
        var clock = Stopwatch.StartNew();
        await Parallel.ForEachAsync(notebooks, options, nbconvert.Convert);
        var seconds = clock.Elapsed.TotalSeconds;
        var ratio = seconds / ours.Seconds;
        Console.WriteLine($"| nbconvert, {Jobs} at once | {notebooks.Length} | {seconds:F1} | {ratio:F2} |");
    }

    private static void PrintNotebookTimes(Measured build)
    {
        var times = NotebookTime().Matches(build.Progress).OrderBy(SecondsIn).ToArray();
        var median = times[times.Length / 2];
        var slowest = times[^1];
        Console.WriteLine(
            $"\nIn the full build the median notebook took {SecondsIn(median):F1} s, "
                + $"and the slowest, {slowest.Groups["name"]}, {SecondsIn(slowest):F1} s."
        );
    }

    private static double SecondsIn(Match time) =>
        double.Parse(time.Groups["seconds"].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\] (?<name>\S+) ran in (?<seconds>[\d.]+) s")]
    private static partial Regex NotebookTime();
}
