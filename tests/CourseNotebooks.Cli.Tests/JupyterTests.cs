using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Tests;

/// <summary>A student's copy of the course, in a Jupyter with data and settings of its own.</summary>
public sealed class JupyterTests : IDisposable
{
    // Jupyter's own limits, of a minute and less, are too short for a busy machine.
    private const int PatienceSeconds = 600;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Setting_up_registers_a_local_kernel_and_leaves_others_alone()
    {
        var other = _scratch.Write("jupyter/kernels/other/kernel.json", "{}");

        await SetUpStudentCopy();

        Assert.Equal("{}", File.ReadAllText(other));
        var spec = File.ReadAllText(_scratch[$"jupyter/kernels/{Jupyter.KernelName}/kernel.json"]);
        Assert.Contains("--http-local-only", spec);
        var doctor = await ChildProcess.Run(Tool("doctor"), TestCourse.Cancellation);
        Assert.Contains("ok       Jupyter kernel entry", doctor.Output);
    }

    [Fact]
    public async Task Two_kernels_can_start_at_once_as_when_Jupyter_reopens_its_tabs()
    {
        await SetUpStudentCopy();

        var notebooks = await Task.WhenAll(TestCourse.Succeed(ExecuteLesson()), TestCourse.Succeed(ExecuteLesson()));

        foreach (var executed in notebooks)
        {
            Assert.Contains("1 mm of water is 9.807 Pa", executed);
            Assert.DoesNotContain("\"name\": \"stderr\"", executed);
        }
    }

    [Fact]
    public async Task A_lesson_says_how_to_get_a_missing_library()
    {
        await SetUpStudentCopy();
        Directory.Delete(_scratch["course/artifacts"], recursive: true);

        var execution = await ChildProcess.Run(ExecuteLesson(), TestCourse.Cancellation);

        Assert.Contains("The course library is not built yet: run `course lab`", execution.Error);
    }

    [Fact]
    public async Task A_lesson_shows_its_charts_and_equations_offline()
    {
        await SetUpStudentCopy();

        await WithNotebookServed("0-start/01-tour.ipynb", AssertRunsOffline);
    }

    [Fact]
    public async Task A_downloaded_notebook_shows_its_figures_before_it_is_trusted_and_draws_them_after()
    {
        await SetUpStudentCopy();
        var figure = Plot.Axes("x", "y").Slider("Slope", [1, 2, 3], (axes, slope) => axes.Line("", [0, 1], [0, slope]));
        var path = _scratch["course/notebooks/download.ipynb"];
        var cell = new Cell(1, "figure", "code", "figure", Tags: [], Metadata: [])
        {
            Outputs = [new Output("text/html", figure.ToHtml())],
        };
        var kernelSpec = new JsonObject { ["name"] = Jupyter.KernelName, ["display_name"] = "C#" };
        var notebook = new Notebook(path, new JsonObject { ["kernelspec"] = kernelSpec }, [cell]);
        File.WriteAllText(path, NotebookWriter.ToJson(notebook, executed: true));

        await WithNotebookServed("download.ipynb", AssertPictureBecomesFigure);
    }

    [Fact]
    public async Task Code_tagged_hide_input_is_folded_until_it_is_asked_for()
    {
        await SetUpStudentCopy();
        object[] cells =
        [
            CodeCell("setup", "#!import setup.csx"),
            CodeCell("first", "Say($\"Six sevens are {6 * 7}.\");", "hide-input"),
            CodeCell("second", "var guard = 1;", "hide-input"),
        ];
        var kernelspec = new { name = Jupyter.KernelName, display_name = "C#" };
        var notebook = new
        {
            nbformat = 4,
            nbformat_minor = 5,
            metadata = new { kernelspec },
            cells,
        };
        _scratch.Write("course/notebooks/folding.ipynb", JsonSerializer.Serialize(notebook));

        await WithNotebookServed("folding.ipynb", AssertFolds);
    }

    private static object CodeCell(string id, string source, params string[] tags) =>
        new
        {
            id,
            cell_type = "code",
            source,
            metadata = new { tags },
            execution_count = (int?)null,
            outputs = Array.Empty<object>(),
        };

    private static async Task AssertPictureBecomesFigure(string address)
    {
        const string Trust = "Jupyter.notebook.contents.trust(Jupyter.notebook.notebook_path)";

        await using var chromium = await Chromium.Launch(TestCourse.Cancellation);
        await using var page = await chromium.NewPageAsync();
        page.DefaultTimeout = PatienceSeconds * 1000;
        await page.GoToAsync(address);
        await Until(page, "window.Jupyter?.notebook?._fully_loaded");
        // A save from this page would take back the trust that is given below.
        await page.EvaluateExpressionAsync("Jupyter.notebook.set_autosave_interval(0)");
        await Until(page, "document.querySelector('.cn-plot img')?.naturalWidth > 0");
        await Until(page, "getComputedStyle(document.querySelector('.cn-figure')).maxWidth === '820px'");
        Assert.False(await page.EvaluateExpressionAsync<bool>("Jupyter.notebook.trusted"));

        await page.EvaluateExpressionAsync(Trust);
        await using var trusted = await chromium.NewPageAsync();
        trusted.DefaultTimeout = PatienceSeconds * 1000;
        await trusted.GoToAsync(address);
        await Until(trusted, "window.Jupyter?.notebook?._fully_loaded");
        await Until(trusted, "document.querySelector('.cn-plot .js-line')");
        Assert.Null(await trusted.QuerySelectorAsync(".cn-plot img"));

        await trusted.FocusAsync(".cn-slider input");
        await trusted.Keyboard.PressAsync("ArrowRight");
        await Until(trusted, "document.querySelector('.cn-plot').data.find(trace => trace.visible).y[1] === 3");
    }

