using System.Security.Cryptography;
using System.Text;

namespace CourseNotebooks.Cli;

/// <summary>Hashing, and writing that never leaves half a file.</summary>
internal static class Files
{
    public static string Hash(params IEnumerable<string> parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts))))[..24];

    /// <summary>The hash of a file's bytes, or of a folder's names and files; "absent" if there is neither.</summary>
    public static string HashOf(string path)
    {
        if (Directory.Exists(path))
        {
            return Hash(Course.FilesUnder(path).SelectMany(file => new[] { Course.Relative(path, file), HashOf(file) }));
        }

        if (!File.Exists(path))
        {
            return "absent";
        }

        using var stream = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream))[..24];
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes beside the file and then renames, making any folders needed.</summary>
    public static void Write(string path, byte[] bytes)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var partial = Path.Combine(folder.FullName, $".{Guid.NewGuid():N}");
        try
        {
            File.WriteAllBytes(partial, bytes);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>Whether two paths name one existing file, through symbolic links too.</summary>
    public static bool AreSame(string first, string second) =>
        File.Exists(first) && File.Exists(second)
        && string.Equals(Resolve(first), Resolve(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        var here = Path.Combine(Resolve(parent), Path.GetFileName(full));
        return new FileInfo(here).ResolveLinkTarget(returnFinalTarget: true) is { } target ? Resolve(target.FullName) : here;
    }
}
