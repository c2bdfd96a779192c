using System.IO.Compression;
using System.Text;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>How many bytes zips may unpack to: all of them together, and any one file or student's zip.</summary>
internal sealed record ZipLimits(long Total, long Each)
{
    public const long Megabyte = 1_000_000;

    public static ZipLimits Default { get; } = new(Total: 2000 * Megabyte, Each: 250 * Megabyte);
}

/// <summary>
/// Unpacks zips into one folder. Files are numbered there, so no name in a zip ever becomes a path, and sizes are
/// counted as the bytes arrive, so no size in a zip is believed.
/// </summary>
internal sealed class ZipUnpacker(string folder, ZipLimits limits)
{
    private const int MostEntries = 50_000;
    private const int BufferBytes = 1 << 16;
    private const int WesternCodePage = 1252;
    private const int WesternConsoleCodePage = 850;

    private long _unpackedBytes;
    private int _zips;

    /// <summary>The files of a whole class's zip.</summary>
    public List<HandedInFile> UnpackClass(string path) => Unpack(path, label: path, prefix: "", limits.Total);

    /// <summary>The files of a zip that is among the submissions, named as if it were a folder.</summary>
    public List<HandedInFile> UnpackInner(HandedInFile zip) =>
        Unpack(zip.Location!, label: zip.Name, prefix: zip.Name + "/", limits.Each);

    private static ZipArchive Open(string path)
    {
        using (var probe = ZipFile.Open(path, ZipArchiveMode.Read, Encoding.Latin1))
        {
            var names = string.Join('\n', probe.Entries.Select(entry => entry.FullName));
            var encoding = TextEncodings.Detect(Encoding.Latin1.GetBytes(names));

            // Windows writes a name that is not marked as UTF-8 in the console's code page.
            if (encoding.CodePage == WesternCodePage)
            {
                encoding = Encoding.GetEncoding(WesternConsoleCodePage);
            }

            return ZipFile.Open(path, ZipArchiveMode.Read, encoding);
        }
    }

    private static string NameOf(ZipArchiveEntry entry, string label)
    {
        var name = entry.FullName.Replace('\\', '/');
        var parts = name.Split('/');
        if (name.StartsWith('/') || parts.Contains("..") || parts[0].EndsWith(':') || name.Contains('\0'))
        {
            throw new InputException($"{label} is refused: its entry '{entry.FullName}' points outside the zip.");
        }

        var plain = string.Join('/', parts.Where(part => part is not ("" or ".")));
        return name.EndsWith('/') && plain.Length > 0 ? plain + "/" : plain;
    }

    private List<HandedInFile> Unpack(string path, string label, string prefix, long limit)
    {
        _zips++;
        var target = Directory.CreateDirectory(Path.Combine(folder, $"{_zips}"));
        var bytesBefore = _unpackedBytes;
        try
        {
            using var archive = Open(path);
            return Extract(archive, target.FullName, label, prefix, limit);
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException or InputException)
        {
            target.Delete(recursive: true);
            _unpackedBytes = bytesBefore;
            var message = error is InputException ? error.Message : $"{label} is not a readable zip: {error.Message}";
            throw new InputException(message, error);
        }
    }

    private List<HandedInFile> Extract(ZipArchive archive, string target, string label, string prefix, long limit)
    {
        if (archive.Entries.Count > MostEntries)
        {
            throw new InputException($"{label} is refused: it holds more than {MostEntries} files.");
        }

        var bytesBefore = _unpackedBytes;
        var files = new List<HandedInFile>();
        foreach (var entry in archive.Entries)
        {
            var name = NameOf(entry, label);
            if (name.Length == 0 || name.Split('/').Any(HandedInFile.IsLitter))
            {
                continue;
            }

            string? location = null;
            if (!name.EndsWith('/'))
            {
                location = Path.Combine(target, $"{files.Count}");
                Copy(entry, location, label, limit, bytesBefore);
            }

            files.Add(new HandedInFile(prefix + name, location));
        }

        return files;
    }

    private void Copy(ZipArchiveEntry entry, string location, string label, long zipLimit, long bytesBeforeZip)
    {
        if (entry.IsEncrypted)
        {
            throw new InputException($"{label} cannot be unpacked: it needs a password.");
        }

        using var source = entry.Open();
        using var copy = File.Create(location);
        var buffer = new byte[BufferBytes];
        int length;
        while ((length = source.Read(buffer)) > 0)
        {
            _unpackedBytes += length;
            RequireWithin(_unpackedBytes - bytesBeforeZip, zipLimit, label, "it unpacks");
            RequireWithin(copy.Position + length, limits.Each, label, $"{entry.FullName} in it unpacks");
            RequireWithin(_unpackedBytes, limits.Total, label, "with it, the zips unpack");
            copy.Write(buffer, 0, length);
        }
    }

    private static void RequireWithin(long bytes, long limit, string label, string subject)
    {
        if (bytes > limit)
        {
            var megabytes = limit / ZipLimits.Megabyte;
            throw new InputException($"{label} is refused: {subject} to more than the limit of {megabytes} MB.");
        }
    }
}
