using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Tests;

/// <summary>The kernel defines what is right, and a worker must do the same.</summary>
public sealed class EngineTests : IDisposable
{
    private const string Setup = "#!import setup.csx";

    private readonly TestCourse _course = new();

    public void Dispose() => _course.Dispose();

    [Fact]
    public async Task Both_engines_show_values_and_failures_alike()
    {
        _course.Write("notebooks/helper.csx", "// A helper.\ndouble Twice(double x) => 2 * x;");
        string[] cells =
        [
            "1.5",
            "\"text\"",
            "(string)null",
            "new[] { 1, 2, 3 }",
            "new { Name = \"<b>\", Inner = new List<int> { 4 } }",
            "(1, \"a\")",
            "new Dictionary<string, double> { [\"k\"] = 0.1 }",
            "Console.Write(1); Console.WriteLine('a'); Console.Error.WriteLine(\"warned\");",
            "var shown = \"first\".Display(); shown.Update(\"second\");",
            "7.Display(\"text/plain\", \"text/html\", \"application/json\")",
            "using System.Text.Json;",
            "// Nothing but a comment.",
            "JsonSerializer.Serialize(new Uri(\"a:b\"))",
            "record Pipe(double Bore); static double Half(this double x) => x / 2;",
            "new Pipe(3.0.Half())",
            "dynamic late = 4; await Task.Yield(); late + 1",
            "int kept = 3; throw new InvalidOperationException(\"no\", new FormatException(\"inner\"));",
            "kept",
            "int wrong = \"a\";\nmissing();",
            "Study.Open(\"none\")",
            "#!import helper.csx\nTwice(4)",
            Setup,
            "Say($\"A third is {1 / 3.0}.\"); Claim(false, \"false\");",
            "new[] { 1.23456789, 2 }",
            "new[] { new Estimate(1, 0.1, 9) }",
            "Plot.Axes(\"x\", \"y\").Line(\"l\", [0, 1], [0, 1])",
            "Water.Density(400)",
        ];

        var inWorker = await Replies(Engine.Auto, cells);
        var inKernel = await Replies(Engine.Kernel, cells);

        Assert.Equal(inKernel.Select(Describe), inWorker.Select(Describe));
    }

    [Theory]
    [InlineData(nameof(Engine.Auto))]
    [InlineData(nameof(Engine.Kernel))]
    public async Task A_failure_names_its_line(string engine)
    {
        _course.Write("notebooks/throws.csx", "var fine = 1;\nthrow new Exception(\"imported\");");
        _course.Write("notebooks/broken.csx", "\n\nint x = \"a\";");
        Dictionary<string, string> errorByCode = new()
        {
            ["var a = 1;\nvar b = 0;\nvar c = a / b;"] = "line 3: System.DivideByZeroException",
            ["\n\nvoid Fail() =>\n throw new Exception(\"here\");\nFail();"] = "line 4: System.Exception: here",
            ["var d = 1;\nFail();"] = "line 2: System.Exception: here",
            ["#!csharp\n\nvar e = 1;\nint f = \"a\";"] = "line 4: error CS0029",
            ["var g = 1;\n#!import throws.csx"] = "line 2: throws.csx, line 2: System.Exception: imported",
            ["#!import broken.csx"] = "line 1: broken.csx, line 3: error CS0029",
        };

        var replies = await Replies(Enum.Parse<Engine>(engine), [.. errorByCode.Keys]);

        Assert.All(errorByCode.Values.Zip(replies), pair => Assert.StartsWith(pair.First, pair.Second.Error));
    }

    [Fact]
    public async Task JavaScript_is_left_for_the_page_to_run()
    {
        var replies = await Replies(Engine.Auto, "Console.Write(1);\n#!javascript\nconsole.log(2)", "#!html\n<b>3</b>");

        Assert.Equal([new("stdout", "1"), new("application/javascript", "console.log(2)")], replies[0].Outputs);
        Assert.Equal([new("text/html", "<b>3</b>")], replies[1].Outputs);
    }

    [Theory]
    [InlineData("#!fsharp\n1")]
    [InlineData("#r \"nuget: Some.Package\"")]
    [InlineData("#load \"other.csx\"")]
    [InlineData("#!time\n1")]
    [InlineData("#!import other.ipynb")]
    [InlineData("display(HTML(\"<b>1</b>\"));")]
    [InlineData("Kernel.Root.Name")]
    [InlineData("using Microsoft.DotNet.Interactive.Commands;")]
    public void Code_that_needs_more_than_CSharp_goes_to_the_kernel(string code) => Assert.NotNull(NeedOf(code));

