using System.Diagnostics;
using System.Text.Json;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Progress;

namespace CourseNotebooks.Cli.Running;

/// <summary>The pinned .NET Interactive kernel, installed once for the user and apart from any other copy.</summary>
internal static class KernelInstall
{
    private const string EntryPoint = "Microsoft.DotNet.Interactive.App.dll";

    private static readonly JsonElement Pin = JsonElement.Parse(
        NotebookHost.Resource(typeof(KernelInstall), "kernel.json")
    );

    private static readonly SemaphoreSlim OneInstallAtATime = new(1);

    public static string Version => Pin.GetProperty("version").ToString();

    public static string Folder => Path.Combine(Course.UserHome, "kernel", Version);

    public static string Program => Path.Combine(Folder, EntryPoint);

    public static bool IsInstalled => File.Exists(Program);

    /// <summary>The variables that every kernel starts with: no telemetry, and tuning for short lives.</summary>
    public static Dictionary<string, string> Variables =>
        Pin.GetProperty("environment").EnumerateObject().ToDictionary(pair => pair.Name, pair => pair.Value.ToString());

    private static string Package => Pin.GetProperty("package").ToString();

    private static string[] PatternsToPrecompile =>
        [.. Pin.GetProperty("precompile").EnumerateArray().Select(pattern => pattern.ToString())];

    public static async Task Ensure(CancellationToken cancellation)
    {
        if (IsInstalled)
        {
            return;
        }

        // Notebooks that run side by side may each find that they need it.
        await OneInstallAtATime.WaitAsync(cancellation);
        try
        {
            if (!IsInstalled)
            {
                await Install(cancellation);
            }
        }
        finally
        {
            OneInstallAtATime.Release();
        }
    }

    private static async Task Install(CancellationToken cancellation)
    {
        Console.Error.WriteLine($"Installing the .NET Interactive kernel {Version} into {Folder} (once)…");
        using var work = new TemporaryFolder(Path.GetDirectoryName(Folder));
        var unpacked = await Download(work.Location, cancellation);
        await KernelPrecompiler.TryCompile(unpacked, PatternsToPrecompile, cancellation);
        MoveIntoPlace(unpacked);
    }

    /// <summary>Installs the kernel's package, untouched, under a folder. Returns its program's folder.</summary>
    public static async Task<string> Download(string folder, CancellationToken cancellation)
    {
        await ProgressDisplay.Show("Download", ProgressDisplay.UnknownSteps, _ => InstallTool(folder, cancellation));
        var program = Directory.EnumerateFiles(folder, EntryPoint, SearchOption.AllDirectories).First();
        return Path.GetDirectoryName(program)!;
    }

    private static async Task InstallTool(string folder, CancellationToken cancellation)
    {
        string[] arguments = ["tool", "install", Package, "--version", Version, "--tool-path", folder];
        var result = await ChildProcess.Run(new ProcessStartInfo(ChildProcess.Dotnet, arguments), cancellation);
        if (result.ExitCode != 0)
        {
            var firstLine = (result.Error + result.Output).Trim().Split('\n')[0];
            throw new FailureException(
                $"The kernel could not be installed; this needs the .NET 10 SDK and access to NuGet. {firstLine}"
            );
        }
    }

    private static void MoveIntoPlace(string unpacked)
    {
        try
        {
            var isDamaged = Directory.Exists(Folder) && !IsInstalled;
            if (isDamaged)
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
}
