using System.Diagnostics;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Benchmarks;

/// <summary>The whole <c>analyze aeration</c> command on simulated logs.</summary>
internal static class ReaderBenchmark
{
    public static void Run()
    {
        using var scratch = new Scratch();
        Console.WriteLine("| Rows | Seconds | Peak MB |\n|---|---|---|");
        foreach (var rows in (int[])[50, 100_000, 1_000_000])
        {
            var noise = new Random(1);
            File.WriteAllLines(scratch["log.csv"], Enumerable.Range(0, rows).Select(row => $"{row * 0.5},{9 - (8 * Math.Exp(-5.0 * row / rows)) + (0.1 * noise.NextDouble()):F3}").Prepend("time,oxygen"));
            var (clock, peak) = (Stopwatch.StartNew(), 0L);
            using var process = ChildProcess.Start(new(ChildProcess.Dotnet, [Checkout.Tool, "analyze", "aeration", scratch["log.csv"]]) { RedirectStandardOutput = true });
            do
            {
                process.Refresh();
                peak = Math.Max(peak, PeakOf(process));
            }
            while (!process.WaitForExit(10));
            Console.WriteLine($"| {rows} | {(process.ExitCode == 0 ? $"{clock.Elapsed.TotalSeconds:F2}" : "failed")} | {peak / 1_000_000} |");
        }
    }

    private static long PeakOf(Process process)
    {
        try
        {
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just ended.
        }
    }
}
