namespace CourseNotebooks.Cli.Teaching;

/// <summary>Every student's marks.</summary>
internal sealed class ClassResult
{
    public ClassResult(StudentResult[] students, Roster? roster)
    {
        Students = students;
        Roster = roster;

        var works = students.SelectMany(student => student.Works);
        var handedIn = works.Select(work => work.Submission.Assignment).OfType<Assignment>().Distinct();
        Lessons = [.. handedIn.OrderBy(lesson => lesson.Location, StringComparer.Ordinal)];
    }

    public StudentResult[] Students { get; }

    public Roster? Roster { get; }

    /// <summary>Those that anyone handed in, which everyone is taken to owe.</summary>
    public Assignment[] Lessons { get; }

    public double MaxPoints => Lessons.SelectMany(lesson => lesson.Questions).Sum(question => question.Key.Points);
}
