using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Progress;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Collects a class's submissions, marks them side by side, and writes the results.</summary>
internal sealed class ClassGrading(Course course, RunSettings settings, int jobs, GradeOutputs outputs)
{
    public async Task Run(string folderOrZip, string? rosterFile, CancellationToken cancellation)
    {
        Console.Error.WriteLine($"Marking with the key of the course in {course.Root}");
        var roster = rosterFile is null ? null : RosterFile.Read(rosterFile);
        using var unpacked = new TemporaryFolder();
        var files = new Inbox(new ZipUnpacker(unpacked.Location, ZipLimits.Default)).List(folderOrZip);
        var students = ClassList.Of(files, Assignment.AllIn(course), roster);
        var submissions = students.SelectMany(student => student.Submissions).ToList();
        if (submissions.Count == 0)
        {
            throw new InputException($"{folderOrZip} is not a folder with .ipynb files in it, nor a zip of one.");
        }

        outputs.Check(folderOrZip, rosterFile, course);
        var works = new Queue<MarkedWork>(await GradeAll(submissions, cancellation));
        var results = new List<StudentResult>();
        foreach (var student in students)
        {
            results.Add(new StudentResult(student, [.. student.Submissions.Select(_ => works.Dequeue())]));
        }

        var result = new ClassResult([.. results], roster);
        Report(result);
        outputs.Write(result);
    }

    private static void Report(ClassResult result)
    {
        foreach (var student in result.Students)
        {
            foreach (var note in student.Student.Notes.Concat(student.Remarks(lessons: [])))
            {
                // A student's text must not steer the terminal.
                var line = $"{student.Student.Name}: {note}".Select(letter => char.IsControl(letter) ? ' ' : letter);
                Console.Error.WriteLine($"warning: {string.Concat(line)}");
            }
        }

        foreach (var lesson in result.Lessons)
        {
            var count = result.Students.Count(student => student.WorkFor(lesson) is not null);
            Console.Error.WriteLine($"{lesson.Name}: handed in by {count} of {result.Students.Length}.");
        }
    }

    /// <summary>Returns the marks in the order of the submissions, whichever finished first.</summary>
    private async Task<MarkedWork[]> GradeAll(List<Submission> submissions, CancellationToken cancellation)
    {
        var grader = new Grader(course, settings);
        var works = new MarkedWork[submissions.Count];
        await ProgressDisplay.Show("Submissions", submissions.Count, GradeSideBySide);
        return works;

        Task GradeSideBySide(IStepCounter counter)
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation };
            return Parallel.ForAsync(0, submissions.Count, options, (index, token) => Grade(index, counter, token));
        }

        async ValueTask Grade(int index, IStepCounter counter, CancellationToken token)
        {
            var work = await grader.Grade(submissions[index], token);
            works[index] = outputs.Feedback is null ? work with { Executed = null } : work;
            counter.Advance(submissions[index].Name);
        }
    }
}
