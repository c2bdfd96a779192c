using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Examines everything that the other commands need.</summary>
internal static class Doctor
{
    public static async Task<Diagnosis[]> Examine(Course? course, CancellationToken cancellation) =>
        [
            new Diagnosis("Course", course?.Root, "this folder is not inside one; `course new DIR` makes one."),
            ExamineLibrary(course),
            ExamineKernel(),
            await RunTrial(course, cancellation),
            new Diagnosis("Jupyter", Jupyter.Find(), Jupyter.HowToGet),
            ExamineKernelEntry(),
            new Diagnosis("Chromium", Chromium.Find(), Chromium.HowToGet),
            ExamineKatex(),
        ];

    private static Diagnosis ExamineLibrary(Course? course)
    {
        var folder = course is null ? null : LibraryCopy.FolderIn(course);
        var found = Directory.Exists(folder) ? folder : null;
        return new Diagnosis("Library for notebooks", found, "run `course lab` or `course build` in the course.");
    }

    private static Diagnosis ExamineKernel()
    {
        var found = KernelInstall.IsInstalled ? KernelInstall.Folder : null;
        return new Diagnosis($"Kernel {KernelInstall.Version}", found, "`course lab` or `course build` installs it.");
    }

    private static Diagnosis ExamineKernelEntry()
    {
        var found = Jupyter.IsRegistered ? $"{Jupyter.SpecPath} (HTTP API local only, telemetry off)" : null;
        return new Diagnosis("Jupyter kernel entry", found, "it is absent or out of date; `course lab` writes it.");
    }

    private static Diagnosis ExamineKatex()
    {
        var found = PageAssets.HasKatex ? "embedded, so equations show offline" : null;
        return new Diagnosis("KaTeX", found, "install Node.js with npm, and build the tool again.");
    }

    private static async Task<Diagnosis> RunTrial(Course? course, CancellationToken cancellation)
    {
        const string Part = "Trial notebook";
        if (course is null || !KernelInstall.IsInstalled)
        {
            return new Diagnosis(Part, Found: null, "it needs the course and the kernel.");
        }

        try
        {
            var runner = new NotebookRunner(course, new RunSettings { Engine = Engine.Kernel });
            var executed = await runner.Run(TrialNotebook(course), live: false, cancellation);
            var hasFigure = executed.Cells[^1].Outputs.Any(output => PageAssets.HasPlots(output.Text));
            var found = hasFigure ? "setup.csx loads and a figure is made" : null;
            return new Diagnosis(Part, found, "the figure did not appear; restore notebooks/setup.csx.");
        }
        catch (FailureException failure)
        {
            return new Diagnosis(Part, Found: null, failure.Message);
        }
    }

    private static Notebook TrialNotebook(Course course)
    {
        const string Figure = """Plot.Axes("x", "y").Line("", [0, 1], [0, 1])""";
        var setup = new Cell(1, "trial-0", "code", "#!import setup.csx", Tags: [], Metadata: []);
        var figure = new Cell(2, "trial-1", "code", Figure, Tags: [], Metadata: []);
        return new Notebook(Path.Combine(course.Notebooks, "trial"), Metadata: [], [setup, figure]);
    }
}
