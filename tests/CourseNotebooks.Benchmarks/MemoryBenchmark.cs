using System.Diagnostics;
using CourseNotebooks.Cli;

namespace CourseNotebooks.Benchmarks;

/// <summary>
/// Full builds of the course, padded with ever more copies of one lesson. The tool starts its workers and kernels as
/// <c>dotnet</c>, so every new process of that name is counted.
/// </summary>
internal static class MemoryBenchmark
{
    private static readonly int[] NotebookCounts = [40, 80, 120];

    public static void Run()
    {
        Console.WriteLine("| Notebooks | Peak MB, the tool | Peak MB, with its workers and kernels |\n|---|---|---|");
        foreach (var count in NotebookCounts)
        {
            using var scratch = new Scratch();
            WritePaddedCourse(scratch, count);

            var unrelated = Process.GetProcessesByName("dotnet").Select(process => process.Id).ToHashSet();
            long peakBytes = 0;
            void Sample() => peakBytes = Math.Max(peakBytes, BytesHeldByAllBut(unrelated));

            var build = Measured.Tool(scratch.Folder, ["build"], Sample);
            Console.WriteLine($"| {count} | {build.PeakMegabytes} | {peakBytes / Measured.BytesPerMegabyte} |");
        }
    }

    private static void WritePaddedCourse(Scratch scratch, int count)
    {
        Measured.Tool(Checkout.Root, ["new", scratch.Folder]);
        var lesson = scratch["notebooks/5-fluidized-bed/03-correlation.ipynb"];
        var present = Course.FilesUnder(scratch["notebooks"], ".ipynb").Length;
        for (var copy = present; copy < count; copy++)
        {
            File.Copy(lesson, Path.ChangeExtension(lesson, $"{copy}.ipynb"));
        }
    }

    private static long BytesHeldByAllBut(HashSet<int> unrelated)
    {
        long bytes = 0;
        foreach (var process in Process.GetProcessesByName("dotnet"))
        {
            using (process)
            {
                if (!unrelated.Contains(process.Id))
                {
                    bytes += Measured.WhileAlive(() => process.WorkingSet64);
                }
            }
        }

        return bytes;
    }
}
