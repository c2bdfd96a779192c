using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

public sealed class CacheTests : IDisposable
{
    private readonly TestCourse _course = new();

    public void Dispose() => _course.Dispose();

    [Fact]
    public async Task Outputs_hold_when_only_the_prose_changes()
    {
        await StoreLesson();

        Assert.NotNull(Cache().Stamp(Lesson(prose: "Reworded")));
    }

    [Fact]
    public async Task Outputs_hold_when_data_that_was_not_read_changes()
    {
        await StoreLesson();
        _course.Write("data/other.csv", "changed");

        Assert.NotNull(Cache().Stamp(Lesson()));
    }

    [Fact]
    public async Task Outputs_lapse_when_the_code_changes()
    {
        await StoreLesson();

        Assert.Null(Cache().Stamp(Lesson(argument: 2)));
    }

    [Theory]
    [InlineData("notebooks/setup.csx")]
    [InlineData("notebooks/nested.csx")]
    [InlineData("notebooks/named.txt")]
    [InlineData("data/read.csv")]
    public async Task Outputs_lapse_when_a_file_they_depend_on_changes(string file)
    {
        await StoreLesson();
        _course.Write(file, "changed");

        Assert.Null(Cache().Stamp(Lesson()));
    }

    [Fact]
    public async Task Outputs_lapse_when_the_library_or_the_kernel_changes()
    {
        await StoreLesson();

        Assert.Null(Cache(library: "2").Stamp(Lesson()));
        Assert.Null(Cache(kernel: "2").Stamp(Lesson()));
    }

    [Fact]
    public async Task A_file_that_an_imported_script_reads_is_followed()
    {
        _course.Write("notebooks/u/named.csx", "Console.Write(System.IO.File.ReadAllText(\"../../named.txt\"));");
        _course.Write(
            "notebooks/u/built.csx",
            "Console.Write(System.IO.File.ReadAllText(\"../../bui\" + \"lt.txt\"));"
        );
        _course.Notebook("notebooks/u/n.ipynb", "#!import named.csx");
        _course.Notebook("notebooks/u/b.ipynb", "#!import built.csx");
        _course.Write("named.txt", "first reading");
        _course.Write("built.txt", "first reading");
        await BuildLog();

        // Only the one whose file's name is worked out must run every time.
        Assert.Contains("1 of 2 notebooks ran", await BuildLog());

        _course.Write("named.txt", "second reading");
        _course.Write("built.txt", "second reading");
        await BuildLog();
        Assert.Contains("second reading", File.ReadAllText(_course["site/u/n.html"]));
        Assert.Contains("second reading", File.ReadAllText(_course["site/u/b.html"]));
    }

    [Theory]
    [InlineData("File.ReadAllLines(name)")]
    [InlineData("File.ReadAllLines($\"{name}.csv\")")]
    [InlineData("Directory.GetFiles(\"runs\")")]
    [InlineData("DataFrame.LoadCsv(name)")]
    [InlineData("XDocument.Load(name)")]
    [InlineData("Environment.GetEnvironmentVariable(\"RUN\")")]
    [InlineData("DateTime.Today")]
    [InlineData("new System.Net.Http.HttpClient()")]
    [InlineData("#r \"nuget: Some.Package\"")]
    [InlineData("#!pwsh\nGet-Date")]
    [InlineData("using static System.IO.File;")]
    public async Task Outputs_never_hold_for_code_that_reaches_what_cannot_be_followed(string code)
    {
        var notebook = NotebookReader.Read(_course.Notebook("notebooks/n.ipynb", code));

        await Cache().Store(notebook, () => Task.FromResult(new RunResult([], [], [])));

        Assert.Null(Cache().Stamp(notebook));
    }

