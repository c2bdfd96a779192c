using System.Reflection;
using System.Runtime.Loader;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>
/// This tool as a worker process. It prefers the SDK's copy of the compiler to its own, because that is compiled to
/// native code already, and so starts seconds sooner.
/// </summary>
internal sealed class WorkerProgram : AssemblyLoadContext
{
    public const string Argument = "serve-cells";

    private const string Compiler = "Microsoft.CodeAnalysis";

    private readonly string? _compilerFolder = FindSdkCompiler();

    private WorkerProgram()
        : base("compiler") { }

    public static EngineProcess Start()
    {
        string[] arguments = [typeof(WorkerProgram).Assembly.Location, Argument];
        return new EngineProcess(arguments, AppContext.BaseDirectory, variables: []);
    }

    /// <summary>Runs cells until the input ends.</summary>
    public static void Serve()
    {
        var scripting = new WorkerProgram().LoadFromAssemblyPath(typeof(WorkerLoop).Assembly.Location);
        var serve = scripting.GetType(typeof(WorkerLoop).FullName!)!.GetMethod(nameof(WorkerLoop.Serve))!;
        serve.CreateDelegate<Action>().Invoke();
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (_compilerFolder is null || assemblyName.Name is not (Compiler or $"{Compiler}.CSharp"))
        {
            return null;
        }

        return LoadFromAssemblyPath(Path.Combine(_compilerFolder, $"{assemblyName.Name}.dll"));
    }

    /// <summary>The compiler's folder in an SDK for this runtime; null if none has one as new as the tool's.</summary>
    private static string? FindSdkCompiler()
    {
        var sdks = Path.Combine(Path.GetDirectoryName(ChildProcess.Dotnet)!, "sdk");
        if (!Directory.Exists(sdks))
        {
            return null;
        }

        var needed = VersionIn(AppContext.BaseDirectory);
        var forThisRuntime = Directory.GetDirectories(sdks, $"{Environment.Version.Major}.*");
        var folders = forThisRuntime
            .Order(StringComparer.Ordinal)
            .Select(sdk => Path.Combine(sdk, "Roslyn", "bincore"));
        return folders.FirstOrDefault(folder => VersionIn(folder) >= needed);
    }

    private static Version? VersionIn(string folder)
    {
        var file = Path.Combine(folder, $"{Compiler}.CSharp.dll");
        return File.Exists(file) ? AssemblyName.GetAssemblyName(file).Version : null;
    }
}
