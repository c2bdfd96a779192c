using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// A course's units and notebooks, whether or not a build publishes them. Paths lead from the top of the notebooks.
/// </summary>
internal sealed class Outline
{
    private readonly Dictionary<string, string> _numbers = [];
    private readonly List<UnitName> _units = [];

    public Outline(Course course)
        : this(course.NotebookFiles().Select(file => Course.Relative(course.Notebooks, file))) { }

    /// <summary>The outline of the notebooks among some paths, which are in reading order.</summary>
    public Outline(IEnumerable<string> paths)
    {
        foreach (var lessons in paths.Where(NotebookReader.IsNotebook).GroupBy(UnitName.Of))
        {
            var unit = lessons.Key;
            if (unit.Folder.Length > 0)
            {
                _units.Add(unit);
            }

            foreach (var (index, path) in lessons.Index())
            {
                _numbers[KeyOf(path)] = unit.Number.Length > 0 ? $"{unit.Number}.{index + 1}" : "";
            }
        }
    }

    public IReadOnlyList<UnitName> Units => _units;

    public int NotebookCount => _numbers.Count;

    public bool Has(string path) => NotebookReader.IsNotebook(path) && _numbers.ContainsKey(KeyOf(path));

    /// <summary>"5.3" for a notebook in a numbered unit; empty for any other, and for one that is not there.</summary>
    public string NumberOf(string path) => _numbers.GetValueOrDefault(KeyOf(path), "");

    /// <summary>The unit itself, or the only one with its subject under another number; otherwise null.</summary>
    public UnitName? Find(UnitName unit)
    {
        if (_units.Contains(unit))
        {
            return unit;
        }

        var namesakes = _units.FindAll(other => other.Subject == unit.Subject);
        return unit.Subject.Length > 0 && namesakes.Count == 1 ? namesakes[0] : null;
    }

    /// <summary>A path as it is since its unit was renumbered.</summary>
    public string Follow(string path)
    {
        var written = UnitName.Of(path);
        return Find(written) is { } present ? present.Folder + path[written.Folder.Length..] : path;
    }

    private static string KeyOf(string path) => Path.ChangeExtension(path, null);
}
