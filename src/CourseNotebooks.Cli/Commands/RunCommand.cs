using System.CommandLine;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var notebook = new Argument<string>("NOTEBOOK") { Description = "The .ipynb file to run." };
        var settings = new Option<string[]>("--set") { Description = "A value for the cell tagged 'parameters'. May be repeated.", HelpName = "name=value" };
        var output = new Option<string>("--out") { Description = "The .ipynb, self-contained .html or .pdf file to write.", HelpName = "FILE", Required = true };
        var timeout = SharedOptions.Timeout();
        var command = new Command("run", "Run one notebook.") { notebook, settings, timeout, output };
        command.SetAction(async (parsed, cancellation) =>
        {
            var source = Parameters.Fill(NotebookReader.Read(parsed.GetRequiredValue(notebook)), (parsed.GetValue(settings) ?? []).Select(Setting));
            await Report.Write(Course.Above(source.Folder) ?? Course.Nearest, source, parsed.GetRequiredValue(output), parsed.GetValue(timeout), cancellation);
            Console.WriteLine(parsed.GetValue(output));
        });
        return command;
    }

    private static KeyValuePair<string, string> Setting(string text) =>
        text.Split('=', 2) is [var name, var value] ? new(name.Trim(), value) : throw new InputException($"--set takes name=value, not '{text}'.");
}
