using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

/// <summary>What the built site shows, from warm workers, is what a student gets from the kernel.</summary>
public class BothEnginesTests
{
    private static readonly Course Real = Course.Above(Checkout.Root)!;

    public static TheoryData<string> NotebooksInWorkers =>
        [.. Real.NotebookFiles().Where(path => !NeedsKernel(path)).Select(NameOf)];

    [Fact]
    public void Only_the_lessons_with_FSharp_need_the_kernel()
    {
        var withFSharp = Real.NotebookFiles().Where(path => NotebookReader.Read(path).AllCode.Contains("#!fsharp"));

        Assert.Equal(withFSharp, Real.NotebookFiles().Where(NeedsKernel));
    }

    [Theory]
    [MemberData(nameof(NotebooksInWorkers))]
    public async Task A_notebook_shows_the_same_in_both_engines(string name)
    {
        var notebook = NotebookReader.Read(Path.Combine(Real.Notebooks, name));
        var kernel = new NotebookRunner(Real, new RunSettings { Engine = Engine.Kernel });
        var inKernel = await kernel.RunBothEditions(notebook, TestCourse.Cancellation);

        await BuiltSite.Folder;
        var inWorker = new RunCache(Real, new RunSettings()).Load(notebook);

        Assert.Equal(inKernel.Student, inWorker.Student);
        Assert.Equal(inKernel.Instructor, inWorker.Instructor);
        Assert.Equal(inKernel.FilesRead, inWorker.FilesRead);
    }

    private static string NameOf(string path) => Course.Relative(Real.Notebooks, path);

    private static bool NeedsKernel(string path)
    {
        var notebook = NotebookReader.Read(path);
        return Engines.UsesKernel(new RunSettings(), notebook.Code, notebook.Folder);
    }
}
