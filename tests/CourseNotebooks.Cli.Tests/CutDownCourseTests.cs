using AngleSharp.Dom;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Building;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;
using CourseNotebooks.Cli.Teaching;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Courses with units deleted, renumbered and added, and builds of a part.</summary>
public sealed class CutDownCourseTests : IDisposable
{
    private const string Published = """
        id,description,value,unit,rows,tolerance,expect,recomputed,source,note
        a,A,2.38,,,,reproduced,,p. 1,
        b,B,1,,,,reproduced,,p. 1,
        """;

    private readonly TestCourse _course = new();

    private Course Source => Course.Above(_course[""])!;

    public void Dispose() => _course.Dispose();

    [Fact]
    public void The_list_of_the_full_course_has_every_notebook_in_order()
    {
        var real = Course.Above(Checkout.Root)!;
        var listed = File.ReadAllLines(Path.Combine(real.Notebooks, FullCourse.FileName));

        var notebooks = real.NotebookFiles().Select(file => Course.Relative(real.Notebooks, file));

        Assert.Equal(notebooks, listed.Where(NotebookReader.IsNotebook));
        Assert.True(new FullCourse(real, new Outline(real)).IsWhole);
    }

    [Fact]
    public async Task The_real_course_reads_right_with_units_deleted_and_renumbered()
    {
        CopyRealCourse();
        Delete("notebooks/0-start", "notebooks/1-columns", "notebooks/2-airlift", "notebooks/4-filter");
        Delete("notebooks/5-fluidized-bed", "data/airlift");
        Directory.Move(_course["notebooks/3-extraction"], _course["notebooks/1-extraction"]);

        var site = await _course.Publish();

        Assert.Empty(DeadLinks.In(_course["site"]));
        Assert.Equal(
            "links to what this site leaves out are plain text: "
                + "0-start, 1-columns, 2-airlift, 4-filter, 5-fluidized-bed.",
            Assert.Single(site.Notes())
        );
        Assert.Equal(["Teach", "Analyse your data"], Texts(site.Page("index.html"), ".ways strong"));

        var plan = site.Page("lecturers.html");
        Assert.Contains("1.1 Drops and holdup", Texts(plan, "article a[href='1-extraction/01-drops.html']"));
        Assert.Contains("Measuring kLa", Texts(plan, "td"));
        Assert.Single(Texts(plan, ".left-out"));

        Assert.Contains("this lesson", Texts(site.Page("your-data/tracer.html"), "article a[href*='1-extraction']"));
        Assert.Contains("Its unit 2 (airlift) is left out", site.Find("6-synthesis/01-oxygen-duty")!.Note);

        var syllabus = Texts(site.Page("syllabus.html"), "h3 + .meta");
        Assert.EndsWith("It builds on a lesson that is not included here.", syllabus[0]);
        Assert.Contains("After 1.1 ", syllabus[1]);
        Assert.DoesNotContain(Texts(site.Page("data.html"), "h2"), title => title.Contains("airlift"));
        Assert.Single(Texts(site.Page("reproduction.html"), "#unchecked"));
    }

    [Fact]
    public async Task A_course_of_ones_own_lists_nothing_empty_and_orders_its_units_by_number()
    {
        _course.Notebook("notebooks/10-late/a.ipynb", "md:# Late\n[Back](../9-early/b.dib)");
        _course.Write("notebooks/9-early/b.dib", "#!markdown\n\n# Early\n");
        _course.Write("notebooks/10-late/a.dib", "#!markdown\n\n# Late, before it was converted\n");

        var site = await _course.Publish();

        Assert.Equal(["9.1 Early", "10.1 Late"], site.Lessons.Select(lesson => lesson.FullTitle));
        Assert.Equal(["syllabus", "models"], site.Reference.Select(page => page.Name));
        Assert.Equal(["Back"], Texts(site.Page("10-late/a.html"), "article a[href='../9-early/b.html']"));
        Assert.Empty(DeadLinks.In(_course["site"]));
    }

    [Fact]
    public async Task What_fails_the_full_course_is_a_note_once_a_unit_is_deleted()
    {
        _course.Write("notebooks/full-course.txt", "1-u/a.ipynb\n2-v/b.ipynb");
        _course.Notebook("notebooks/1-u/a.ipynb", "md:# Alpha\n[Beta](../2-v/b.ipynb) and [a slip](slip.ipynb)");
        _course.Notebook("notebooks/2-v/b.ipynb", "md:# Beta");
        var brokenLink = await Assert.ThrowsAsync<FailureException>(() => Build());
        Assert.Contains("a.ipynb: the link to slip.ipynb leads to no file", brokenLink.Message);

        WriteStudy("s");
        var uncheckedValue = await Assert.ThrowsAsync<FailureException>(() => Build());
        Assert.Contains("no lesson shows a check of 'b'", uncheckedValue.Message);

        Delete("notebooks/2-v");
        var build = await _course.Run("build");

        Assert.Equal(0, build.ExitCode);
        Assert.Contains("note: this is not the full course, so some printed values go unchecked: 2 of s.", build.Error);
        Assert.Contains("note: links to what this site leaves out are plain text: 2-v.", build.Error);
        Assert.Matches("warning: .*a.ipynb: the link to slip.ipynb", build.Error);
        Assert.Contains("<p>Beta and a slip</p>", File.ReadAllText(_course["site/1-u/a.html"]));
    }

