using System.CommandLine;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Commands;

internal static class NewCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder." };
        var edition = SharedOptions.Edition(Edition.Instructor);
        var command = new Command("new", "Write a working copy of the course.") { folder, edition };
        command.SetAction(parsed => Copy(Course.Nearest, parsed.GetRequiredValue(folder), parsed.GetValue(edition)));
        return command;
    }

    private static void Copy(Course source, string folder, Edition edition)
    {
        if (folder.Trim().Length == 0 || File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any(entry => !Path.GetFileName(entry).StartsWith('.'))))
        {
            throw new InputException($"'{folder}' is not a new or empty folder, and nothing is ever overwritten. Choose another.");
        }

        // Everything is read before anything is written, so a malformed notebook leaves no half copy.
        var files = Course.FilesUnder(source.Notebooks).Concat(Course.FilesUnder(source.Data)).ToDictionary(
            file => Path.Combine(folder, Course.Relative(source.Root, file)),
            file => edition == Edition.Student && file.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase)
                ? System.Text.Encoding.UTF8.GetBytes(NotebookWriter.ToJson(NotebookReader.Read(file).In(edition), executed: false))
                : File.ReadAllBytes(file));
        foreach (var (path, bytes) in files)
        {
            Files.Write(path, bytes);
        }

        LibraryCopy.Ensure(Course.Above(folder)!);
        Console.WriteLine($"Wrote the {edition.ToString().ToLowerInvariant()}'s edition to {folder}. In that folder, `course lab` opens it and `course build` publishes it.");
    }
}
