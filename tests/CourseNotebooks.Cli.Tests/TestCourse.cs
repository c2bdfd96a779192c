using System.Diagnostics;
using System.Text.Json;
using CourseNotebooks.Cli.Running;

[assembly: CollectionBehavior(MaxParallelThreads = 2)]

namespace CourseNotebooks.Cli.Tests;

/// <summary>A small course in a temporary folder, driven through the real command.</summary>
internal sealed class TestCourse : IDisposable
{
    private readonly Scratch _scratch = new();

    public TestCourse() => Write("notebooks/setup.csx", File.ReadAllText(Checkout.File("notebooks", "setup.csx")));

    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public string this[string name] => _scratch[Path.Combine("วิชา one", name)];

    public static ProcessStartInfo Command(string folder, params string[] arguments) => new(ChildProcess.Dotnet, [Checkout.Tool, .. arguments]) { WorkingDirectory = folder };

    /// <summary>Runs a program that must succeed, and returns its standard output.</summary>
    public static async Task<string> Succeed(ProcessStartInfo start)
    {
        var (exitCode, output, error) = await ChildProcess.Run(start, Cancellation);
        Assert.True(exitCode == 0, output + error);
        return output;
    }

    /// <summary>Skips the test where a tool is absent, except in CI.</summary>
    public static string Need(string? path, string name)
    {
        Assert.SkipWhen(path is null && Environment.GetEnvironmentVariable("COURSE_REQUIRE_TOOLS") is null, $"{name} is not installed.");
        Assert.NotNull(path);
        return path;
    }

    public string Write(string name, string text) => _scratch.Write(this[name], text);

    /// <summary>Writes a notebook. A cell is code, or "md:text", or "tag@@code".</summary>
    public string Notebook(string name, params string[] cells) => Write(name, JsonSerializer.Serialize(new
    {
        nbformat = 4,
        cells = cells.Select((cell, index) => new
        {
            id = $"c{index + 1}",
            cell_type = cell.StartsWith("md:", StringComparison.Ordinal) ? "markdown" : "code",
            metadata = new { tags = cell.Split("@@")[..^1] },
            source = cell.StartsWith("md:", StringComparison.Ordinal) ? cell[3..] : cell.Split("@@")[^1],
        }),
    }));

    public Task<(int ExitCode, string Output, string Error)> Run(params string[] arguments) => ChildProcess.Run(Command(this[""], arguments), Cancellation);

    public void Dispose() => _scratch.Dispose();
}
