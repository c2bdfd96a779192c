using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Several files give one table, and the trend template takes that table to a trend.</summary>
public sealed class SeriesTests : IDisposable
{
    private readonly TestCourse _course = new();

    [Fact]
    public async Task A_bad_file_gets_a_row_and_does_not_lose_the_rest()
    {
        WriteValve("b.csv", coefficient: 200);
        WriteValve("a.csv", coefficient: 100);

        var run = await _course.Run("analyze", "lvalve", "--column", "drop=2", "b.csv", "gone.csv", "a.csv", "--json");

        var json = JsonNode.Parse(run.Output)!;
        var rows = json["rows"]!.AsArray();
        Assert.Equal(ExitCode.Failure, run.ExitCode);
        Assert.Equal(["b.csv", "gone.csv", "a.csv"], rows.Select(row => (string?)row!["file"]));
        Assert.Equal(200, (double)rows[0]!["intercept"]!, 0.01);
        Assert.Equal(100, (double)rows[2]!["intercept"]!, 0.01);
        Assert.InRange((double)rows[2]!["intercept_stderr"]!, 0, 0.01);
        Assert.Null(rows[0]!["error"]);
        Assert.Null(rows[1]!["intercept"]);
        Assert.Contains("gone.csv", (string?)rows[1]!["error"]);
        Assert.Empty(json["results"]!.AsObject());
        Assert.Equal(3, json["input"]!.AsArray().Count);
    }

    [Fact]
    public void Any_exception_is_kept_as_its_files_error()
    {
        var kind = KindCatalogue.Find("lvalve");

        var table = SeriesTable.Of(kind, ["a", "b"], _ => throw new OverflowException("big"), TestCourse.Cancellation);

        Assert.Equal(["a: OverflowException: big", "b: OverflowException: big"], table.Errors);
    }

    [Fact]
    public async Task A_pattern_is_expanded_and_each_files_own_rows_reach_the_table()
    {
        const string Header = "gas_flow,liquid_flow,oxygen_in,oxygen_out,saturation\n";
        _course.Write("=2.csv", Header + "4,36,0,6,8\n4,36,0,9,8\n");
        _course.Write("=1.csv", Header + "4,36,0,4,8\n");

        var run = await _course.Run("analyze", "column", "=*.csv", "--volume", "10", "--csv", "out/all.csv");

        var table = Table.Read(_course["out/all.csv"]);
        Assert.Equal(ExitCode.Success, run.ExitCode);
        Assert.Equal(["'=1.csv", "'=2.csv", "'=2.csv"], table.Texts("file"));
        Assert.Equal([0.001, 0.003, double.NaN], table.Values("kla").Select(kla => Math.Round(kla, 9)));
        Assert.Contains("warning: =2.csv: Line 3", run.Error);
    }

    [Theory]
    [InlineData("a.csv --csv ./a.csv", "would be overwritten")]
    [InlineData("b.csv a.csv --csv a.csv", "would be overwritten")]
    [InlineData("--csv a.csv b.csv", "holds data")]
    [InlineData("a.csv b.csv --csv a.csv/out.csv", "cannot be written")]
    [InlineData("a.csv b.csv --report out.html", "trend.ipynb")]
    [InlineData("a.csv b.csv --colunm drop=2", "--colunm")]
    [InlineData("a.csv b.csv --header-line x", "--header-line takes a number")]
    [InlineData("a.csv b.csv --header-line 1.5", "--header-line takes a whole number")]
    public async Task A_wrong_command_is_refused_before_any_work(string arguments, string message)
    {
        var data = File.ReadAllText(WriteValve("a.csv", coefficient: 100));
        WriteValve("b.csv", coefficient: 200);

        var run = await _course.Run(["analyze", "lvalve", .. arguments.Split(' ')]);

        Assert.Equal(ExitCode.BadInput, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Empty(run.Output);
        Assert.Equal(data, File.ReadAllText(_course["a.csv"]));
    }

    [Fact]
    public async Task A_series_table_gives_the_power_law_that_its_runs_follow()
    {
        foreach (var size in new[] { 4, 9, 25, 100 })
        {
            WriteValve($"valve {size}.csv", coefficient: 30 * Math.Sqrt(size));
        }

        _course.Write("valve 50.csv", "");
        await _course.Run("analyze", "lvalve", "valve*.csv", "--csv", "series.csv");

        var said = await Trend($"path={_course["series.csv"]}", "result=intercept");

        Assert.Contains("4 rows used, 1 left out", said);
        Assert.Equal(0.5, NumberAfter("The exponent is", said), 1e-4);
        Assert.Equal(30, NumberAfter("The coefficient is", said), 0.05);
    }

    [Fact]
    public async Task The_reference_series_gives_its_exponent_and_scatter()
    {
        var table = Checkout.Reference("aeration-series", "reference.csv");
        Assert.SkipWhen(table is null, "The third-party aeration series is absent.");

        var said = await Trend($"path={table}", "result=kla_1_s", "stderr=kla_stderr_1_s");

        Assert.Equal(0.547, NumberAfter("The exponent is", said), 0.005);
        Assert.Equal(0.086, NumberAfter("±", said), 0.005);
        Assert.Equal(0.269, NumberAfter("about the trend by", said), 0.001);
        Assert.InRange(NumberAfter("the scatter is", said), 25, 40);
    }

    public void Dispose() => _course.Dispose();

    private static double NumberAfter(string words, string text)
    {
        var match = Regex.Match(text, words + @"[\s*]*([0-9]+(\.[0-9]+)?)");
        Assert.True(match.Success, $"No number follows '{words}' in: {text}");
        return double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
    }

    /// <summary>Runs the trend template, and returns its prose.</summary>
    private async Task<string> Trend(params string[] settings)
    {
        var template = Checkout.File("notebooks", "your-data", "trend.ipynb");
        var output = _course["trend.ipynb"];
        var options = settings.SelectMany(setting => new[] { "--set", setting });
        await TestCourse.Succeed(TestCourse.Command(Checkout.Root, ["run", template, "--out", output, .. options]));

        var cells = JsonNode.Parse(File.ReadAllText(output))!["cells"]!.AsArray();
        var outputs = cells.SelectMany(cell => cell!["outputs"]?.AsArray() ?? []);
        var prose = outputs.Select(shown => shown!["data"]?["text/markdown"]);
        return string.Join('\n', prose.Select(text => text is JsonArray lines ? string.Concat(lines) : $"{text}"));
    }

    private string WriteValve(string name, double coefficient)
    {
        var runs = Enumerable
            .Range(1, 6)
            .Select(flux => FormattableString.Invariant($"{flux},{coefficient * Math.Pow(flux, 0.2):F3}\n"));
        return _course.Write(name, "flux,drop\n" + string.Concat(runs));
    }
}
