using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// Writes the site into an empty folder. Pages are added one at a time, and framed and linked once all are known.
/// </summary>
internal sealed class Site(Course course, string folder, Edition edition, bool withPdf)
{
    /// <summary>Where notebooks outside any unit go, so that they cannot take a reference page's name.</summary>
    public const string LooseNotebooks = "notebooks/";

    public const string AssetsFolder = "assets/";

    private readonly Dictionary<string, SitePage> _pages = new(StringComparer.OrdinalIgnoreCase);

    // This page needs nothing from the course, so it is made while the lessons are.
    private readonly Task<Article> _modelsPage = Task.Run(ModelsPage.Build);

    public Course Course => course;

    public Edition Edition => edition;

    public bool WithPdf => withPdf;

    public List<Unit> Units { get; } = [];

    public IEnumerable<SitePage> Lessons => Units.SelectMany(unit => unit.Lessons);

    /// <summary>The pages that follow the lessons in the sidebar and in the book.</summary>
    public List<SitePage> Reference { get; } = [];

    public SitePage Home => _pages[HomePage.Name];

    public string Title => Home.Title;

    /// <summary>The name of a notebook's page.</summary>
    public static string NameOf(Course course, string notebook)
    {
        var name = Path.ChangeExtension(Course.Relative(course.Notebooks, notebook), null);
        return name.Contains('/') ? name : LooseNotebooks + name;
    }

    public string PathOf(string file) => Path.Combine(folder, file);

    public SitePage? Find(string name) => _pages.GetValueOrDefault(name);

    public void AddLesson(Notebook executed)
    {
        var unit = UnitOf(executed);
        var name = NameOf(course, executed.Location);
        var notebook = Images.Embed(executed);
        Files.Write(PathOf($"{name}.ipynb"), NotebookWriter.ToJson(notebook.ForDownload(), executed: true));

        var article = Article.Of(notebook);
        var page = new SitePage(name, article)
        {
            IsNotebook = true,
            Number = unit.NextLessonNumber,
            // A clone, so that the page does not keep the whole notebook in memory.
            Plan = executed.Metadata["course"]?.DeepClone() as JsonObject,
        };
        Add(page, article);
        unit.Lessons.Add(page);
    }

    /// <summary>
    /// Adds the pages that are not lessons, and frames every page. <paramref name="beforeFraming"/> may still read
    /// the bare bodies.
    /// </summary>
    public async Task Finish(IReadOnlyList<ShownCheck> checks, Func<Task> beforeFraming)
    {
        AddPage(HomePage.Name, HomePage.Build(this));
        await AddReferencePages(checks);
        AddPage(SearchPage.Name, SearchPage.Build());

        await beforeFraming();
        FramePages();
        WriteAssets();
    }

    /// <summary>A page's HTML, until it is framed, with its links sent where <paramref name="resolve"/> says.</summary>
    public TrustedHtml Body(SitePage page, LinkResolver resolve)
    {
        var bare = new TrustedHtml(File.ReadAllText(FileOf(page)));
        return Links.Rewrite(bare, resolve);
    }

    private async Task AddReferencePages(IReadOnlyList<ShownCheck> checks)
    {
        AddReference(SyllabusPage.Name, SyllabusPage.Build(this));
        foreach (var name in MarkdownPage.NamesIn(course))
        {
            AddReference(name, MarkdownPage.Build(course, name));
        }

        AddReference(ReproductionPage.Name, ReproductionPage.Build(this, checks));
        AddReference(DataPage.Name, DataPage.Build(this));
        AddReference(ModelsPage.Name, await _modelsPage);
        AddReference(BibliographyPage.Name, BibliographyPage.Build(this));
    }

    private void AddReference(string name, Article article) => Reference.Add(AddPage(name, article));

    private SitePage AddPage(string name, Article article)
    {
        var page = new SitePage(name, article);
        Add(page, article);
        return page;
    }

    private void Add(SitePage page, Article article)
    {
        if (!_pages.TryAdd(page.Name, page))
        {
            throw new InputException(
                $"Two pages would both be published as {page.Name}.html: rename one under {course.Notebooks}."
            );
        }

        Files.Write(FileOf(page), article.Html.Markup);
        if (page.Name != SearchPage.Name)
        {
            SearchIndex.Append(PathOf(AssetsFolder), page, article.Sections);
        }
    }

    /// <summary>The unit that a notebook belongs to, which its first notebook adds to the site.</summary>
    private Unit UnitOf(Notebook notebook)
    {
        var steps = Course.Relative(course.Notebooks, notebook.Location).Split('/');
        var unitFolder = steps.Length > 1 ? steps[0] : "";
        var unit = Units.Find(known => known.Folder == unitFolder);
        if (unit is null)
        {
            unit = Unit.Read(course, unitFolder);
            Units.Add(unit);
        }

        return unit;
    }

    private void FramePages()
    {
        foreach (var page in _pages.Values)
        {
            var body = Body(page, new SiteLinks(this, page).OnTheWeb);
            File.WriteAllText(FileOf(page), SiteFrame.Around(this, page, body).Markup);
        }
    }

    private void WriteAssets()
    {
        foreach (var asset in PageAssets.For(plots: true).Append(PageAssets.Search))
        {
            Files.Write(PathOf(AssetsFolder + asset.Name), asset.Read());
        }

        // GitHub Pages would otherwise drop files whose names start with an underscore.
        Files.Write(PathOf(".nojekyll"), "");
    }

    private string FileOf(SitePage page) => PathOf($"{page.Name}.html");
}
