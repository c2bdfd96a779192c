using System.Globalization;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Benchmarks;

/// <summary>
/// How long each lesson computes, solutions included: from a cell's first statement to its end, without the
/// kernel's start or the compiler. Each lesson runs twice in one kernel, and the second run is without the JIT's work
/// on the libraries.
/// </summary>
internal static class LessonsBenchmark
{
    private const string Clock = """
        var lessonClock = new System.Diagnostics.Stopwatch();
        double lessonSeconds = 0;
        Kernel.Current.AddMiddleware(async (command, context, next) =>
        {
            await next(command, context);
            lessonSeconds += lessonClock.Elapsed.TotalSeconds;
            lessonClock.Reset();
        });
        """;

    public static void Run() => RunAll().GetAwaiter().GetResult();

    private static async Task RunAll()
    {
        var course = Course.Above(Checkout.Root)!;
        await KernelInstall.Ensure(CancellationToken.None);
        Console.WriteLine("| Lesson | Seconds, first run | Seconds, again |\n|---|---|---|");
        foreach (var lesson in Course.FilesUnder(course.Notebooks, ".ipynb").Select(NotebookReader.Read))
        {
            if (lesson.Metadata.ContainsKey("course"))
            {
                await Measure(course, lesson);
            }
        }
    }

    private static async Task Measure(Course course, Notebook lesson)
    {
        var variables = new Dictionary<string, string> { [NotebookHost.PublishingVariable] = "1" };
        var limit = RunSettings.DefaultCellLimit;
        using var kernel = await Kernel.Start(course, lesson.Folder, limit, variables, CancellationToken.None);
        var setup = lesson.Code[0];
        await Submit(kernel, setup);
        await Submit(kernel, setup with { Source = Clock });

        var first = await SecondsAfterRunning(kernel, lesson);
        var both = await SecondsAfterRunning(kernel, lesson);
        var name = Course.Relative(course.Notebooks, lesson.Location);
        Console.WriteLine($"| {name} | {first:F2} | {both - first:F2} |");
    }

    private static async Task<double> SecondsAfterRunning(Kernel kernel, Notebook lesson)
    {
        foreach (var cell in lesson.Code.Skip(1))
        {
            // Nothing may stand before a magic command or a using directive, so such a cell runs untimed.
            var canBeTimed =
                !cell.Source.StartsWith('#') && !cell.Source.StartsWith("using ", StringComparison.Ordinal);
            await Submit(kernel, canBeTimed ? cell with { Source = $"lessonClock.Start();\n{cell.Source}" } : cell);
        }

        var seconds = await Submit(kernel, lesson.Code[0] with { Source = "lessonSeconds.ToString()" });
        return double.Parse(seconds.Outputs[0].Text, CultureInfo.InvariantCulture);
    }

    private static async Task<Reply> Submit(Kernel kernel, Cell cell)
    {
        var reply = await kernel.Run(cell, CancellationToken.None);
        if (reply.Error is not null)
        {
            throw new FailureException($"{cell}: {reply.Error}");
        }

        return reply;
    }
}
