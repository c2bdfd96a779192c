using System.IO.Compression;
using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Tests;

/// <summary>What a live site carries besides its pages.</summary>
public sealed class LiveFilesTests : IDisposable
{
    private const string Key = """
        { "f": { "unit": "", "tolerance": 0.01, "hint": "",
                 "cases": [{ "inputs": [1], "value": 111 }, { "inputs": [2], "value": 222, "hidden": true }] } }
        """;

    private readonly TestCourse _course = new();

    public void Dispose() => _course.Dispose();

    [Fact]
    public async Task A_tool_packed_without_npm_says_what_live_needs()
    {
        var failure = await Assert.ThrowsAsync<FailureException>(() =>
            LiveFiles.Require(_course[""], TestCourse.Cancellation)
        );

        Assert.Contains("npm", failure.Message);
    }

    [Theory]
    [InlineData(nameof(Edition.Student), false)]
    [InlineData(nameof(Edition.Instructor), true)]
    public void Cells_get_the_files_that_they_use_and_no_secret(string edition, bool hasSolutionsScript)
    {
        var key = _course.Write("notebooks/u/answers.json", Key);
        var askedFor = _course.Write("notebooks/u/asked for.csv", "");
        var outside = _course.Write("private.csv", "");
        _course.Write("notebooks/u/named.csv", "");
        _course.Write("notebooks/u/unused.csv", "");
        _course.Write("notebooks/u/worked.csx", "");
        var lesson = _course.Notebook(
            "notebooks/u/n.ipynb",
            "#!import ../setup.csx",
            "Use(\"named.csv\", \"n.ipynb\");",
            "md:Read `asked for.csv`.",
            "solution@@#!import worked.csx\nUse(\"asked for.csv\");"
        );
        var archive = new CourseArchive(Course.Above(_course[""])!);

        var source = NotebookReader.Read(lesson);
        archive.Add(
            source.Label,
            CourseArchive.FilesOf(source, Enum.Parse<Edition>(edition), [key, askedFor, outside])
        );
        archive.Write(_course["course.zip"]);

        ZipFile.ExtractToDirectory(_course["course.zip"], _course["unpacked"]);
        var names = Course.FilesUnder(_course["unpacked"]).Select(Path.GetFileName).ToList();
        Assert.Equal(hasSolutionsScript, names.Remove("worked.csx"));
        Assert.Equal(["setup.csx", "answers.json", "asked for.csv", "named.csv"], names);
        var publishedKey = File.ReadAllText(_course["unpacked/notebooks/u/answers.json"]);
        Assert.Contains("111", publishedKey);
        Assert.DoesNotContain("222", publishedKey);
    }
}
