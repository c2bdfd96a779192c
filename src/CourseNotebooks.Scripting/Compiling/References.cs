using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.InteropServices;
using CourseNotebooks.Analysis;
using Microsoft.AspNetCore.Html;
using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive.Formatting;

namespace CourseNotebooks.Scripting;

/// <summary>The assemblies that a cell can use.</summary>
internal static class References
{
    // A browser must download whatever a cell might use, so there a cell has only the everyday parts of .NET.
    private static readonly string[] FrameworkInBrowser =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "netstandard",
        "Microsoft.CSharp",
        "System.Collections",
        "System.Collections.Concurrent",
        "System.Collections.Immutable",
        "System.Console",
        "System.Linq",
        "System.Linq.Expressions",
        "System.Memory",
        "System.Runtime.Numerics",
        "System.Text.Json",
        "System.Text.RegularExpressions",
        "System.Threading",
        "System.Threading.Tasks.Parallel",
    ];

    private static readonly string[] LibraryInBrowser =
    [
        "CourseNotebooks.Analysis",
        "CourseNotebooks.Models",
        "MathNet.Numerics",
        "Microsoft.Data.Analysis",
        "Microsoft.ML.DataView",
        "Plotly.NET",
        "DynamicObj",
        "FSharp.Core",
    ];

    private static readonly Lazy<MetadataReference[]> LazyFramework = new(FindFramework);
    private static readonly Lazy<MetadataReference[]> LazyLibrary = new(FindLibrary);

    /// <summary>What every cell has: .NET itself, and the means to display values.</summary>
    public static IEnumerable<MetadataReference> Framework => LazyFramework.Value;

    /// <summary>What <c>setup.csx</c> adds: the course's libraries, and those that they use.</summary>
    public static IEnumerable<MetadataReference> Library => LazyLibrary.Value;

    private static MetadataReference[] FindFramework()
    {
        Assembly[] displaying = [typeof(Formatter).Assembly, typeof(IHtmlContent).Assembly];
        var dotnet = OperatingSystem.IsBrowser()
            ? FrameworkInBrowser.Select(FromName)
            : RuntimeFiles().Select(FromFile);
        return [.. dotnet, .. displaying.Select(FromMemory)];
    }

    private static IEnumerable<string> RuntimeFiles()
    {
        var runtime = RuntimeEnvironment.GetRuntimeDirectory();
        string[] patterns = ["System.*.dll", "netstandard.dll", "Microsoft.CSharp.dll", "Microsoft.Win32.*.dll"];
        var files = patterns.SelectMany(pattern => Directory.GetFiles(runtime, pattern));
        return files.Where(file => !file.EndsWith(".Native.dll", StringComparison.Ordinal));
    }

    private static MetadataReference[] FindLibrary()
    {
        if (OperatingSystem.IsBrowser())
        {
            return [.. LibraryInBrowser.Select(FromName)];
        }

        var found = new HashSet<Assembly>();
        AddWithDependencies(typeof(NotebookHost).Assembly, found);
        return [.. found.Select(FromMemory)];
    }

    private static void AddWithDependencies(Assembly assembly, HashSet<Assembly> found)
    {
        if (!found.Add(assembly))
        {
            return;
        }

        foreach (var name in assembly.GetReferencedAssemblies())
        {
            if (File.Exists(Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll")))
            {
                AddWithDependencies(Assembly.Load(name), found);
            }
        }
    }

    private static MetadataReference FromName(string name) => FromMemory(Assembly.Load(name));

    private static MetadataReference FromFile(string file) =>
        AssemblyMetadata.CreateFromFile(file).GetReference(filePath: file);

    // Roslyn reads the metadata that the runtime already holds.
    private static unsafe MetadataReference FromMemory(Assembly assembly)
    {
        if (!assembly.TryGetRawMetadata(out var start, out var length))
        {
            throw new NotSupportedException($"The runtime does not expose the metadata of {assembly.GetName().Name}.");
        }

        return AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)start, length)).GetReference();
    }
}
