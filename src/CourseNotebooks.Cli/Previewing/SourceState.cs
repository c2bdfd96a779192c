using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>The hash of each of a course's files at one moment.</summary>
internal sealed class SourceState
{
    private readonly Dictionary<string, string> _hashes = [];

    /// <summary>Hidden files, such as Jupyter's checkpoints and editors' swap files, are no part of it.</summary>
    public SourceState(Course course)
    {
        var licences = Licences.Names.Select(name => Path.Combine(course.Root, name));
        foreach (var file in SourceFilesOf(course).Concat(licences))
        {
            _hashes[file] = HashOf(file);
        }
    }

    /// <summary>The files that have been added, edited or deleted.</summary>
    public IEnumerable<string> ChangesSince(SourceState earlier)
    {
        var files = _hashes.Keys.Union(earlier._hashes.Keys);
        return files.Where(file => _hashes.GetValueOrDefault(file) != earlier._hashes.GetValueOrDefault(file));
    }

    public bool DiffersFrom(SourceState earlier) => ChangesSince(earlier).Any();

    /// <summary>Whether a notebook or a script has changed. Any other file may be one that a cell writes.</summary>
    public bool CodeDiffersFrom(SourceState earlier) => ChangesSince(earlier).Any(IsCode);

    private static bool IsCode(string file) =>
        NotebookReader.IsNotebook(file) || Path.GetExtension(file) is ".csx" or ".cs" or ".fsx" or ".fs";

    // What cannot be read here cannot be read by a build either, which says why.
    private static string[] SourceFilesOf(Course course)
    {
        try
        {
            return course.SourceFiles();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static string HashOf(string file)
    {
        try
        {
            return Files.HashOf(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "unreadable";
        }
    }
}
