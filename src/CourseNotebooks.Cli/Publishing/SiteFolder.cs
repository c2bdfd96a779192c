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
    private readonly Manifest _last = new([]);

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

    public string Location => _folder;

    /// <summary>Whether a file there was made from this recipe, and has not been changed since.</summary>
    public bool Holds(string name, string recipe) =>
        _last.Recipes.GetValueOrDefault(name) == recipe
        && _last.Files.GetValueOrDefault(name) == Files.HashOf(PathOf(name));

    /// <summary>
    /// Moves a finished site's new files in, and removes what the last one had and this one lacks. Returns whether
    /// there was anything to do.
    /// </summary>
    public bool Replace(SiteFiles finished)
    {
        var written = HashFilesIn(finished.Folder);
        RefuseToOverwriteForeignFiles(written);
        var next = new Manifest([]);
        foreach (var (name, recipe) in finished.Recipes.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            next.Recipes[name] = recipe;
            next.Files[name] = written.GetValueOrDefault(name) ?? _last.Files[name];
        }

        var stale = _last.Files.Keys.Except(next.Files.Keys).ToList();
        if (written.Count == 0 && stale.Count == 0)
        {
            return false;
        }

        // Listed first, so that a build cut off part-way still owns every file it wrote.
        Save(Manifest.Unfinished(next.Files.Keys.Concat(stale)));
        foreach (var name in stale.Where(IsFileOfThisFolder))
        {
            Remove(PathOf(name));
        }

        foreach (var name in written.Keys)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            File.Move(finished.PathOf(name), PathOf(name), overwrite: true);
        }

        Save(next);
        return true;
    }

    private static Dictionary<string, string> HashFilesIn(string folder)
    {
        var hashes = new Dictionary<string, string>();
        foreach (var file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories))
        {
            hashes.Add(Course.Relative(folder, file), Files.HashOf(file));
        }

        return hashes;
    }

    /// <summary>Deletes a file, and the folders that it leaves empty. The manifest keeps the top one.</summary>
    private static void Remove(string file)
    {
        File.Delete(file);
        var folder = new FileInfo(file).Directory!;
        while (folder.LinkTarget is null && !IsOccupied(folder.FullName))
        {
            folder.Delete();
            folder = folder.Parent!;
        }
    }

    private static bool IsOccupied(string path) =>
        File.Exists(path) || (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any());

    private void RefuseToOverwriteForeignFiles(Dictionary<string, string> hashes)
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

    /// <summary>The hash of each of a site's files, and of what each was made from.</summary>
    private sealed record Manifest(Dictionary<string, string> Files)
    {
        /// <summary>Release 1.0.0 kept none.</summary>
        public Dictionary<string, string> Recipes { get; init; } = [];

        /// <summary>Claims the files, with hashes that match nothing.</summary>
        public static Manifest Unfinished(IEnumerable<string> files) => new(files.ToDictionary(name => name, _ => ""));
    }
}
