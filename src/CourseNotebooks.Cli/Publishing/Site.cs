using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// Writes the site into an empty folder. Pages are added one at a time, and framed and linked once all are known.
/// </summary>
internal sealed class Site
{
    /// <summary>Where notebooks outside any unit go, so that they cannot take a reference page's name.</summary>
    public const string LooseNotebooks = "notebooks/";

    public const string AssetsFolder = "assets/";

    private readonly string _folder;
    private readonly Dictionary<string, SitePage> _pages = new(StringComparer.OrdinalIgnoreCase);

    // This page needs nothing from the course, so it is made while the lessons are.
    private readonly Task<Article> _modelsPage = Task.Run(ModelsPage.Build);

    public Site(Course course, string folder, Edition edition, bool withPdf)
    {
        _folder = folder;
        Course = course;
        Edition = edition;
        WithPdf = withPdf;
        Imprint = Imprint.Read(course);
        Outline = new Outline(course);
        FullCourse = new FullCourse(course, Outline);
        LostLinks = new LostLinks(areFaults: FullCourse.IsWhole);
    }

    public Course Course { get; }

    public Edition Edition { get; }

    public bool WithPdf { get; }

    /// <summary>Whether its lessons and analyses can be run in the browser.</summary>
    public bool IsLive { get; init; }

    public Imprint Imprint { get; }

    public Outline Outline { get; }

    public FullCourse FullCourse { get; }

    public LostLinks LostLinks { get; }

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

    public string PathOf(string file) => Path.Combine(_folder, file);

    public SitePage? Find(string name) => _pages.GetValueOrDefault(name);

    /// <summary>The page that a path from the top of the notebooks leads to, even in a renumbered unit.</summary>
    public SitePage? PageAt(string path)
    {
        var followed = Outline.Follow(path);
        var name = Path.ChangeExtension(followed, null);
        if (NotebookReader.IsNotebook(path))
        {
            return Find(name.Contains('/') ? name : LooseNotebooks + name);
        }

        return Path.GetExtension(path) is ".md" or ".html" ? Find(name) : null;
    }

    /// <summary>Whether a path from the top of the notebooks leads to what was taken out or is not built.</summary>
    public bool LeavesOut(string path)
    {
        if (PageAt(path) is not null)
        {
            return false;
        }

        var isUnprinted = path.StartsWith(Books.Folder, StringComparison.Ordinal) && !File.Exists(PathOf(path));
        if (isUnprinted && !File.Exists(Path.Combine(Course.Notebooks, path)))
        {
            return true;
        }

        var source = Path.GetExtension(path) == ".html" ? Path.ChangeExtension(path, ".ipynb") : path;
        return Outline.Has(Outline.Follow(source)) || FullCourse.HasLost(source);
    }

    /// <summary>Records a link to what is left out, by its unit's name if none of that unit is published.</summary>
    public void RecordLeftOut(string path)
    {
        var followed = Outline.Follow(path);
        var folder = UnitName.Of(followed).Folder;
        var isWholeUnit = folder.Length > 0 && !Units.Exists(unit => unit.Folder == folder);
        LostLinks.AddLeftOut(isWholeUnit ? folder : followed);
    }

    /// <summary>What the lecturer should know of the finished site.</summary>
    public IEnumerable<string> Notes()
    {
        if (LostLinks.Note is { } note)
        {
            yield return note;
        }

        var numbered = Outline.Units.Where(unit => unit.Number.Length > 0);
        foreach (var twins in numbered.GroupBy(unit => unit.Rank).Where(units => units.Count() > 1))
        {
            yield return $"{string.Join(" and ", twins.Select(unit => unit.Folder))} have the same number.";
        }
    }

    public void AddLesson(Notebook executed)
    {
        var path = Course.Relative(Course.Notebooks, executed.Location);
        var unit = UnitOf(path);
        var name = NameOf(Course, executed.Location);
        var notebook = Images.Embed(executed);
        Files.Write(PathOf($"{name}.ipynb"), NotebookWriter.ToJson(notebook.ForDownload(), executed: true));

        var article = Article.Of(notebook, isLive: IsLive);
        var page = new SitePage(name, article)
        {
            Notebook = path,
            Source = executed.Label,
            Number = Outline.NumberOf(path),
            Note = FullCourse.NoteOnUnitsNamedIn(path, article.Html.Markup),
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
        WriteAssets();
        FramePages();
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
        foreach (var name in MarkdownPage.NamesIn(Course))
        {
            AddReference(name, Article.Of([Tailoring.OfPage(this, name)], titleIfNone: name));
        }

        AddReference(ReproductionPage.Name, ReproductionPage.Build(this, checks), isEmpty: checks.Count == 0);
        AddReference(DataPage.Name, DataPage.Build(this), isEmpty: !Course.Studies().Any());
        AddReference(ModelsPage.Name, await _modelsPage);

        var citesNothing = Lessons.All(lesson => lesson.References.Count == 0);
        AddReference(BibliographyPage.Name, BibliographyPage.Build(this), isEmpty: citesNothing);
    }

    /// <summary>A page with nothing to list keeps its address, but is in neither the sidebar nor the book.</summary>
    private void AddReference(string name, Article article, bool isEmpty = false)
    {
        var page = AddPage(name, article);
        if (!isEmpty)
        {
            Reference.Add(page);
        }
    }

    private SitePage AddPage(string name, Article article)
    {
        var isWritten = File.Exists(Path.Combine(Course.Notebooks, $"{name}.md"));
        var source = isWritten ? $"notebooks/{name}.md" : $"the page {name}.html";
        var page = new SitePage(name, article)
        {
            Source = name == HomePage.Name ? "notebooks/index.md or a unit's README.md" : source,
        };
        Add(page, article);
        return page;
    }

    private void Add(SitePage page, Article article)
    {
        if (!_pages.TryAdd(page.Name, page))
        {
            throw new InputException(
                $"Two pages would both be published as {page.Name}.html: rename one under {Course.Notebooks}."
            );
        }

        Files.Write(FileOf(page), article.Html.Markup);
        if (page.Name != SearchPage.Name)
        {
            SearchIndex.Append(PathOf(AssetsFolder), page, article.Sections);
        }
    }

    /// <summary>The unit that a notebook belongs to, which its first notebook adds to the site.</summary>
    private Unit UnitOf(string path)
    {
        var unitFolder = UnitName.Of(path).Folder;
        var unit = Units.Find(known => known.Folder == unitFolder);
        if (unit is null)
        {
            unit = Unit.Read(Course, unitFolder);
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
        foreach (var asset in PageAssets.OfSite(IsLive))
        {
            Files.Write(PathOf(AssetsFolder + asset.Name), asset.Read());
        }

        Licences.Write(Course, _folder);

        // GitHub Pages would otherwise drop files whose names start with an underscore.
        Files.Write(PathOf(".nojekyll"), "");
    }

    private string FileOf(SitePage page) => PathOf($"{page.Name}.html");
}
