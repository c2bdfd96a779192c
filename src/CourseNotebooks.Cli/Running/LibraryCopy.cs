using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace CourseNotebooks.Cli.Running;

/// <summary>The copy of the library that kernels load. It is named for its contents and never changed, so an open notebook locks nothing that a build writes.</summary>
internal static class LibraryCopy
{
    // The kernel has its own of these, and a second FSharp.Core crashes it.
    private static readonly string[] KernelsOwn = ["FSharp.Core", "Newtonsoft.Json"];

    private static readonly Lazy<SortedDictionary<string, Guid>> Assemblies = new(() =>
    {
        var found = new SortedDictionary<string, Guid>(StringComparer.Ordinal);
        Collect("CourseNotebooks.Analysis", found);
        return found;
    });

    /// <summary>Changes whenever the library or one of its dependencies does.</summary>
    public static string Identity => Files.Hash(Assemblies.Value.Values.Select(version => version.ToString()));

    public static string FolderIn(Course course) => Path.Combine(course.Artifacts, "library", Identity);

    /// <summary>Makes the copy if need be, points <c>setup.csx</c> at it, and returns its folder.</summary>
    public static string Ensure(Course course)
    {
        var folder = FolderIn(course);
        var copies = Path.GetDirectoryName(folder)!;
        if (!Directory.Exists(folder))
        {
            using var work = new TemporaryFolder(copies);
            // The XML files are what Jupyter shows as help.
            foreach (var name in Assemblies.Value.Keys.SelectMany(assembly => new[] { $"{assembly}.dll", $"{assembly}.xml" }).Where(name => File.Exists(Beside(name))))
            {
                File.Copy(Beside(name), work[name]);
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

        Files.Write(Path.Combine(copies, "current.txt"), Identity);
        return folder;
    }

    // The last few stay, because a notebook left open loads assemblies from its copy as it needs them.
    private static void RemoveOldCopies(string copies)
    {
        foreach (var old in new DirectoryInfo(copies).GetDirectories().OrderByDescending(copy => copy.LastWriteTimeUtc).Skip(3)
            .Where(copy => copy.LastWriteTimeUtc < DateTime.UtcNow.AddDays(-2)))
        {
            old.Delete(recursive: true);
        }
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static void Collect(string name, SortedDictionary<string, Guid> found)
    {
        if (found.ContainsKey(name) || KernelsOwn.Contains(name) || !File.Exists(Beside($"{name}.dll")))
        {
            return;
        }

        using var image = new PEReader(File.OpenRead(Beside($"{name}.dll")));
        var metadata = image.GetMetadataReader();
        found[name] = metadata.GetGuid(metadata.GetModuleDefinition().Mvid);
        foreach (var reference in metadata.AssemblyReferences)
        {
            Collect(metadata.GetString(metadata.GetAssemblyReference(reference).Name), found);
        }
    }
}
