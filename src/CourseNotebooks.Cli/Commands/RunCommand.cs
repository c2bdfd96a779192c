using System.CommandLine;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var notebook = new Argument<string>("NOTEBOOK") { Description = "The .ipynb or .dib file to run." };
        var settings = new Option<string[]>("--set")
        {
            Description = "A value for the cell tagged 'parameters'. May be repeated.",
            HelpName = "name=value",
        };
        var edition = SharedOptions.Edition(Edition.Instructor);
        var running = new RunOptions();
        var output = new Option<string>("--out")
        {
            Description = "The .ipynb, self-contained .html or .pdf file to write.",
            HelpName = "FILE",
            Required = true,
        };

        var command = new Command("run", "Run one notebook.") { notebook, settings, edition, output };
        running.AddTo(command);
        command.SetAction(Run);
        return command;

        async Task Run(ParseResult parsed, CancellationToken cancellation)
        {
            var source = NotebookReader.Read(parsed.GetRequiredValue(notebook)).In(parsed.GetValue(edition));
            var assignments = parsed.GetValue(settings) ?? [];
            var filled = Parameters.Fill(source, assignments.Select(ParseSetting));
            var course = Course.Above(source.Folder) ?? Course.Nearest;
            var file = parsed.GetRequiredValue(output);
            await Report.Write(course, filled, file, running.From(parsed), cancellation);
            Console.WriteLine(file);
        }
    }

    private static KeyValuePair<string, string> ParseSetting(string text)
    {
        var parts = text.Split('=', 2);
        if (parts.Length != 2)
        {
            throw new InputException($"--set takes name=value, not '{text}'.");
        }

        return KeyValuePair.Create(parts[0].Trim(), parts[1]);
    }
}
