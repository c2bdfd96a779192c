using System.CommandLine;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Commands;

internal static class GradeCommand
{
    public static Command Create()
    {
        var submissions = new Argument<string>("DIR_OR_ZIP")
        {
            Description =
                "The submissions: STUDENT.ipynb, a folder for each student, or Moodle's or Canvas's download.",
        };
        var course = PathOption("--course", "DIR", "The course whose key is used; by default, the one you are in.");
        var roster = PathOption("--roster", "FILE", "The class: a gradebook's CSV export, or a name on each line.");
        var output = PathOption("--out", "FILE", "The .csv file to write; by default, standard output.");
        var summary = PathOption("--summary", "FILE", "A .csv file to write, with each student's points and total.");
        var feedback = PathOption("--feedback", "DIR", "A folder to write a page for each student in.");
        var jobs = SharedOptions.Jobs();
        var timeout = SharedOptions.Timeout();

        var command = new Command("grade", "Mark students' notebooks. A notebook is code, and runs with your rights.")
        {
            submissions,
            course,
            roster,
            output,
            summary,
            feedback,
            jobs,
            timeout,
        };
        command.SetAction(Grade);
        return command;

        Task Grade(ParseResult parsed, CancellationToken cancellation)
        {
            var outputs = new GradeOutputs(
                parsed.GetValue(output),
                parsed.GetValue(summary),
                parsed.GetValue(feedback)
            );
            var settings = new RunSettings { CellLimit = parsed.GetValue(timeout) };
            var grading = new ClassGrading(CourseAt(parsed.GetValue(course)), settings, parsed.GetValue(jobs), outputs);
            return grading.Run(parsed.GetRequiredValue(submissions), parsed.GetValue(roster), cancellation);
        }
    }

    private static Option<string> PathOption(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    private static Course CourseAt(string? folder)
    {
        if (folder is not null)
        {
            return Course.Chosen(folder);
        }

        if (Course.Above(Environment.CurrentDirectory) is { } current)
        {
            return current;
        }

        Console.Error.WriteLine(
            "warning: this folder is in no course, so the bundled one is used. --course names yours."
        );
        return Course.Bundled;
    }
}
