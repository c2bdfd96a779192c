using System.Text.Json;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The folder that <c>--out</c> names. A list of the files that builds put there is kept in it, and no other file is ever removed or replaced.</summary>
internal sealed class SiteFolder
{
    private const string ManifestName = ".course-site.json";

    private readonly string _folder;
    private readonly Manifest _last = new("", []);

    /// <summary>Refuses a folder that holds anything and was not made by a build.</summary>
    public SiteFolder(string folder, Course course)
    {
        _folder = Path.GetFullPath(folder.Trim().Length > 0 ? folder : throw new InputException("--out needs a folder's name."));
        if (new[] { course.Notebooks, course.Data }.Any(source => IsInside(source, _folder)))
        {
            throw new InputException($"--out {folder} lies among the course's own notebooks or data. Choose a folder outside them.");
        }

        if (File.Exists(PathOf(ManifestName)))
        {
            _last = JsonFile.Read<Manifest>(PathOf(ManifestName));
        }
        else if (File.Exists(_folder) || (Directory.Exists(_folder) && Directory.EnumerateFileSystemEntries(_folder).Any()))
        {
            throw new InputException($"--out {folder} already exists and was not made by a build, so it is left alone. Choose a new or empty folder.");
        }
    }

    /// <summary>Whether the site there was built from these inputs and is still whole.</summary>
    public bool Holds(string inputs) => _last.Inputs == inputs && _last.Files.All(file => Files.HashOf(PathOf(file.Key)) == file.Value);

    /// <summary>Moves a finished site in, and removes what the last one had and this one lacks.</summary>
    public void Replace(string finished, string inputs)
    {
        var files = new SortedDictionary<string, string>(
            Directory.EnumerateFiles(finished, "*", SearchOption.AllDirectories).ToDictionary(file => Course.Relative(finished, file), Files.HashOf), StringComparer.Ordinal);
        if (files.Keys.FirstOrDefault(name => !_last.Files.ContainsKey(name) && Path.Exists(PathOf(name)) && Files.HashOf(PathOf(name)) != files[name]) is { } foreign)
        {
            throw new InputException($"{PathOf(foreign)} was not made by a build and is in the way. Move it, and build again.");
        }

        var stale = _last.Files.Keys.Except(files.Keys).Where(name => IsInside(_folder, PathOf(name)) && File.Exists(PathOf(name))).ToArray();
        // Listed first, so that a build cut off part-way still owns every file it wrote.
        Save(new Manifest("", new(files.Keys.Concat(stale).ToDictionary(name => name, _ => ""))));
        foreach (var name in stale)
        {
            File.Delete(PathOf(name));
        }

        foreach (var name in files.Keys)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            File.Move(Path.Combine(finished, name), PathOf(name), overwrite: true);
        }

        Save(new Manifest(inputs, files));
    }

    private static bool IsInside(string folder, string path) => Course.Relative(folder, path) is var relative && relative.Split('/')[0] != ".." && !Path.IsPathRooted(relative);

    private string PathOf(string name) => Path.Combine(_folder, name);

    private void Save(Manifest manifest) => Files.Write(PathOf(ManifestName), JsonSerializer.Serialize(manifest, Notebooks.NotebookWriter.Readable));

    private sealed record Manifest(string Inputs, SortedDictionary<string, string> Files);
}
