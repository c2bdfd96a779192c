using System.CommandLine;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Commands;

/// <summary>Reports on everything that the other commands need. Exit code 1 if anything is missing.</summary>
internal static class DoctorCommand
{
    public static Command Create()
    {
        var command = new Command("doctor", "Say what is missing and how to get it.");
        command.SetAction(async (_, cancellation) =>
        {
            var course = Course.Above(Environment.CurrentDirectory);
            var library = course is null ? null : LibraryCopy.FolderIn(course);
            var copied = Directory.Exists(library);
            var trial = !KernelInstall.IsInstalled || course is null ? "it needs the course and the kernel." : await TrialFault(course, cancellation);
            (string Part, string? Found, string Remedy)[] parts =
            [
                ("Course", course?.Root, "this folder is not inside one; `course new DIR` makes one."),
                ("Library for notebooks", copied ? library : null, "run `course lab` or `course build` in the course."),
                ($"Kernel {KernelInstall.Version}", KernelInstall.IsInstalled ? KernelInstall.Folder : null, "`course lab` or `course build` installs it."),
                ("Trial notebook", trial is null ? "setup.csx loads and a figure is made" : null, trial ?? ""),
                ("Jupyter", Jupyter.Find(), Jupyter.HowToGet),
                ("Jupyter kernel entry", Jupyter.IsRegistered ? $"{Jupyter.SpecPath} (HTTP API local only, telemetry off)" : null, "it is absent or out of date; `course lab` writes it."),
                ("Chromium", Chromium.Find(), Chromium.HowToGet),
                ("KaTeX", PageAssets.HasKatex ? "embedded, so equations show offline" : null, "install Node.js with npm, and build the tool again."),
            ];
            foreach (var (part, found, remedy) in parts)
            {
                Console.WriteLine($"{(found is null ? "missing" : "ok"),-8} {part}: {found ?? remedy}");
            }

            return parts.All(part => part.Found is not null) ? 0 : 1;
        });
        return command;
    }

    private static async Task<string?> TrialFault(Course course, CancellationToken cancellation)
    {
        string[] code = ["#!import setup.csx", "Plot.Axes(\"x\", \"y\").Line(\"\", [0, 1], [0, 1])"];
        var notebook = new Notebook(Path.Combine(course.Notebooks, "trial"), [], [.. code.Select((source, index) => new Cell(index + 1, $"trial-{index}", "code", source, [], []))]);
        try
        {
            var executed = await new NotebookRunner(course, NotebookRunner.DefaultCellLimit).Run(notebook, live: false, cancellation);
            return executed.Cells[1].Outputs.Any(output => PageAssets.HasPlots(output.Text)) ? null : "the figure did not appear; restore notebooks/setup.csx.";
        }
        catch (FailureException failure)
        {
            return failure.Message;
        }
    }
}
