using System.CommandLine;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Commands;

internal static class NewCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder." };
        var edition = SharedOptions.Edition(Edition.Instructor);
        var course = new Option<string>("--course")
        {
            Description = "The course to copy; by default, the one you are in, or else the tool's own.",
            HelpName = "DIR",
        };

        var command = new Command("new", "Write a working copy of the course.") { folder, edition, course };
        command.SetAction(parsed =>
            Write(Course.Chosen(parsed.GetValue(course)), parsed.GetRequiredValue(folder), parsed.GetValue(edition))
        );
        return command;
    }

    private static void Write(Course source, string folder, Edition edition)
    {
        WorkingCopy.Write(source, folder, edition);
        var reader = edition.ToString().ToLowerInvariant();
        Console.WriteLine($"Wrote the {reader}'s edition to {folder}, from {source.Description}.");
        Console.WriteLine("In that folder, `course lab` opens it and `course build` publishes it.");
    }
}