    [Fact]
    public async Task Outputs_lapse_when_a_file_that_was_absent_appears()
    {
        var notebook = NotebookReader.Read(_course.Notebook("notebooks/n.ipynb", "File.Exists(\"later.csv\")"));
        await Cache().Store(notebook, () => Task.FromResult(new RunResult([], [], [])));
        Assert.NotNull(Cache().Stamp(notebook));

        _course.Write("notebooks/later.csv", "");

        Assert.Null(Cache().Stamp(notebook));
    }

    [Fact]
    public async Task Data_that_two_notebooks_read_in_one_worker_is_followed_for_both()
    {
        const string Read = "Table.Read(\"da\" + \"ta.csv\")";
        _course.Notebook("notebooks/a.ipynb", "#!import setup.csx", Read);
        _course.Notebook("notebooks/b.ipynb", "#!import setup.csx", Read);
        _course.Write("notebooks/data.csv", "x,y\n1,2\n3,4\n");
        await BuildLog("--jobs", "1");

        _course.Write("notebooks/data.csv", "x,y\n1,2\n3,5\n");

        Assert.Contains("2 of 2 notebooks ran", await BuildLog());
    }

    [Fact]
    public void Every_notebook_of_the_course_can_be_cached()
    {
        var notebooks = Course.FilesUnder(Checkout.File("notebooks"), ".ipynb").Select(NotebookReader.Read);

        Assert.All(notebooks, notebook => Assert.True(new Dependencies(notebook).AreAllKnown, notebook.Label));
    }

    [Fact]
    public async Task Only_an_edited_notebook_runs_and_two_builds_give_the_same_pages()
    {
        _course.Notebook(
            "notebooks/a.ipynb",
            "#!import setup.csx",
            """Plot.Axes("x", "y").Line("l", [0, 1], [0, 1])""",
            "new Estimate(145.6789, 2.234, 9)",
            "new Interval(1, 2)"
        );
        _course.Notebook("notebooks/b.ipynb", "md:Old", "1");
        Assert.Contains("2 of 2 notebooks ran", await BuildLog());
        Assert.Matches("(?s)cn-value\">145.7 ± 2.2<.*cn-value\">1 to 2<", Page("a"));

        _course.Notebook("notebooks/b.ipynb", "md:Reworded", "1");
        Assert.Contains("0 of 2 notebooks ran", await BuildLog());
        Assert.Contains("Reworded", Page("b"));

        _course.Notebook("notebooks/b.ipynb", "md:Reworded", "2");
        Assert.Contains("1 of 2 notebooks ran", await BuildLog());

        Assert.Contains("2 of 2 notebooks ran", await BuildLog("--force", "--out", "again"));
        Assert.Equal(Files.HashOf(_course["site"]), Files.HashOf(_course["again"]));
    }

    /// <summary>Stores a run of a lesson that imports a script, names a file and reads another.</summary>
    private async Task StoreLesson()
    {
        _course.Write("notebooks/setup.csx", "#load \"nested.csx\"");
        _course.Write("notebooks/nested.csx", "");
        _course.Write("notebooks/named.txt", "");
        var data = _course.Write("data/read.csv", "");

        // Well before the run, so that no step of the clock can make it look edited during the run.
        File.SetLastWriteTimeUtc(data, DateTime.UtcNow.AddHours(-1));

        var result = new RunResult(Student: [], Instructor: [], FilesRead: [data]);
        await Cache().Store(Lesson(), () => Task.FromResult(result));
        Assert.NotNull(Cache().Stamp(Lesson()));
    }

    private Notebook Lesson(string prose = "Old", int argument = 1)
    {
        var code = $"Use(\"named.txt\", {argument})";
        return NotebookReader.Read(_course.Notebook("notebooks/n.ipynb", $"md:{prose}", "#!import setup.csx", code));
    }

    private RunCache Cache(string library = "1", string kernel = "1") =>
        new(Course.Above(_course[""])!, library, kernel);

    private async Task<string> BuildLog(params string[] options)
    {
        var build = await _course.Run(["build", .. options]);
        return build.Error;
    }

    private string Page(string name) => File.ReadAllText(_course[$"site/notebooks/{name}.html"]);
}
