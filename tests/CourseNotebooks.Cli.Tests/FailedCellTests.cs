namespace CourseNotebooks.Cli.Tests;

/// <summary>What <c>run</c> and <c>build</c> do with a cell that fails.</summary>
public sealed class FailedCellTests : IDisposable
{
    private const string PrintsBefore = "Console.Write(\"be\" + \"fore\");";
    private const string PrintsAfter = "Console.Write(\"af\" + \"ter\");";
    private const string ThrowsOnThirdLine =
        "var a = 1;\nConsole.Write(\"du\" + \"ring\");\nthrow new Exception(\"bo\" + \"om\");";

    private readonly TestCourse _course = new();

    public void Dispose() => _course.Dispose();

    [Fact]
    public async Task Run_names_the_line_and_keeps_the_outputs_so_far_beside_the_last_good_report()
    {
        _course.Notebook("n.ipynb", PrintsBefore, ThrowsOnThirdLine, PrintsAfter);
        _course.Write("report.ipynb", "the last good one");

        var run = await _course.Run("run", "n.ipynb", "--out", "report.ipynb");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("n.ipynb, cell 2 (c2): line 3: System.Exception: boom", run.Error);
        Assert.Contains("report.failed.ipynb", run.Error);
        Assert.Equal("the last good one", Text("report.ipynb"));
        Assert.Matches("(?s)before.*during.*boom", Text("report.failed.ipynb"));
        Assert.DoesNotContain("after", Text("report.failed.ipynb"));
    }

    [Fact]
    public async Task Build_keeps_the_outputs_so_far_and_goes_on_only_when_errors_are_allowed()
    {
        _course.Notebook("notebooks/u/n.ipynb", PrintsBefore, ThrowsOnThirdLine, PrintsAfter);

        var strict = await _course.Run("build");
        Assert.Equal(1, strict.ExitCode);
        Assert.Contains("artifacts/failed/u/n.ipynb", strict.Error);
        Assert.Matches("(?s)before.*during.*boom", Text("artifacts/failed/u/n.ipynb"));

        var lenient = await _course.Run("build", "--allow-errors");
        Assert.Equal(0, lenient.ExitCode);
        Assert.Contains("warning: notebooks/u/n.ipynb, cell 2 (c2): line 3", lenient.Error);
        Assert.Matches("(?s)before.*during.*boom.*after", Text("site/u/n.html"));

        var strictAgain = await _course.Run("build");
        Assert.Equal(1, strictAgain.ExitCode);
    }

    [Fact]
    public async Task A_cell_tagged_raises_exception_shows_its_error_without_a_warning()
    {
        _course.Notebook("notebooks/u/n.ipynb", $"raises-exception@@{ThrowsOnThirdLine}", PrintsAfter);

        var build = await _course.Run("build");

        Assert.Equal(0, build.ExitCode);
        Assert.DoesNotContain("warning", build.Error);
        Assert.Matches("(?s)during.*boom.*after", Text("site/u/n.html"));
    }

    [Fact]
    public async Task A_death_fails_the_notebook_even_when_errors_are_allowed()
    {
        _course.Notebook("n.ipynb", "Environment.Exit(3);", PrintsAfter);

        var run = await _course.Run("run", "n.ipynb", "--allow-errors", "--out", "out.ipynb");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("exit code 3", run.Error);
    }

    [Theory]
    [InlineData("student", false)]
    [InlineData("instructor", true)]
    public async Task Run_gives_the_edition_asked_for(string edition, bool hasSolution)
    {
        _course.Notebook("n.ipynb", PrintsBefore, $"solution@@{PrintsAfter}");

        await _course.Run("run", "n.ipynb", "--edition", edition, "--out", "out.ipynb");

        Assert.Contains("before", Text("out.ipynb"));
        Assert.Equal(hasSolution, Text("out.ipynb").Contains("after", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Importing_the_setup_outside_a_course_says_so()
    {
        _course.Notebook("../elsewhere/unit/n.ipynb", "#!import ../setup.csx");

        var command = TestCourse.Command(_course["../elsewhere/unit"], "run", "n.ipynb", "--out", "n.html");
        var run = await Running.ChildProcess.Run(command, TestCourse.Cancellation);

        Assert.Equal(1, run.ExitCode);
        Assert.Matches("cell 1 .*not inside a course.*course new", run.Error);
        Assert.DoesNotContain("Exception", run.Error);
    }

    private string Text(string file) => File.ReadAllText(_course[file]);
}
