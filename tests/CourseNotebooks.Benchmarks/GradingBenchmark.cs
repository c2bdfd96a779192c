namespace CourseNotebooks.Benchmarks;

/// <summary>The time to mark a made-up class, with its summary and feedback pages.</summary>
internal static class GradingBenchmark
{
    private static readonly int[] Sizes = [30, 300];

    public static void Run()
    {
        // The first class pays for anything that is installed or compiled once.
        Grade(size: 1);

        Console.WriteLine("| Submissions | Seconds | Seconds each | The tool's peak, MB |\n|---|---|---|---|");
        foreach (var size in Sizes)
        {
            var run = Grade(size);
            Console.WriteLine($"| {size} | {run.Seconds:F1} | {run.Seconds / size:F2} | {run.PeakMegabytes} |");
        }
    }

    private static Measured Grade(int size)
    {
        using var scratch = new Scratch();
        MadeUpClass.WriteZip(scratch["class.zip"], size);
        string[] outputs = ["--out", "marks.csv", "--summary", "summary.csv", "--feedback", "feedback"];
        return Measured.Tool(scratch.Folder, ["grade", "class.zip", "--course", Checkout.Root, .. outputs]);
    }
}
