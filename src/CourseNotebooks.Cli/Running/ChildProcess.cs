using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CourseNotebooks.Cli.Running;

/// <summary>Starts other programs, never through a shell.</summary>
internal static class ChildProcess
{
    /// <summary>The <c>dotnet</c> host of the runtime that this tool runs on.</summary>
    public static string Dotnet { get; } =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    /// <summary>The first of the named programs that is on the PATH, or null.</summary>
    public static string? Find(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return names.SelectMany(name => folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))).FirstOrDefault(File.Exists);
    }

    /// <summary>Runs a program to its end, and kills it if cancelled.</summary>
    public static async Task<(int ExitCode, string Output, string Error)> Run(ProcessStartInfo start, CancellationToken cancellation, bool capture = true)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = capture;
        using var process = Start(start);
        var output = capture ? process.StandardOutput.ReadToEndAsync(cancellation) : Task.FromResult("");
        var error = capture ? process.StandardError.ReadToEndAsync(cancellation) : Task.FromResult("");
        try
        {
            await process.WaitForExitAsync(cancellation);
            return (process.ExitCode, await output, await error);
        }
        finally
        {
            Kill(process);
        }
    }

    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new FailureException($"{start.FileName} could not be started: {error.Message}");
        }
    }

    public static void Kill(Process process)
    {
        if (!process.HasExited)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(TimeSpan.FromSeconds(10));
        }
    }
}
