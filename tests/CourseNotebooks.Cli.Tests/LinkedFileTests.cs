namespace CourseNotebooks.Cli.Tests;

/// <summary>Which files a link brings into the site.</summary>
public sealed class LinkedFileTests : IDisposable
{
    private const string Secret = "not-for-students";

    private readonly TestCourse _course = new();

    public LinkedFileTests() => _course.Write("notebooks/full-course.txt", "1-u/a.ipynb");

    public void Dispose() => _course.Dispose();

    [Theory]
    [InlineData("my%20runs.csv", "notebooks/1-u/my runs.csv", "../1-u/my%20runs.csv")]
    [InlineData("../shared.csv", "notebooks/shared.csv", "../notebooks/shared.csv")]
    [InlineData("../../data/rig/manual.pdf#page=2", "data/rig/manual.pdf", "../data/rig/manual.pdf#page=2")]
    public async Task A_linked_file_is_copied_into_the_site(string written, string file, string published)
    {
        _course.Write(file, "1,2");
        var link = $"[The file]({written})";
        _course.Notebook("notebooks/1-u/a.ipynb", $"md:## What you will learn\n- {link}\n## References\n- {link}");

        var site = await _course.Publish();

        Assert.Equal(published, site.Page("1-u/a.html").QuerySelector("article li a")!.GetAttribute("href"));
        Assert.Empty(site.LostLinks.Faults);
        Assert.Empty(DeadLinks.In(_course["site"]));
    }

    [Theory]
    [InlineData("absent.csv", "leads to no file")]
    [InlineData("answers.json", "may hold solutions")]
    [InlineData("a.ipynb.bak", "may hold solutions")]
    [InlineData(".ipynb_checkpoints/notes.txt", "leads outside")]
    [InlineData("../../marks.csv", "leads outside")]
    [InlineData("../../data", "leads outside|leads to a folder")]
    [InlineData("key.txt", "may hold solutions")]
    [InlineData("marks.txt", "symbolic link")]
    public async Task A_missing_or_private_file_is_reported_and_not_copied(string written, string cause)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a symbolic link needs a privilege.");
        var key = _course.Write("notebooks/1-u/answers.json", Secret);
        var marks = _course.Write("marks.csv", Secret);
        _course.Write("data/notes.txt", Secret);
        _course.Write("notebooks/1-u/a.ipynb.bak", Secret);
        _course.Write("notebooks/1-u/.ipynb_checkpoints/notes.txt", Secret);
        File.CreateSymbolicLink(_course["notebooks/1-u/key.txt"], key);
        File.CreateSymbolicLink(_course["notebooks/1-u/marks.txt"], marks);
        _course.Notebook("notebooks/1-u/a.ipynb", $"md:[The file]({written})");

        var site = await _course.Publish();

        Assert.Matches($"a.ipynb: the link to {written} .*({cause})", Assert.Single(site.LostLinks.Faults));
        Assert.Equal("The file", site.Page("1-u/a.html").QuerySelector("article p")!.InnerHtml);
        var files = Directory.GetFiles(_course["site"], "*", SearchOption.AllDirectories);
        Assert.All(files, file => Assert.DoesNotContain(Secret, File.ReadAllText(file)));
    }
}
