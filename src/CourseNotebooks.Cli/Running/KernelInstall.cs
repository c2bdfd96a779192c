using System.Diagnostics;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Running;

/// <summary>The pinned .NET Interactive kernel, installed once for the user and apart from any other copy.</summary>
internal static class KernelInstall
{
    private const string EntryPoint = "Microsoft.DotNet.Interactive.App.dll";

    private static readonly JsonNode Pin = JsonNode.Parse(NotebookHost.Resource(typeof(KernelInstall), "kernel.json"))!;

    public static string Version => Pin["version"]!.ToString();

    public static string Folder => Path.Combine(Course.UserHome, "kernel", Version);

    public static string Program => Path.Combine(Folder, EntryPoint);

    public static bool IsInstalled => File.Exists(Program);

    /// <summary>The variables that every kernel starts with: telemetry off, and the runtime tuned for short lives.</summary>
    public static Dictionary<string, string> Variables => Pin["environment"]!.AsObject().ToDictionary(pair => pair.Key, pair => pair.Value!.ToString());

    public static async Task Ensure(CancellationToken cancellation)
    {
        if (IsInstalled)
        {
            return;
        }

        Console.Error.WriteLine($"Installing the .NET Interactive kernel {Version} into {Folder} (once)…");
        using var work = new TemporaryFolder(Path.GetDirectoryName(Folder));
        var unpacked = await Download(work.Location, cancellation);
        await KernelPrecompiler.TryCompile(unpacked, [.. Pin["precompile"]!.AsArray().Select(name => name!.ToString())], cancellation);
        try
        {
            if (Directory.Exists(Folder) && !IsInstalled)
            {
                Directory.Delete(Folder, recursive: true);
            }

            Directory.Move(unpacked, Folder);
        }
        catch (IOException) when (IsInstalled)
        {
            // Another command finished installing first.
        }
    }

    /// <summary>Installs the kernel's tool package, untouched, under a folder. Returns the folder that holds its program.</summary>
    public static async Task<string> Download(string folder, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(ChildProcess.Dotnet, ["tool", "install", Pin["package"]!.ToString(), "--version", Version, "--tool-path", folder]);
        var (exitCode, output, error) = await ChildProcess.Run(start, cancellation);
        return exitCode == 0
            ? Path.GetDirectoryName(Directory.EnumerateFiles(folder, EntryPoint, SearchOption.AllDirectories).First())!
            : throw new FailureException($"The kernel could not be installed; this needs the .NET 10 SDK and access to NuGet. {(error + output).Trim().Split('\n')[0]}");
    }
}
