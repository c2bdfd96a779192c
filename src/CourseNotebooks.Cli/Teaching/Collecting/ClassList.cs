namespace CourseNotebooks.Cli.Teaching;

/// <summary>Gives each file to a student, and notes every doubt about whose it is.</summary>
internal sealed class ClassList
{
    private readonly Roster? _roster;
    private readonly List<Student> _students = [];
    private readonly Dictionary<string, Student> _studentsByOwner = [];

    private ClassList(Roster? roster)
    {
        _roster = roster;
        foreach (var entry in roster?.Entries ?? [])
        {
            _students.Add(new Student(entry.Name, entry.Identifiers.FirstOrDefault(""), entry));
        }
    }

    /// <summary>The roster's students in its order, and then anyone else in the order of their files.</summary>
    public static List<Student> Of(List<HandedInFile> files, Assignment[] assignments, Roster? roster)
    {
        var notebookFiles = files.Where(file => file.IsNotebook);
        var notebooks = notebookFiles.ToDictionary(file => file, file => Submission.Of(file, assignments));
        var list = new ClassList(roster);
        foreach (var bundle in new FolderLayout(notebooks, roster).Sort(files))
        {
            list.Add(bundle.Owner, bundle.Submissions(notebooks));
        }

        list.TellNamesakesApart();
        return list._students;
    }

    private static bool IsNamedForLesson(Owner owner, Submission submission) =>
        submission.Assignment is { } lesson && Names.Key(lesson.Name) == Names.Key(owner.Name);

    private static string Describe(RosterEntry entry) =>
        entry.Identifiers is [var id, ..] && id != entry.Name ? $"{entry.Name} ({id})" : entry.Name;

    private void Add(Owner owner, List<Submission> submissions)
    {
        var key = $"{owner.Name.Normalize()}/{owner.Id}";
        if (!_studentsByOwner.TryGetValue(key, out var student))
        {
            student = Identify(owner);
            _studentsByOwner[key] = student;
        }

        student.Submissions.AddRange(submissions);
        if (owner.IsLate)
        {
            student.Notes.Add("Canvas marks the work as late.");
        }

        if (submissions.Find(submission => IsNamedForLesson(owner, submission)) is { } nameless)
        {
            student.Notes.Add($"It is unclear whose {nameless.Name} is: it is named only for the lesson.");
        }
    }

    private Student Identify(Owner owner)
    {
        var match = _roster?.Find(owner);
        if (match?.Entries is [var entry])
        {
            return Enrolled(entry, owner, match.IsPartial);
        }

        var student = new Student(owner.Name.Length > 0 ? owner.Name.Normalize() : owner.Id, owner.Id, entry: null);
        _students.Add(student);
        if (match is null)
        {
            return student;
        }

        if (match.Entries.Count == 0)
        {
            student.Notes.Add("Not on the roster.");
            return student;
        }

        var candidates = string.Join(" and ", match.Entries.Select(Describe));
        student.Notes.Add($"It is unclear whose work this is: the name fits {candidates}.");
        foreach (var candidate in match.Entries)
        {
            StudentOf(candidate).Notes.Add($"The work handed in as '{owner.Name}' may be theirs.");
        }

        return student;
    }

    private Student Enrolled(RosterEntry entry, Owner owner, bool isPartial)
    {
        var student = StudentOf(entry);
        if (isPartial)
        {
            student.Notes.Add($"The work handed in as '{owner.Name}' is taken as theirs: it fits no one else.");
        }

        if (student.Submissions.Count > 0)
        {
            var name = $"{owner.Name} {owner.Id}".Trim();
            student.Notes.Add($"Has work under more than one name or number: check that '{name}' is the same person.");
        }

        var lacksId = student.Id.Length == 0 || student.Id == student.Name;
        if (lacksId && owner.Id.Length > 0)
        {
            student.Id = owner.Id;
        }

        return student;
    }

    private Student StudentOf(RosterEntry entry) => _students.First(student => ReferenceEquals(student.Entry, entry));

    private void TellNamesakesApart()
    {
        var namesakes = _students.GroupBy(student => student.Name).Where(group => group.Count() > 1).ToList();
        foreach (var group in namesakes)
        {
            foreach (var (index, student) in group.Index())
            {
                var hasOwnId = student.Id.Length > 0 && group.Count(other => other.Id == student.Id) == 1;
                student.Name += hasOwnId ? $" ({student.Id})" : $" ({index + 1})";
            }
        }
    }
}
