using System.Diagnostics;
using System.Text.Json;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The user's Jupyter, and the one kernel entry that the course keeps in it.</summary>
internal static class Jupyter
{
    public const string KernelName = Notebook.KernelName;

    public const string HowToGet =
        "Jupyter was not found on the PATH: get it with `pip install notebook` or, on Debian, "
        + "`sudo apt install jupyter-notebook`.";

    // Port 0 lets the system choose. From the default range, kernels that start together pick the same port, and all
    // but one die.
    private const string AnyFreePort = "0-0";

    public static string SpecPath => PathInEntry("kernel.json");

    /// <summary>The text of the kernel entry.</summary>
    public static string Spec
    {
        get
        {
            string[] command = [ChildProcess.Dotnet, KernelInstall.Program, "jupyter"];
            string[] options = ["--default-kernel", "csharp", "--http-local-only", "--http-port-range", AnyFreePort];
            string[] argv = [.. command, .. options, "{connection_file}"];
            var spec = new
            {
                argv,
                display_name = Notebook.KernelTitle,
                language = "C#",
                env = KernelInstall.Variables,
            };
            return JsonSerializer.Serialize(spec, NotebookWriter.Readable);
        }
    }

    /// <summary>Whether the kernel entry is there, with every file as this tool would write it.</summary>
    public static bool IsRegistered =>
        EntryFiles().All(file => File.Exists(file.Key) && File.ReadAllText(file.Key) == file.Value);

    /// <summary>Writes the kernel entry, with the scripts that Jupyter then serves to its notebooks.</summary>
    public static void Register()
    {
        foreach (var (path, text) in EntryFiles())
        {
            Files.Write(path, text);
        }
    }

    public static string? Find() => ChildProcess.Find("jupyter-notebook", "jupyter-lab");

    public static string Require() => Find() ?? throw new FailureException(HowToGet);

    /// <summary>Serves the notebooks on loopback, with the token that Jupyter makes, until it is stopped.</summary>
    public static async Task<int> Serve(Course course, int? port, bool openBrowser, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(Require()) { WorkingDirectory = course.Notebooks };
        start.ArgumentList.Add("--ip=127.0.0.1");
        if (port is not null)
        {
            start.ArgumentList.Add($"--port={port}");
        }

        if (!openBrowser)
        {
            start.ArgumentList.Add("--no-browser");
        }

        if (!OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess)
        {
            start.ArgumentList.Add("--allow-root");
        }

        var result = await ChildProcess.Run(start, cancellation, capture: false);
        return result.ExitCode;
    }

    private static Dictionary<string, string> EntryFiles()
    {
        var files = JupyterAssets.Served.ToDictionary(file => PathInEntry(file.Key), file => file.Value);
        files[SpecPath] = Spec;
        return files;
    }

    private static string PathInEntry(string name) => Path.Combine(DataFolder(), "kernels", KernelName, name);

    // Jupyter's documented search path for a user's kernels.
    private static string DataFolder()
    {
        if (Variable("JUPYTER_DATA_DIR") is { } chosen)
        {
            return chosen;
        }

        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter");
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        if (OperatingSystem.IsMacOS())
        {
            return Path.Combine(home, "Library", "Jupyter");
        }

        var dataHome = Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share");
        return Path.Combine(dataHome, "jupyter");
    }

    private static string? Variable(string name)
    {
        var value = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrEmpty(value) ? null : value;
    }
}