    private static async Task AssertFolds(string address)
    {
        const string Editors = "[...document.querySelectorAll('.input_area')]";
        const string VisibleEditors = $"{Editors}.map(editor => editor.checkVisibility()).join()";

        await using var chromium = await Chromium.Launch(TestCourse.Cancellation);
        await using var page = await chromium.NewPageAsync();
        page.DefaultTimeout = PatienceSeconds * 1000;
        await page.GoToAsync(address);
        await RunAllCells(page);
        await Until(page, "document.body.innerText.includes('Six sevens are 42.')");
        await Until(page, "document.querySelectorAll('.cn-fold').length === 2");
        Assert.Equal("true,false,false", await page.EvaluateExpressionAsync<string>(VisibleEditors));

        await page.FocusAsync(".cn-fold");
        await page.Keyboard.PressAsync("Enter");
        Assert.Equal("true,true,false", await page.EvaluateExpressionAsync<string>(VisibleEditors));

        // Enter on a selected cell is Jupyter's key for editing it.
        await page.EvaluateExpressionAsync("void Jupyter.notebook.select(2).focus_cell()");
        await page.Keyboard.PressAsync("Enter");
        Assert.Equal("true,true,true", await page.EvaluateExpressionAsync<string>(VisibleEditors));
    }

    private async Task WithNotebookServed(string notebook, Func<string, Task> useAddress)
    {
        TestCourse.Need(ChildProcess.Find("jupyter-notebook"), "Jupyter Notebook");
        TestCourse.Need(Chromium.Find(), "Chromium");
        var settings = new { MappingKernelManager = new { kernel_info_timeout = PatienceSeconds } };
        _scratch.Write("config/jupyter_notebook_config.json", JsonSerializer.Serialize(settings));

        var start = Tool("lab", "--no-browser");
        start.RedirectStandardError = true;
        using var lab = ChildProcess.Start(start);
        try
        {
            var address = await AddressOf(notebook, lab.StandardError);

            // Jupyter would stop once its unread log had filled the pipe.
            _ = lab.StandardError.ReadToEndAsync(TestCourse.Cancellation);
            await useAddress(address);
        }
        finally
        {
            ChildProcess.Kill(lab);
        }
    }

    private static async Task AssertRunsOffline(string address)
    {
        await using var chromium = await Chromium.Launch(TestCourse.Cancellation);
        await using var page = await chromium.NewPageAsync();
        page.DefaultTimeout = PatienceSeconds * 1000;
        var requests = new ConcurrentQueue<string>();
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);

        await page.GoToAsync(address);
        await RunAllCells(page);
        await Until(page, "document.querySelector('.cn-verdict')");
        await Until(page, "document.querySelector('.MathJax')");
        await Until(page, "document.querySelectorAll('.cn-plot .scatterlayer .trace').length >= 3");

        const string SavedLength = "JSON.stringify(Jupyter.notebook.toJSON()).length";
        Assert.InRange(await page.EvaluateExpressionAsync<int>(SavedLength), 1, 300_000);

        const string CountErrors = "document.querySelectorAll('.output_error, .output_stderr').length";
        Assert.Equal(0, await page.EvaluateExpressionAsync<int>(CountErrors));
        Assert.DoesNotContain(requests.ToArray(), url => Regex.IsMatch(url, @"^https?://(?!127\.0\.0\.1)"));
    }

    private static async Task RunAllCells(IPage page)
    {
        await Until(page, "window.Jupyter?.notebook?._fully_loaded");
        await Until(page, "Jupyter.notebook.kernel?.info_reply?.language_info");
        await page.EvaluateExpressionAsync("void Jupyter.notebook.execute_all_cells()");
        await Until(page, "!document.querySelector('.code_cell.running') && !Jupyter.notebook.kernel_busy");
    }

    private static async Task Until(IPage page, string condition) =>
        await page.WaitForExpressionAsync($"Boolean({condition})");

    /// <summary>Reads Jupyter's log until it gives the server's address and token.</summary>
    private static async Task<string> AddressOf(string notebook, StreamReader log)
    {
        while (await log.ReadLineAsync(TestCourse.Cancellation) is { } line)
        {
            var address = Regex.Match(line, @"(?<server>http://127\.0\.0\.1:\d+)/\S*(?<token>\?token=\w+)");
            if (address.Success)
            {
                return $"{address.Groups["server"]}/notebooks/{notebook}{address.Groups["token"]}";
            }
        }

        throw new IOException("Jupyter stopped.");
    }

    private async Task SetUpStudentCopy()
    {
        await TestCourse.Succeed(TestCourse.Command(Checkout.Root, "new", _scratch["course"], "--edition", "student"));
        await TestCourse.Succeed(Tool("lab", "--setup-only"));
    }

    private ProcessStartInfo ExecuteLesson()
    {
        var nbconvert = TestCourse.Need(ChildProcess.Find("jupyter-nbconvert"), "nbconvert");
        string[] arguments =
        [
            "--execute",
            $"--ExecutePreprocessor.startup_timeout={PatienceSeconds}",
            $"--ExecutePreprocessor.iopub_timeout={PatienceSeconds}",
            "--to=notebook",
            "--stdout",
            "notebooks/5-fluidized-bed/04-sizing.ipynb",
        ];
        return Isolated(new ProcessStartInfo(nbconvert, arguments));
    }

    private ProcessStartInfo Tool(params string[] arguments) => Isolated(TestCourse.Command("", arguments));

    private ProcessStartInfo Isolated(ProcessStartInfo start)
    {
        start.WorkingDirectory = _scratch["course"];
        start.Environment["JUPYTER_DATA_DIR"] = _scratch["jupyter"];
        start.Environment["JUPYTER_CONFIG_DIR"] = _scratch["config"];
        return start;
    }
}
