using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace CourseNotebooks.Cli.Running;

/// <summary>
/// The copy of the library that kernels load. It is named for its contents and never changed, so an open notebook
/// locks nothing that a build writes.
/// </summary>
internal static class LibraryCopy
{
    // Recent copies stay, because a notebook left open loads assemblies from its copy as it needs them.
    private const int CopiesAlwaysKept = 3;
    private const int DaysKept = 2;

    // The kernel has its own of these, and a second FSharp.Core crashes it.
    private static readonly string[] KernelsOwn = ["FSharp.Core", "Newtonsoft.Json"];

    // The XML files are what Jupyter shows as help.
    private static readonly string[] Extensions = [".dll", ".xml"];

    private static readonly Lazy<SortedDictionary<string, Guid>> VersionsByAssembly = new(FindAssemblies);

    /// <summary>Changes whenever the library or one of its dependencies does.</summary>
    public static string Identity => Files.Hash(VersionsByAssembly.Value.Values.Select(version => version.ToString()));

    public static string FolderIn(Course course) => Path.Combine(course.Artifacts, "library", Identity);

    /// <summary>Makes the copy if need be, points <c>setup.csx</c> at it, and returns its folder.</summary>
    public static string Ensure(Course course)
    {
        var folder = FolderIn(course);
        var copies = Path.GetDirectoryName(folder)!;
        if (!Directory.Exists(folder))
        {
            AddCopy(copies, folder);
        }

        Files.Write(Path.Combine(copies, "current.txt"), Identity);
        return folder;
    }

    private static void AddCopy(string copies, string folder)
    {
        using var work = new TemporaryFolder(copies);
        foreach (var assembly in VersionsByAssembly.Value.Keys)
        {
            foreach (var extension in Extensions)
            {
                var name = assembly + extension;
                if (File.Exists(BesideTool(name)))
                {
                    File.Copy(BesideTool(name), work[name]);
                }
            }
        }

        try
        {
            Directory.Move(work.Location, folder);
            RemoveOldCopies(copies);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && Directory.Exists(folder))
        {
            // Another command made the copy first, or a kernel still has an old one open.
        }
    }

    private static void RemoveOldCopies(string copies)
    {
        var oldestKept = DateTime.UtcNow.AddDays(-DaysKept);
        var newestFirst = new DirectoryInfo(copies).GetDirectories().OrderByDescending(copy => copy.LastWriteTimeUtc);
        foreach (var copy in newestFirst.Skip(CopiesAlwaysKept))
        {
            if (copy.LastWriteTimeUtc < oldestKept)
            {
                copy.Delete(recursive: true);
            }
        }
    }

    private static string BesideTool(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static SortedDictionary<string, Guid> FindAssemblies()
    {
        var found = new SortedDictionary<string, Guid>(StringComparer.Ordinal);
        AddWithReferences("CourseNotebooks.Analysis", found);
        return found;
    }

    private static void AddWithReferences(string name, SortedDictionary<string, Guid> found)
    {
        var file = BesideTool($"{name}.dll");
        if (found.ContainsKey(name) || KernelsOwn.Contains(name) || !File.Exists(file))
        {
            return;
        }

        using var image = new PEReader(File.OpenRead(file));
        var metadata = image.GetMetadataReader();
        found[name] = metadata.GetGuid(metadata.GetModuleDefinition().Mvid);
        foreach (var handle in metadata.AssemblyReferences)
        {
            var reference = metadata.GetAssemblyReference(handle);
            AddWithReferences(metadata.GetString(reference.Name), found);
        }
    }
}
