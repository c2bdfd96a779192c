using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>A student's marks. Of several files for one lesson, one counts.</summary>
internal sealed record StudentResult(Student Student, MarkedWork[] Works)
{
    public const string NothingHandedIn = "Nothing was handed in.";

    public double Total => Works.Where(Counts).SelectMany(work => work.Marks).Sum(mark => mark.Points);

    public bool Counts(MarkedWork work) => work.Submission.Assignment is not { } lesson || WorkFor(lesson) == work;

    /// <summary>The latest upload, or else the fullest. Taking the best would reward guesses.</summary>
    public MarkedWork? WorkFor(Assignment lesson) =>
        CopiesOf(lesson).OrderBy(work => work.Submission.Upload).ThenBy(AnswersIn).LastOrDefault();

    /// <summary>What the student should know about their files.</summary>
    /// <param name="lessons">Those that anyone in the class handed in.</param>
    public List<string> Remarks(IEnumerable<Assignment> lessons)
    {
        if (Works.Length == 0)
        {
            return [NothingHandedIn];
        }

        List<string> remarks = [.. Works.Select(work => work.Submission.Fault).OfType<string>()];
        foreach (var lesson in lessons.Where(lesson => WorkFor(lesson) is null))
        {
            remarks.Add($"No copy of {lesson.Name} was marked.");
        }

        foreach (var work in Works)
        {
            remarks.AddRange(RemarksOn(work).Select(remark => $"{work.Submission.Name}: {remark}"));
        }

        return remarks;
    }

    public IEnumerable<string> RemarksOn(MarkedWork work)
    {
        if (Counts(work))
        {
            return work.Skipped;
        }

        var counted = WorkFor(work.Submission.Assignment!)!;
        var choice = $"Not counted: {counted.Submission.Name} is for the same lesson, and {Advantage(counted, work)}.";
        return [choice, .. work.Skipped];
    }

    private static int AnswersIn(MarkedWork work) =>
        work.Marks.Count(mark => mark.Result is Verdict.Correct or Verdict.Incorrect);

    private static string Advantage(MarkedWork counted, MarkedWork other)
    {
        if (counted.Submission.Upload > other.Submission.Upload)
        {
            return "was uploaded later";
        }

        return AnswersIn(counted) > AnswersIn(other) ? "has more answers" : "comes later by name";
    }

    private IEnumerable<MarkedWork> CopiesOf(Assignment lesson) =>
        Works.Where(work => work.Submission.Assignment == lesson);
}
