using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Makes a course ready for work in Jupyter.</summary>
internal static class Lab
{
    /// <summary>Installs the kernel, copies the library for it, and registers it with Jupyter.</summary>
    public static async Task SetUp(Course course, CancellationToken cancellation)
    {
        await KernelInstall.Ensure(cancellation);
        LibraryCopy.Ensure(course);
        Jupyter.Register();
        Console.Error.WriteLine($"The kernel '{Jupyter.KernelName}' is registered in {Jupyter.SpecPath}.");
    }

    /// <summary>Sets up, and then serves the notebooks until Jupyter is stopped.</summary>
    public static async Task Open(Course course, int? port, bool openBrowser, CancellationToken cancellation)
    {
        // Installing the kernel takes minutes, so a missing Jupyter is reported first.
        Jupyter.Require();
        await SetUp(course, cancellation);
        var exitCode = await Jupyter.Serve(course, port, openBrowser, cancellation);
        if (exitCode != 0)
        {
            throw new FailureException($"Jupyter stopped with exit code {exitCode}.");
        }
    }
}
