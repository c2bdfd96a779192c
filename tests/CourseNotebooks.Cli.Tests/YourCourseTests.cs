using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;
using UglyToad.PdfPig;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Carries out <c>docs/your-course.md</c>, with the commands, files and cells in its code blocks.</summary>
public sealed partial class YourCourseTests : IDisposable
{
    private const string Authors = "Department of Chemical Engineering";

    private readonly Scratch _scratch = new();
    private readonly List<object> _cells = [];
    private string _folder;
    private string _notebook = "";

    public YourCourseTests() => _folder = _scratch.Folder;

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_page_leads_from_a_new_copy_to_marks_and_a_site()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The page's commands are for a Unix shell.");
        TestCourse.Need(Chromium.Find(), "Chromium");

        foreach (Match step in Step().Matches(File.ReadAllText(Checkout.File("docs", "your-course.md"))))
        {
            await CarryOut(step.Groups["lead"].Value, step.Groups["language"].Value, step.Groups["text"].Value);
        }

        AssertDraftIsThePartWithItsSolution();
        AssertHandoutHoldsNoSecret();
        AssertMarks();
        AssertSite();
        AssertBooks();
    }

    private async Task CarryOut(string lead, string language, string text)
    {
        var named = LastNamed().Match(lead).Groups["name"].Value;
        if (language == "sh")
        {
            await RunCommands(text);
        }
        else if (named.StartsWith("notebooks/", StringComparison.Ordinal))
        {
            Files.Write(PathOf(named), text);
        }
        else
        {
            AddCell(lead, language, text, tags: named.Length > 0 ? [named] : []);
        }
    }

    private async Task RunCommands(string commands)
    {
        var script = $"course() {{ \"$DOTNET\" \"$TOOL\" \"$@\"; }}\n{commands}\npwd";
        var shell = new ProcessStartInfo("sh", ["-ec", script]) { WorkingDirectory = _folder };
        shell.Environment["DOTNET"] = ChildProcess.Dotnet;
        shell.Environment["TOOL"] = Checkout.Tool;

        var output = await TestCourse.Succeed(shell);
        _folder = output.TrimEnd().Split('\n')[^1];
    }

    private void AddCell(string lead, string language, string text, string[] tags)
    {
        if (NotebookName().Match(lead) is { Success: true } name)
        {
            _notebook = name.Value;
        }

        var type = language == "markdown" ? "markdown" : "code";
        _cells.Add(
            new
            {
                cell_type = type,
                metadata = new { tags },
                source = text.TrimEnd(),
            }
        );
        Files.Write(PathOf(_notebook), JsonSerializer.Serialize(new { nbformat = 4, cells = _cells }));
    }

    private void AssertDraftIsThePartWithItsSolution()
    {
        Assert.Contains("data-result=\"correct\"", Read("draft/1-settling/01-jar.html"));
        Assert.False(Directory.Exists(PathOf("draft/0-start")));
    }

    private void AssertHandoutHoldsNoSecret()
    {
        Assert.DoesNotContain("flow / speed", Read("handout/notebooks/1-settling/01-jar.ipynb"));
        Assert.DoesNotContain("hidden", Read("handout/notebooks/1-settling/answers.json"));
        Assert.Equal(File.ReadAllText(Checkout.File("NOTICES.md")), Read("handout/NOTICES.md"));
    }

    private void AssertMarks()
    {
        Assert.Matches(@"(?m)^blank,tank-area,unanswered,.*,0,2\b", Read("marks.csv"));
        Assert.Matches(@"(?m)^model,tank-area,correct,.*,2,2\b", Read("marks.csv"));
    }

    private void AssertSite()
    {
        var lesson = Read("site/1-settling/01-jar.html");

        // The slope of the five readings is −80/40.
        Assert.Contains("2.00 cm/min", lesson);
        Assert.Contains("<title>1.1 The jar test · Separations</title>", lesson);
        Assert.DoesNotContain("data-result=\"correct\"", lesson);
        Assert.Equal(Read("notebooks/1-settling/jar.csv"), Read("site/1-settling/jar.csv"));
        Assert.Empty(DeadLinks.In(PathOf("site")));
    }

    private void AssertBooks()
    {
        using var whole = PdfDocument.Open(PathOf("site/pdf/course.pdf"), new() { UseLenientParsing = false });
        Assert.Equal("Separations", whole.Information.Title);
        Assert.Equal(Authors, whole.Information.Author);
        Assert.Contains(Authors, whole.GetPage(whole.NumberOfPages).Text);

        using var unit = PdfDocument.Open(PathOf("site/pdf/1-settling.pdf"));
        Assert.Matches($"Unit 1: Settling.*Separations.*{Authors}.*How fast", unit.GetPage(1).Text);
    }

    private string PathOf(string name) => Path.Combine(_folder, name);

    private string Read(string name) => File.ReadAllText(PathOf(name));

    /// <summary>A code block, and the line that leads into it.</summary>
    [GeneratedRegex(@"^(?<lead>.*?)\r?\n\r?\n```(?<language>\w+)\r?\n(?<text>[\s\S]*?)^```", RegexOptions.Multiline)]
    private static partial Regex Step();

    /// <summary>The file or the tag that a leading line ends with.</summary>
    [GeneratedRegex("`(?<name>[^`]+)`:$")]
    private static partial Regex LastNamed();

    [GeneratedRegex(@"notebooks/\S+\.ipynb")]
    private static partial Regex NotebookName();
}