    [Fact]
    public void A_changed_setup_goes_to_the_kernel_and_one_only_added_to_does_not()
    {
        var stock = File.ReadAllText(_course["notebooks/setup.csx"]);
        Assert.Null(NeedOf($"{Setup}\n1 // The Kernel is only mentioned."));

        _course.Write("notebooks/setup.csx", stock + "\ndouble gravity = 9.81;");
        Assert.Null(NeedOf(Setup));

        _course.Write("notebooks/setup.csx", stock.Replace("InvariantCulture", "InstalledUICulture"));
        Assert.NotNull(NeedOf(Setup));
    }

    [Fact]
    public async Task A_warm_worker_shows_a_notebook_nothing_of_the_last()
    {
        const string Observe = """
            var secret = Environment.GetEnvironmentVariable("SECRET");
            var culture = System.Globalization.CultureInfo.DefaultThreadCurrentCulture?.Name;
            Console.Write($"{secret}|{culture}|{System.IO.Path.GetFileName(Environment.CurrentDirectory)}");
            """;
        const string Meddle = """
            var variable = 1;
            Environment.SetEnvironmentVariable("SECRET", "seen");
            Environment.CurrentDirectory = "..";
            System.Globalization.CultureInfo.DefaultThreadCurrentCulture = new("de-DE");
            """;
        using var pool = new WorkerPool();
        var settings = new RunSettings { Workers = pool };

        var first = await Replies(settings, "Environment.ProcessId", "0.5", Setup, Meddle);
        var second = await Replies(settings, "Environment.ProcessId", "0.5", "variable", Observe, "Say($\"a\");");

        Assert.Equal(first[0].Outputs, second[0].Outputs);
        Assert.Equal(first[1].Outputs, second[1].Outputs);
        Assert.Contains("'variable' does not exist", second[2].Error);
        Assert.Equal("||notebooks", Assert.Single(second[3].Outputs).Text);
        Assert.Contains("'Say' does not exist", second[4].Error);
    }

    [Theory]
    [InlineData("MathNet.Numerics.Control.UseSingleThread();")]
    [InlineData("new System.Threading.Thread(() => { while (true) Console.Write(\"\"); }).Start();")]
    [InlineData("int Deeper(int n) => 1 + Deeper(n + 1); Deeper(0)")]
    [InlineData("Environment.Exit(0);")]
    public async Task A_worker_that_a_notebook_has_changed_or_killed_is_not_used_again(string code)
    {
        using var pool = new WorkerPool();
        var settings = new RunSettings { Workers = pool };

        var first = await Replies(settings, "Environment.ProcessId", Setup, code);
        var second = await Replies(settings, "Environment.ProcessId");

        Assert.Null(second[0].Error);
        Assert.NotEqual(first[0].Outputs, second[0].Outputs);
    }

    private static string Describe(Reply reply)
    {
        var formats = reply.Outputs.SelectMany(output => (output.Alternatives ?? []).Prepend(output));
        var shown = formats.Select(format => $"{format.Type}: {format.Text}");
        return string.Join('\n', [.. shown, reply.Error, .. reply.Warnings.Distinct()]);
    }

    private string? NeedOf(string code) => KernelNeed.Of(code, CellPart.CSharp, _course["notebooks"]);

    private Task<List<Reply>> Replies(Engine engine, params string[] code) =>
        Replies(new RunSettings { Engine = engine }, code);

    private async Task<List<Reply>> Replies(RunSettings settings, params string[] code)
    {
        var cells = NotebookReader.Read(_course.Notebook("notebooks/n.ipynb", code)).Code;
        var variables = new Dictionary<string, string> { [NotebookHost.PublishingVariable] = "1" };
        var course = Course.Above(_course[""])!;
        using var engine = await Engines.Start(
            course,
            course.Notebooks,
            settings,
            variables,
            cells,
            TestCourse.Cancellation
        );

        var replies = new List<Reply>();
        foreach (var cell in cells)
        {
            replies.Add(await engine.Run(cell, TestCourse.Cancellation));
        }

        return replies;
    }
}
