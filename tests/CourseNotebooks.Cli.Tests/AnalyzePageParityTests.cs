using System.Text;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Analysing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

/// <summary><c>analyze.html</c> gives the command's numbers and messages.</summary>
public sealed class AnalyzePageParityTests : IDisposable
{
    // The browser's exp and log may round differently in the last bit, and a fit carries that to about 1e-10.
    private const double Tolerance = 1e-9;

    private static readonly string Awkward = Checkout.File("tests", "CourseNotebooks.Cli.Tests", "Fixtures", "awkward");

    private readonly Scratch _scratch = new();

    [Fact]
    public async Task Every_kinds_example_gives_the_commands_answer_and_its_figures_with_no_compiler()
    {
        await using var tab = await AnalyzeTab.Open();
        Assert.DoesNotContain(tab.Server.Requests, request => request.Contains("runtime/", StringComparison.Ordinal));

        foreach (var kind in KindCatalogue.All)
        {
            var example = KindExample.Find(Course.Above(Checkout.Root)!, kind)!;
            var file = _scratch.Write($"{kind.Name}-example.csv", example.Text);
            var options = example.Options.SelectMany(given => new[] { $"--{given.Key.Name}", given.Value });

            await tab.Choose(kind.Name);
            await tab.Press("#try-example");

            await AssertAgrees(tab, [file], [kind.Name, .. options]);
            Assert.Equal("done", await tab.Outcome());
            Assert.Contains(example.Origin, await tab.Text("#findings"));
            await tab.UntilFiguresAreDrawn();
        }

        Assert.All(tab.Server.Requests, request => Assert.Matches(@"^GET (analyze\.html|assets/)", request));
        Assert.All(tab.Server.Requests, request => Assert.DoesNotMatch(@"CodeAnalysis|course\.zip", request));
    }

    [Fact]
    public async Task Awkward_files_and_options_give_the_commands_answer_or_its_refusal()
    {
        await using var tab = await AnalyzeTab.Open();
        var thai = Path.Combine(Awkward, "thai-874.csv");
        var german = Path.Combine(Awkward, "german-1252.csv");
        var subscript = Path.Combine(Awkward, "subscript-utf16.txt");
        var workbook = Path.Combine(Awkward, "two-sheets.xlsx");
        var oldWorkbook = Checkout.File("tests", "CourseNotebooks.Analysis.Tests", "Fixtures", "clock.xls");

        await AssertFinds(0.011, tab, thai);
        await AssertFinds(0.009, tab, german);
        await AssertFinds(0.013, tab, subscript);
        await AssertFinds(0.013 / 60, tab, subscript, "--unit", "time=h", "--column", "oxygen=2");
        await AssertFinds(0.016, tab, workbook, "--sheet", "SPÄT");

        await AssertRefuses("Choose with --sheet", tab, workbook, "aeration");
        await AssertRefuses("not '1,5'", tab, thai, "aeration", "--temperature", "1,5");
        await AssertRefuses("give --volume", tab, thai, "column");
        await Analyse(tab, [oldWorkbook], "aeration");

        await Analyse(tab, [thai, workbook, german], "aeration", "--temperature", "22");
        Assert.Equal("aeration-series.csv", (await tab.Save("csv")).Name);
    }

    public void Dispose() => _scratch.Dispose();

    private async Task AssertFinds(double kla, AnalyzeTab tab, string file, params string[] options)
    {
        await Analyse(tab, [file], ["aeration", .. options]);

        Assert.Equal("", await tab.Text("#problem"));
        var json = JsonNode.Parse((await tab.Save("json")).Text)!;
        Assert.Equal(kla, (double)json["results"]!["kla"]!["value"]!, 0.03 * kla);
    }

    private async Task AssertRefuses(string message, AnalyzeTab tab, string file, params string[] kindAndOptions)
    {
        await Analyse(tab, [file], kindAndOptions);

        Assert.Contains(message, await tab.Text("#problem"));
    }

    private async Task Analyse(AnalyzeTab tab, string[] files, params string[] kindAndOptions)
    {
        await tab.Choose(kindAndOptions[0], kindAndOptions[1..]);
        await tab.Drop(files);
        await AssertAgrees(tab, files, kindAndOptions);
    }

    /// <summary>Runs the command beside the files, so that it names them as the page does.</summary>
    private async Task AssertAgrees(AnalyzeTab tab, string[] files, string[] kindAndOptions)
    {
        var table = _scratch["table.csv"];
        var names = files.Select(file => Path.GetFileName(file));
        string[] arguments = ["analyze", .. kindAndOptions, .. names, "--json", "--csv", table];
        var start = TestCourse.Command(Path.GetDirectoryName(files[0])!, arguments);
        var command = await ChildProcess.Run(start, TestCourse.Cancellation);

        if (await tab.Outcome() != "done")
        {
            Assert.Equal(command.Error.Trim(), $"error: {await tab.Text("#problem")}");
            return;
        }

        var warnings = (await tab.Texts(".warnings li")).Select(text => $"warning: {text}");
        var errors = (await tab.Texts(".errors li")).Select(text => $"error: {text}");
        var printed = command.Error.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(printed, warnings.Concat(errors));
        AssertSame(JsonNode.Parse(command.Output), JsonNode.Parse((await tab.Save("json")).Text));
        AssertSameTable(Encoding.UTF8.GetString(File.ReadAllBytes(table)), (await tab.Save("csv")).Text);
    }

    private static void AssertSame(JsonNode? expected, JsonNode? found)
    {
        if (expected is JsonObject members)
        {
            Assert.Equal(members.Select(member => member.Key), found!.AsObject().Select(member => member.Key));
            Assert.All(members, member => AssertSame(member.Value, found[member.Key]));
        }
        else if (expected is JsonArray items)
        {
            Assert.Equal(items.Count, found!.AsArray().Count);
            Assert.All(items, (item, index) => AssertSame(item, found[index]));
        }
        else
        {
            AssertSameValue(expected?.ToString(), found?.ToString());
        }
    }

    private static void AssertSameTable(string expected, string found)
    {
        var expectedPieces = expected.Split(',');
        var foundPieces = found.Split(',');
        Assert.Equal(expectedPieces.Length, foundPieces.Length);
        Assert.All(expectedPieces, (piece, index) => AssertSameValue(piece, foundPieces[index]));
    }

    private static void AssertSameValue(string? expected, string? found)
    {
        var number = NumberForm.Plain(expected);
        if (double.IsNaN(number))
        {
            Assert.Equal(expected, found);
        }
        else
        {
            Assert.Equal(number, NumberForm.Plain(found), Tolerance * Math.Abs(number));
        }
    }
}
