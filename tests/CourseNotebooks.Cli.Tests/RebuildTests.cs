using CourseNotebooks.Cli.Building;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

/// <summary>A build redoes only what has changed, and its site is still that of a clean build.</summary>
public sealed class RebuildTests : IDisposable
{
    private const string First = "notebooks/1-u/b.ipynb";
    private const string Second = "notebooks/1-u/c.ipynb";
    private const string Picture = "md:<a id=\"fig-rig\"></a>\n\n![A rig](../../rig.svg \"The rig\")";
    private const string EarlierPicture = "md:![Another](../../rig.svg \"Another\")";

    private readonly TestCourse _course = new();
    private readonly WorkerPool _workers = new();
    private readonly SiteBuild _rebuild;
    private int _cleanBuilds;

    public RebuildTests()
    {
        _course.Write("rig.svg", "<svg xmlns=\"http://www.w3.org/2000/svg\"/>");
        _course.Write("notebooks/1-u/readings.csv", "t\n1\n");
        _course.Write("notebooks/1-u/README.md", "# Unit\n\nIntroduction.");
        _course.Write("notebooks/glossary.md", "# Glossary\n\n![A rig](../rig.svg)");
        _course.Notebook(First, "md:# First", Picture, "1000 + 1");
        _course.Notebook(Second, "md:# Second\n\nSee [the rig](b.ipynb#fig-rig) and [readings](readings.csv).");
        _rebuild = BuildInto("site", "artifacts");
    }

    [Fact]
    public async Task After_each_kind_of_edit_the_site_is_that_of_a_clean_build()
    {
        await Rebuild();

        _course.Notebook(First, "md:# First", Picture, "1000 + 2");
        await RebuildShows("1-u/b.html", "1002");

        _course.Notebook(First, "md:# First\n\n## References\n\n- Reworded", Picture, "1000 + 2");
        await RebuildShows("bibliography.html", "Reworded");

        _course.Notebook(First, "md:# Retitled", Picture, "1000 + 2");
        await RebuildShows("1-u/c.html", "Retitled");

        _course.Notebook(First, "md:# Retitled", EarlierPicture, Picture, "1000 + 2");
        await RebuildShows("1-u/c.html", "Figure 2 of 1.1");

        _course.Write("rig.svg", "redrawn");
        await RebuildShows("1-u/b.html", Convert.ToBase64String("redrawn"u8));

        _course.Write("notebooks/1-u/readings.csv", "t\n2\n");
        await RebuildShows("1-u/readings.csv", "2");

        _course.Write("notebooks/1-u/README.md", "# Unit\n\nRewritten.");
        _course.Write("notebooks/glossary.md", "# Glossary\n\nHoldup");
        await RebuildShows("glossary.html", "Holdup");

        _course.Notebook("notebooks/1-u/a.ipynb", "md:# Added");
        _course.Notebook("notebooks/2-v/a.ipynb", "md:# Another unit");
        await RebuildShows("1-u/c.html", "Figure 2 of 1.2");

        Directory.Delete(_course["notebooks/2-v"], recursive: true);
        File.Delete(_course[First]);
        await RebuildShows("1-u/c.html", "See the rig and");
        Assert.False(Directory.Exists(_course["site/2-v"]));
    }

    [Fact]
    public async Task An_edit_rewrites_only_its_own_files_and_any_that_were_damaged()
    {
        _course.Notebook(First, "md:# First", Picture);
        await Rebuild();
        var longAgo = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        foreach (var file in Course.FilesUnder(_course["site"]))
        {
            File.SetLastWriteTimeUtc(file, longAgo);
        }

        _course.Notebook(First, "md:# First\n\nMore prose.", Picture);
        _course.Write("site/models.html", "damaged");
        File.Delete(_course["site/assets/page.js"]);
        await RebuildShows("1-u/b.html", "More prose.");

        var written = Course.FilesUnder(_course["site"]).Where(file => File.GetLastWriteTimeUtc(file) != longAgo);
        string[] expected = ["1-u/b.html", "1-u/b.ipynb", "assets/page.js", "assets/search-index.js", "models.html"];
        Assert.Equal(expected, written.Select(file => Course.Relative(_course["site"], file)));
    }

    [Fact]
    public async Task Damaged_drafts_are_made_again()
    {
        _course.Notebook(First, "md:# First", Picture);
        await Rebuild();

        foreach (var extension in (string[])[".html", ".json"])
        {
            foreach (var file in Course.FilesUnder(_course["artifacts/drafts"], extension))
            {
                File.WriteAllText(file, "{}");
            }

            File.Delete(_course["site/1-u/b.html"]);
            await RebuildShows("1-u/b.html", "The rig");
        }
    }

    [Fact]
    public async Task Every_build_repeats_the_warnings_until_they_are_mended()
    {
        _course.Notebook(First, "md:# First\n\n![](lesson.svg) [gone](gone.csv)");
        _course.Write("notebooks/1-u/README.md", "# Unit\n\n![](unit.svg)");
        _course.Write("notebooks/glossary.md", "![](term.svg)");
        var atFirst = await WarningsOfRebuild();
        Assert.Equal(4, atFirst.Count);

        _course.Notebook(Second, "md:# Edited");
        Assert.Equal(atFirst, await WarningsOfRebuild());
        Assert.Equal(atFirst, await WarningsOfRebuild());

        foreach (var missing in (string[])["1-u/lesson.svg", "1-u/gone.csv", "1-u/unit.svg", "term.svg"])
        {
            _course.Write($"notebooks/{missing}", "found");
        }

        Assert.Empty(await WarningsOfRebuild());
    }

    public void Dispose()
    {
        _workers.Dispose();
        _course.Dispose();
    }

    private SiteBuild BuildInto(string folder, string artifacts)
    {
        var running = new RunSettings { Workers = _workers };
        var settings = new BuildSettings(_course[folder], Edition.Student, Pdf: false, Force: false, Jobs: 1, running);
        return new SiteBuild(new Course(_course[""], _course[artifacts]), settings);
    }

    private Task Rebuild() => _rebuild.Run(TestCourse.Cancellation);

    private async Task<List<string>> WarningsOfRebuild()
    {
        using var recording = new Recording();
        await Rebuild();
        return recording.Warnings;
    }

    /// <summary>Rebuilds, finds a text in a file, and compares every file with a build that has nothing kept.</summary>
    private async Task RebuildShows(string file, string text)
    {
        await Rebuild();
        Assert.Contains(text, File.ReadAllText(_course[$"site/{file}"]));

        var clean = $"clean{++_cleanBuilds}";
        await BuildInto(clean, $"{clean}-artifacts").Run(TestCourse.Cancellation);
        Assert.Equal(HashesIn(clean), HashesIn("site"));
    }

    private List<string> HashesIn(string site)
    {
        var files = Course.FilesUnder(_course[site]).Append(_course[$"{site}/.course-site.json"]);
        return
        [
            .. files.Select(file =>
                $"{Course.Relative(_course[site], file)} {Files.HashOfBytes(File.ReadAllBytes(file))}"
            ),
        ];
    }
}
