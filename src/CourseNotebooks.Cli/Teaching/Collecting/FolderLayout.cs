using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>
/// Sorts files by whose they are. A file or folder at the top is one student's, unless there is evidence that it is a
/// folder of several students, which is then sorted in the same way.
/// </summary>
internal sealed partial class FolderLayout(IReadOnlyDictionary<HandedInFile, Submission> notebooks, Roster? roster)
{
    // What students hand in by mistake. Any other loose file is taken for data.
    private static readonly string[] WorkExtensions = [".ipynb", ".zip", ".pdf", ".docx", ".dib", ".7z", ".rar"];

    public List<Bundle> Sort(IEnumerable<HandedInFile> files) => Sort(files, depth: 0);

    private static bool IsFolderAt(HandedInFile file, int depth) => file.Parts.Length > depth + 1;

    /// <summary>The name at a depth, without the extension of a file or a zip.</summary>
    private static string StemAt(HandedInFile file, int depth)
    {
        var name = file.Parts[depth];
        var hasExtension = !IsFolderAt(file, depth) || IsZipName(name);
        return hasExtension ? Path.GetFileNameWithoutExtension(name) : name;
    }

    private static bool IsZipName(string name) => name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>A zip is no folder to the student, who had its files where the zip is.</summary>
    private static OwnFile AsOwned(HandedInFile file, int depth, Owner owner)
    {
        var top = IsFolderAt(file, depth) || owner.Platform != Platform.None ? owner.OwnName : file.Parts[depth];
        string[] parts = [top, .. file.Parts[(depth + 1)..]];
        var folders = parts[..^1].Where(part => part.Length > 0 && !IsZipName(part));
        return new OwnFile(file, string.Join('/', folders.Append(parts[^1])), owner.Upload);
    }

    private static bool NamesDownloads(List<HandedInFile> files, int depth)
    {
        var below = files.SelectMany(file => file.Parts[(depth + 1)..]).Distinct();
        var owners = below.Select(Owner.OfDownload).OfType<Owner>().ToList();
        var canvasNames = owners.DistinctBy(owner => owner.Name).Count();
        return canvasNames > 1 || owners.Exists(owner => owner.Platform == Platform.Moodle);
    }

    private List<Bundle> Sort(IEnumerable<HandedInFile> files, int depth)
    {
        var bundles = new List<Bundle>();
        var shared = new List<OwnFile>();
        foreach (var entry in files.Where(file => file.Parts[depth].Length > 0).GroupBy(file => file.Parts[depth]))
        {
            var first = entry.First();
            var download = Owner.OfDownload(entry.Key);
            var owner = download ?? new Owner(StemAt(first, depth));
            var isFolder = IsFolderAt(first, depth);
            if (download is null && isFolder && HoldsSeveralStudents(owner.Name, [.. entry], depth))
            {
                var folder = string.Join('/', first.Parts[..(depth + 1)]);
                Console.Error.WriteLine($"note: {folder} is read as a folder of students, and not as one student's.");
                bundles.AddRange(Sort(entry, depth + 1));
            }
            else if (download is null && !isFolder && !IsWork(entry.Key))
            {
                shared.Add(new OwnFile(first, entry.Key));
            }
            else
            {
                var own = entry.Select(file => AsOwned(file, depth, owner));
                Add(new Bundle(owner, [.. own], isFolder ? [] : shared), bundles);
            }
        }

        return bundles;
    }

    private static bool IsWork(string name) =>
        WorkExtensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    /// <summary>Moodle and Canvas put a student's name on each of their files.</summary>
    private static void Add(Bundle bundle, List<Bundle> bundles)
    {
        var owner = bundle.Owner;
        var place = bundles.FindIndex(other => other.Owner.Name == owner.Name && other.Owner.Id == owner.Id);
        if (place < 0)
        {
            bundles.Add(bundle);
            return;
        }

        var earlier = bundles[place];
        earlier.Own.AddRange(bundle.Own);
        bundles[place] = earlier with { Owner = earlier.Owner with { IsLate = earlier.Owner.IsLate || owner.IsLate } };
    }

    private bool HoldsSeveralStudents(string folder, List<HandedInFile> files, int depth)
    {
        if (NamesDownloads(files, depth))
        {
            return true;
        }

        if (IsOnRoster(folder))
        {
            return false;
        }

        var submissions = files.Where(file => file.IsNotebook).Select(file => notebooks[file]).ToList();
        if (submissions.Exists(submission => IsOnRoster(StemAt(submission.File, depth + 1))))
        {
            return true;
        }

        var named = submissions.FindAll(submission => PersonIn(submission, folder, depth).Length > 0);
        if (ClassFolder().IsMatch(folder))
        {
            return named.Count > 0;
        }

        var copiesOfOneLesson = named.Where(copy => copy.Assignment is not null).GroupBy(copy => copy.Assignment);
        if (copiesOfOneLesson.Any(copies => copies.DistinctBy(copy => PersonIn(copy, folder, depth)).Count() > 1))
        {
            return true;
        }

        return WrapsFolderOfStudents(files, depth);
    }

    // Zipping a folder wraps it in another, such as autumn/week1/….
    private bool WrapsFolderOfStudents(List<HandedInFile> files, int depth)
    {
        var deeper = files.Where(file => file.IsNotebook && IsFolderAt(file, depth + 1));
        foreach (var inner in deeper.GroupBy(file => StemAt(file, depth + 1)))
        {
            var copies = inner.Select(file => notebooks[file]).GroupBy(copy => copy.Assignment);
            if (copies.Any(lesson => lesson.Count() > 1) && HoldsSeveralStudents(inner.Key, [.. inner], depth + 1))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsOnRoster(string name) => roster?.Find(new Owner(name)) is { IsPartial: false, Entries.Count: > 0 };

    /// <summary>The name below a folder, less the lesson, the folder and the marks of a version.</summary>
    private static string PersonIn(Submission submission, string folder, int depth)
    {
        var name = StemAt(submission.File, depth + 1);
        if (name.Contains(folder, StringComparison.OrdinalIgnoreCase) && !ClassFolder().IsMatch(folder))
        {
            return "";
        }

        var lessonWords = Names.Words(submission.Assignment?.Name ?? "");
        var words = Names.Words(CopyNumber().Replace(name, "")).Where(word => !VersionWord().IsMatch(word)).ToList();
        var isOnlyLesson = words.TrueForAll(lessonWords.Contains);
        var holdsLesson = lessonWords.Length > 0 && lessonWords.All(words.Contains);
        if (isOnlyLesson || ClassFolder().IsMatch(name))
        {
            return "";
        }

        return string.Concat(holdsLesson ? words.Except(lessonWords) : words);
    }

    [GeneratedRegex(
        @"^(?:week|wk|lab|hw|homework|assignment|submissions?|class|section|unit|lesson|tutorial)[\W_]*[0-9]*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ClassFolder();

    [GeneratedRegex(@"\([0-9]+\)|(?<!student)-[1-9]$", RegexOptions.IgnoreCase)]
    private static partial Regex CopyNumber();

    [GeneratedRegex(
        """
            ^(?: v | version | copy | of | draft | final | old | new | backup | fixed | revised | attempt | try
               | untitled | checkpoint | notebooks? | answers? | solutions? | work | my ) [0-9]*$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex VersionWord();
}
