using System.Security.Cryptography;
using System.Text;

namespace CourseNotebooks.Cli;

/// <summary>Hashing, and writing that never leaves half a file.</summary>
internal static class Files
{
    private const int HashDigits = 24;

    private static readonly FileHashes Known = new(HashOfFile);

    public static string Hash(params IEnumerable<string> parts) =>
        HashOfBytes(Encoding.UTF8.GetBytes(string.Join('\0', parts)));

    public static string HashOfBytes(byte[] bytes) => ShortHex(SHA256.HashData(bytes));

    /// <summary>The hash of a file's bytes, or of a folder's names and files; "absent" if there is neither.</summary>
    public static string HashOf(string path)
    {
        if (File.Exists(path))
        {
            return Known.Of(new FileInfo(path));
        }

        return Directory.Exists(path) ? HashOfFolder(path) : "absent";
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes beside the file and then renames, making any folders needed.</summary>
    public static void Write(string path, byte[] bytes)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        Directory.CreateDirectory(folder);
        var partial = Path.Combine(folder, $".{Guid.NewGuid():N}");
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
    public static bool AreSame(string first, string second)
    {
        if (!File.Exists(first) || !File.Exists(second))
        {
            return false;
        }

        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return string.Equals(ResolveLinks(first), ResolveLinks(second), comparison);
    }

    /// <summary>Whether a path is the folder or lies under it, going by their names alone.</summary>
    public static bool IsInside(string folder, string path)
    {
        var relative = Course.Relative(folder, path);
        var leadsUp = relative.Split('/')[0] == "..";
        return !leadsUp && !Path.IsPathRooted(relative);
    }

    private static string HashOfFile(string path)
    {
        // An editor must be free to save the file meanwhile.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return ShortHex(SHA256.HashData(stream));
    }

    private static string HashOfFolder(string folder)
    {
        var parts = new List<string>();
        foreach (var file in Course.FilesUnder(folder))
        {
            parts.Add(Course.Relative(folder, file));
            parts.Add(HashOf(file));
        }

        return Hash(parts);
    }

    private static string ShortHex(byte[] hash) => Convert.ToHexStringLower(hash)[..HashDigits];

    /// <summary>A full path with no symbolic link in it.</summary>
    public static string ResolveLinks(string path)
    {
        var full = Path.GetFullPath(path);
        var parent = Path.GetDirectoryName(full);
        if (parent is null)
        {
            return full;
        }

        var inRealParent = Path.Combine(ResolveLinks(parent), Path.GetFileName(full));
        var entry = new FileInfo(inRealParent);
        var target = entry.LinkTarget is null ? null : entry.ResolveLinkTarget(returnFinalTarget: true);
        return target is null ? inRealParent : ResolveLinks(target.FullName);
    }
}
