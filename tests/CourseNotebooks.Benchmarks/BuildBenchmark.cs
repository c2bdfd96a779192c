using System.Diagnostics;
using System.Text.Json.Nodes;
using CourseNotebooks.Cli;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Benchmarks;

/// <summary>The course's own build against nbconvert with the kernel as Microsoft ships it, on a copy of the course.</summary>
internal static class BuildBenchmark
{
    public static void Run() => Compare().GetAwaiter().GetResult();

    private static async Task Compare()
    {
        using var scratch = new Scratch();
        var (course, jobs) = (scratch["course"], Environment.ProcessorCount);
        await KernelInstall.Ensure(default);
        await Execute(new(ChildProcess.Dotnet, [Checkout.Tool, "new", course]) { WorkingDirectory = Checkout.Root });
        var spec = JsonNode.Parse(Jupyter.Spec)!;
        spec["argv"]![1] = Path.Combine(await KernelInstall.Download(scratch["stock"], default), Path.GetFileName(KernelInstall.Program));
        spec["env"] = new JsonObject { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1" };
        spec["argv"]!.AsArray().Add("--http-port-range");
        spec["argv"]!.AsArray().Add("");

        // Kernels that start together race for the same HTTP port, so each notebook's gets a range of its own.
        var notebooks = Course.FilesUnder(course, ".ipynb");
        foreach (var index in Enumerable.Range(0, notebooks.Length))
        {
            spec["argv"]!.AsArray()[^1] = $"{2100 + (10 * index)}-{2109 + (10 * index)}";
            scratch.Write($"jupyter{index}/kernels/{Jupyter.KernelName}/kernel.json", spec.ToJsonString());
        }

        Task Build() => Execute(new(ChildProcess.Dotnet, [Checkout.Tool, "build", "--jobs", $"{jobs}"]) { WorkingDirectory = course });
        Task Convert(int atOnce) => Parallel.ForEachAsync(notebooks, new ParallelOptions { MaxDegreeOfParallelism = atOnce }, async (notebook, _) =>
            await Execute(new("jupyter", ["nbconvert", "--execute", "--to", "html", "--output-dir", scratch["html"], notebook]) { Environment = { ["JUPYTER_DATA_DIR"] = scratch[$"jupyter{Array.IndexOf(notebooks, notebook)}"] } }));

        Console.WriteLine($"| {notebooks.Length} notebooks | Seconds |\n|---|---|");
        await Time($"`course build`, {jobs} jobs", Build);
        await Time("`course build`, nothing changed", Build);
        await Time("nbconvert, one by one", () => Convert(1));
        await Time($"nbconvert, {jobs} jobs", () => Convert(jobs));
    }

    private static async Task Time(string name, Func<Task> work)
    {
        var clock = Stopwatch.StartNew();
        await work();
        Console.WriteLine($"| {name} | {clock.Elapsed.TotalSeconds:F1} |");
    }

    private static async Task Execute(ProcessStartInfo start)
    {
        if (await ChildProcess.Run(start, default) is (not 0, _, var error))
        {
            throw new InvalidOperationException(error);
        }
    }
}
