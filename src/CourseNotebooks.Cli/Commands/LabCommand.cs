using System.CommandLine;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Commands;

internal static class LabCommand
{
    public static Command Create()
    {
        var port = new Option<ushort?>("--port") { Description = "The port for Jupyter; by default, the first free one from 8888.", HelpName = "N" };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Print the address instead of opening it." };
        var setupOnly = new Option<bool>("--setup-only") { Description = "Register the kernel, but do not start Jupyter." };
        var command = new Command("lab", "Set up the kernel and open Jupyter on the notebooks.") { port, noBrowser, setupOnly };
        command.SetAction(async (parsed, cancellation) =>
        {
            var course = Course.Current;
            if (!parsed.GetValue(setupOnly) && Jupyter.Find() is null)
            {
                throw new FailureException(Jupyter.HowToGet);
            }

            await KernelInstall.Ensure(cancellation);
            LibraryCopy.Ensure(course);
            Files.Write(Jupyter.SpecPath, Jupyter.Spec);
            Console.Error.WriteLine($"The kernel '{Jupyter.KernelName}' is registered in {Jupyter.SpecPath}.");
            if (!parsed.GetValue(setupOnly) && await Jupyter.Serve(course, parsed.GetValue(port), !parsed.GetValue(noBrowser), cancellation) is not 0 and var exitCode)
            {
                throw new FailureException($"Jupyter stopped with exit code {exitCode}.");
            }
        });
        return command;
    }

    /// <summary>Run by the project's own build, so that a restarted kernel gets the library just built.</summary>
    public static Command CreateCopyLibrary()
    {
        var command = new Command("copy-library") { Hidden = true };
        command.SetAction(_ => { LibraryCopy.Ensure(Course.Current); });
        return command;
    }
}
