using System.Diagnostics;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Benchmarks;

/// <summary>One run of a program.</summary>
/// <param name="Seconds">From its start to its end.</param>
/// <param name="PeakMegabytes">The most memory that it held itself.</param>
/// <param name="Progress">What it wrote to standard error.</param>
internal sealed record Measured(double Seconds, long PeakMegabytes, string Progress)
{
    public const long BytesPerMegabyte = 1_000_000;

    /// <summary>Runs the tool, calling <paramref name="meanwhile"/> until it ends. Throws if it fails.</summary>
    public static Measured Tool(string folder, string[] arguments, Action? meanwhile = null)
    {
        var start = new ProcessStartInfo(ChildProcess.Dotnet, [Checkout.Tool, .. arguments])
        {
            WorkingDirectory = folder,
        };
        return Run(start, meanwhile);
    }

    /// <summary>Runs any program in the same way.</summary>
    public static Measured Run(ProcessStartInfo start, Action? meanwhile = null)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using var process = ChildProcess.Start(start);
        var progress = process.StandardError.ReadToEndAsync();
        process.BeginOutputReadLine();

        long peakBytes = 0;
        do
        {
            process.Refresh();
            peakBytes = Math.Max(peakBytes, WhileAlive(() => process.PeakWorkingSet64));
            meanwhile?.Invoke();
        } while (!process.WaitForExit(SamplingInterval(clock.Elapsed)));

        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(progress.Result);
        }

        return new Measured(clock.Elapsed.TotalSeconds, peakBytes / BytesPerMegabyte, progress.Result);
    }

    /// <summary>The shortest of several timings of work done in this process.</summary>
    public static double BestMilliseconds(Action work, int repeats)
    {
        var best = double.PositiveInfinity;
        for (var repeat = 0; repeat < repeats; repeat++)
        {
            var clock = Stopwatch.StartNew();
            work();
            best = Math.Min(best, clock.Elapsed.TotalMilliseconds);
        }

        return best;
    }

    public static double Median(IReadOnlyCollection<double> values) => values.Order().ElementAt(values.Count / 2);

    /// <summary>A reading of a process, or zero if it has just ended.</summary>
    public static long WhileAlive(Func<long> reading)
    {
        try
        {
            return reading();
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    // Often enough to catch a short run's peak, and then seldom enough not to slow a long one.
    private static TimeSpan SamplingInterval(TimeSpan elapsed) =>
        TimeSpan.FromMilliseconds(elapsed.TotalSeconds < 5 ? 10 : 200);
}