    [Fact]
    public async Task A_copy_with_no_list_builds_with_a_broken_link_and_without_its_units()
    {
        WriteStudy("airlift");
        _course.Notebook("notebooks/0-start/a.ipynb", "md:# Alpha\n[A slip](slip.csv)");

        await Build();

        Assert.True(File.Exists(_course["site/0-start/a.html"]));
    }

    [Fact]
    public async Task A_part_keeps_its_numbers_and_takes_nothing_off_the_site()
    {
        WriteStudy("s");
        _course.Notebook("notebooks/1-u/a.ipynb", "md:# Alpha");
        _course.Notebook("notebooks/1-u/b.ipynb", "md:# Beta\n[Alpha](a.ipynb)");
        _course.Notebook("notebooks/2-v/c.ipynb", "md:# Gamma");
        _course.Notebook("notebooks/3-w/unfinished.ipynb", "not C#");

        await Build("b");
        Assert.Equal(["1-u/b.ipynb"], NotebooksOnSite());
        Assert.Contains("<title>1.2 Beta", File.ReadAllText(_course["site/1-u/b.html"]));
        Assert.Contains("1 of the course’s 4 notebooks", File.ReadAllText(_course["site/index.html"]));
        Assert.Empty(DeadLinks.In(_course["site"]));

        Directory.Move(_course["notebooks/1-u"], _course["notebooks/4-u"]);
        await Build("2-v/", "4-u/a.ipynb");
        Assert.Equal(["2-v/c.ipynb", "4-u/a.ipynb", "4-u/b.ipynb"], NotebooksOnSite());
    }

    [Theory]
    [InlineData("1-x", "fits no unit or notebook.*1-u, 2-v")]
    [InlineData("a", "fits several notebooks.*1-u/a.ipynb, 2-v/a.ipynb")]
    [InlineData("", "needs the name")]
    public async Task A_part_that_is_not_clear_is_refused(string name, string message)
    {
        _course.Notebook("notebooks/1-u/a.ipynb", "md:# Alpha");
        _course.Notebook("notebooks/2-v/a.ipynb", "md:# Beta");

        var refusal = await Assert.ThrowsAsync<InputException>(() => Build(name));

        Assert.Matches(message, refusal.Message);
    }

    [Fact]
    public async Task New_copies_the_course_named_without_a_secret_and_says_which()
    {
        const string Key = """{"f": {"cases": [{"value": 1}, {"value": "secret", "hidden": true}]}}""";
        _course.Write("notebooks/1-u/b.dib", "#!markdown\n\n# Beta\n");
        _course.Write("notebooks/1-u/a.dib", "#!csharp\n\nsecret\n");
        _course.Write("notebooks/1-u/answers.json", Key);
        _course.Write("notebooks/1-u/answers.json~", Key);
        foreach (var name in new[] { "a.ipynb", "a.ipynb.bak", ".ipynb_checkpoints/a-checkpoint.ipynb" })
        {
            _course.Notebook($"notebooks/1-u/{name}", "solution@@secret");
        }

        using var elsewhere = new Scratch();
        string[] arguments = ["new", "handout", "--edition", "student", "--course", _course[""]];
        var output = await TestCourse.Succeed(TestCourse.Command(elsewhere.Folder, arguments));

        Assert.Contains($"from the course in {Source.Root}", output);
        var copied = Directory.GetFiles(elsewhere["handout/notebooks/1-u"], "*", SearchOption.AllDirectories);
        Assert.Equal(["a.ipynb", "answers.json", "b.dib"], copied.Select(Path.GetFileName).Order());
        Assert.All(copied, file => Assert.DoesNotContain("secret", File.ReadAllText(file)));
        Assert.StartsWith("MIT License", File.ReadAllText(elsewhere["handout/LICENSE"]));
    }

    [Fact]
    public void A_copy_among_the_courses_own_notebooks_is_refused() =>
        Assert.Throws<InputException>(() => WorkingCopy.Write(Source, _course["notebooks/copy"], Edition.Student));

    private static string[] Texts(IDocument page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(element => element.TextContent.Trim())];

    private Task Build(params string[] only)
    {
        var settings = new BuildSettings(
            _course["site"],
            Edition.Student,
            Pdf: false,
            Force: false,
            Jobs: 1,
            new RunSettings()
        );
        return new SiteBuild(Source, settings with { Only = only }).Run(TestCourse.Cancellation);
    }

    private IEnumerable<string> NotebooksOnSite() =>
        Course.FilesUnder(_course["site"], ".ipynb").Select(file => Course.Relative(_course["site"], file));

    private void WriteStudy(string name)
    {
        _course.Write($"data/{name}/datapackage.json", """{"resources": []}""");
        _course.Write($"data/{name}/published.csv", Published);
    }

    private void CopyRealCourse()
    {
        var real = Course.Above(Checkout.Root)!;
        foreach (var file in real.SourceFiles())
        {
            Files.Write(_course[Course.Relative(real.Root, file)], File.ReadAllBytes(file));
        }
    }

    private void Delete(params string[] folders)
    {
        foreach (var folder in folders)
        {
            Directory.Delete(_course[folder], recursive: true);
        }
    }
}
