using System.Text.Json;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// The folder that <c>--out</c> names. A list of the files that builds put there is kept in it, and no other file is
/// ever removed or replaced.
/// </summary>
internal sealed class SiteFolder
{
    private const string ManifestName = ".course-site.json";

    private readonly string _folder;
    private readonly Manifest _last = new("", []);

    /// <summary>Refuses a folder that holds anything and was not made by a build.</summary>
    public SiteFolder(string folder, Course course)
    {
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new InputException("--out needs a folder's name.");
        }

        _folder = Path.GetFullPath(folder);
        if (course.Holds(_folder))
        {
            throw new InputException(
                $"--out {folder} lies among the course's own notebooks or data. Choose a folder outside them."
            );
        }

        if (File.Exists(PathOf(ManifestName)))
        {
            _last = JsonFile.Read<Manifest>(PathOf(ManifestName));
        }
        else if (IsOccupied(_folder))
        {
            throw new InputException(
                $"--out {folder} already exists and was not made by a build, so it is left alone. "
                    + "Choose a new or empty folder."
            );
        }
    }

    /// <summary>The files that the last build put there.</summary>
    public IEnumerable<string> Contents => _last.Files.Keys;

    /// <summary>Whether the site there was built from these inputs and is still whole.</summary>
    public bool Holds(string inputs) =>
        _last.Inputs == inputs && _last.Files.All(file => Files.HashOf(PathOf(file.Key)) == file.Value);

    /// <summary>Moves a finished site in, and removes what the last one had and this one lacks.</summary>
    public void Replace(string finished, string inputs)
    {
        var hashes = HashFilesIn(finished);
        RefuseToOverwriteForeignFiles(hashes);
        var stale = _last.Files.Keys.Except(hashes.Keys).Where(IsFileOfThisFolder).ToList();

        // Listed first, so that a build cut off part-way still owns every file it wrote.
        Save(Manifest.Unfinished(hashes.Keys.Concat(stale)));
        foreach (var name in stale)
        {
            File.Delete(PathOf(name));
        }

        foreach (var name in hashes.Keys)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            File.Move(Path.Combine(finished, name), PathOf(name), overwrite: true);
        }

        Save(new Manifest(inputs, hashes));
    }

    private static SortedDictionary<string, string> HashFilesIn(string folder)
    {
        var hashes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            hashes.Add(Course.Relative(folder, file), Files.HashOf(file));
        }

        return hashes;
    }

    private static bool IsOccupied(string path) =>
        File.Exists(path) || (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any());

    private void RefuseToOverwriteForeignFiles(SortedDictionary<string, string> hashes)
    {
        foreach (var (name, hash) in hashes)
        {
            var path = PathOf(name);
            var isForeign = !_last.Files.ContainsKey(name) && Path.Exists(path);
            if (isForeign && Files.HashOf(path) != hash)
            {
                throw new InputException(
                    $"{path} was not made by a build and is in the way. Move it, and build again."
                );
            }
        }
    }

    private bool IsFileOfThisFolder(string name) => Files.IsInside(_folder, PathOf(name)) && File.Exists(PathOf(name));

    private string PathOf(string name) => Path.Combine(_folder, name);

    private void Save(Manifest manifest) =>
        Files.Write(PathOf(ManifestName), JsonSerializer.Serialize(manifest, NotebookWriter.Readable));

    /// <summary>The hash of what a site was built from, and the hash of each of its files.</summary>
    private sealed record Manifest(string Inputs, SortedDictionary<string, string> Files)
    {
        /// <summary>Claims the files, with hashes that match nothing.</summary>
        public static Manifest Unfinished(IEnumerable<string> files) =>
            new("", new SortedDictionary<string, string>(files.ToDictionary(name => name, _ => "")));
    }
}
