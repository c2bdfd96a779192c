using System.CommandLine;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Commands;

internal static class GradeCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The submissions: STUDENT.ipynb, or a folder for each student." };
        var output = new Option<string>("--out") { Description = "The .csv file to write; by default, standard output.", HelpName = "FILE" };
        var (jobs, timeout) = (SharedOptions.Jobs(), SharedOptions.Timeout());
        var command = new Command("grade", "Mark students' notebooks. A notebook is code, and runs with your rights.") { folder, output, jobs, timeout };
        command.SetAction(async (parsed, cancellation) =>
        {
            var (top, file) = (parsed.GetRequiredValue(folder), parsed.GetValue(output));
            var submissions = Course.FilesUnder(top, ".ipynb");
            if (submissions.Length == 0)
            {
                throw new InputException($"{top} is not a folder with .ipynb files in it.");
            }

            if (file is not null && (!file.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(file)))))
            {
                throw new InputException($"--out {file} must be a .csv file in a folder that exists.");
            }

            var grader = new Grader(Course.Nearest, parsed.GetValue(timeout));
            await KernelInstall.Ensure(cancellation);
            var (marks, done) = (new Mark[submissions.Length][], 0);
            await Parallel.ForAsync(0, submissions.Length, new ParallelOptions { MaxDegreeOfParallelism = parsed.GetValue(jobs), CancellationToken = cancellation }, async (index, token) =>
            {
                marks[index] = await grader.Grade(submissions[index], token);
                Console.Error.WriteLine($"[{Interlocked.Increment(ref done)}/{submissions.Length}] {submissions[index]}");
            });

            string[] headers = ["student", "exercise", "result", "file", "detail"];
            var rows = submissions.Select(path => Course.Relative(top, path))
                .SelectMany((name, index) => marks[index].Select(mark => new object[] { Path.ChangeExtension(name, null).Split('/')[0], mark.Exercise, mark.Result, name, mark.Detail }));
            if (file is null)
            {
                CsvExport.Write(Console.Out, headers, rows);
            }
            else
            {
                CsvExport.Write(file, headers, rows);
            }
        });
        return command;
    }
}
