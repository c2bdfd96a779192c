using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// Sets a course against its <c>full-course.txt</c>, the list of the pages that it has when nothing is taken out.
/// A course with no list is never full. Paths lead from the top of the notebooks.
/// </summary>
internal sealed partial class FullCourse
{
    public const string FileName = "full-course.txt";

    // What a working copy of release 1.0.0 has in place of a list.
    private static readonly string[] FirstStudies = ["columns", "airlift", "extraction", "filter", "lvalve"];
    private static readonly string[] FirstUnits =
    [
        "0-start",
        "1-columns",
        "2-airlift",
        "3-extraction",
        "4-filter",
        "5-fluidized-bed",
        "6-synthesis",
    ];

    private readonly Course _course;
    private readonly Outline _present;
    private readonly string[] _listed;

    public FullCourse(Course course, Outline present)
    {
        _course = course;
        _present = present;
        _listed = ReadList(Path.Combine(course.Notebooks, FileName));
        Listed = new Outline(_listed);
        IsCutDown = _listed.Length > 0 ? !_listed.All(IsPresent) : IsFirstReleaseCutDown();
    }

    /// <summary>The units and numbers that the course's text was written for.</summary>
    public Outline Listed { get; }

    /// <summary>Whether something has been taken out, so that printed values may go unchecked.</summary>
    public bool IsCutDown { get; }

    /// <summary>Whether there is a list and all of it is there, so that every link must lead somewhere.</summary>
    public bool IsWhole => _listed.Length > 0 && !IsCutDown;

    /// <summary>Whether a path leads to something that was taken out, and so is no slip of the pen.</summary>
    public bool HasLost(string path)
    {
        if (IsWhole || IsPresent(path))
        {
            return false;
        }

        var unit = UnitName.Of(path);
        var isInUnit = unit.Number.Length > 0 || Listed.Units.Contains(unit) || NotebookReader.IsNotebook(path);
        var unitIsGone = isInUnit && unit.Subject.Length > 0 && _present.Find(unit) is null;
        return unitIsGone || _listed.Contains(path) || Listed.Has(Listed.Follow(path));
    }

    /// <summary>The numbers by which a text names units.</summary>
    public static string[] UnitsNamedIn(string text) =>
        [.. UnitByNumber().Matches(text).Select(match => match.Groups["number"].Value).Distinct()];

    /// <summary>What has become of the units that a listed lesson names by number; null if nothing.</summary>
    public string? NoteOnUnits(string path, string[] numbers)
    {
        if (!Listed.Has(Listed.Follow(path)))
        {
            return null;
        }

        var changes = new List<string>();
        foreach (var unit in Listed.Units.Where(unit => numbers.Contains(unit.Number)))
        {
            var present = _present.Find(unit);
            if (present?.Number != unit.Number)
            {
                changes.Add($"Its unit {unit.Number} ({unit.Subject}) {FateOf(present)}.");
            }
        }

        if (changes.Count == 0)
        {
            return null;
        }

        return $"This lesson numbers the units as the original course does. {string.Join(' ', changes)}";
    }

    private static string FateOf(UnitName? present) =>
        present switch
        {
            null => "is left out here",
            { Number: "" } => "has no number here",
            _ => $"is unit {present.Number} here",
        };

    private static string[] ReadList(string file)
    {
        if (!File.Exists(file))
        {
            return [];
        }

        var lines = File.ReadLines(file).Select(line => line.Trim().Replace('\\', '/'));
        return [.. lines.Where(line => line.Length > 0 && !line.StartsWith('#'))];
    }

    private bool IsPresent(string path)
    {
        var followed = _present.Follow(path);
        return _present.Has(followed) || File.Exists(Path.Combine(_course.Notebooks, followed));
    }

    private bool IsFirstReleaseCutDown()
    {
        var hasStudy = FirstStudies.Any(study => Directory.Exists(Path.Combine(_course.Data, study)));
        var lacksUnit = FirstUnits.Any(folder => _present.Find(new UnitName(folder)) is null);
        return hasStudy && lacksUnit;
    }

    [GeneratedRegex(@"\b[Uu]nit\s(?<number>[0-9]+)\b")]
    private static partial Regex UnitByNumber();
}
