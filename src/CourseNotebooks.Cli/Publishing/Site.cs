using System.Text.Json;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// Makes the files of a site. Pages are added one at a time, and framed and linked once all are known.
/// </summary>
internal sealed class Site
{
    /// <summary>Where notebooks outside any unit go, so that they cannot take a reference page's name.</summary>
    public const string LooseNotebooks = "notebooks/";

    public const string AssetsFolder = "assets/";

    private readonly Drafts _drafts;
    private readonly Dictionary<string, SitePage> _pages = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A site that is written whole into an empty folder.</summary>
    public Site(Course course, string folder, Edition edition, bool withPdf)
        : this(course, new SiteFiles(folder), new Drafts(Drafts.FolderIn(course, Files.Hash(folder))), edition, withPdf)
    { }

    public Site(Course course, SiteFiles contents, Drafts drafts, Edition edition, bool withPdf)
    {
        _drafts = drafts;
        Contents = contents;
        Course = course;
        Edition = edition;
        WithPdf = withPdf;
        Imprint = Imprint.Read(course);
        Outline = new Outline(course);
        FullCourse = new FullCourse(course, Outline);
        LostLinks = new LostLinks(areFaults: FullCourse.IsWhole);
    }

    public Course Course { get; }

    public SiteFiles Contents { get; }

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

    /// <summary>The page that analyses a reader's file, which only a live site has.</summary>
    public SitePage? Analyze { get; private set; }

    public string Title => Home.Title;

    /// <summary>The name of a notebook's page.</summary>
    public static string NameOf(Course course, string notebook)
    {
        var name = Path.ChangeExtension(Course.Relative(course.Notebooks, notebook), null);
        return name.Contains('/') ? name : LooseNotebooks + name;
    }

    public string PathOf(string file) => Contents.PathOf(file);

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

        var isUnprinted = path.StartsWith(Books.Folder, StringComparison.Ordinal) && !Contents.Has(path);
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
        var number = Outline.NumberOf(Course.Relative(Course.Notebooks, executed.Location));
        AddLesson(LessonDraft.Of(Course, executed, number, IsLive, _drafts));
    }

    public void AddLesson(LessonDraft lesson)
    {
        var name = NameOf(Course, Path.Combine(Course.Notebooks, lesson.Notebook));
        var page = new SitePage(name, lesson.Page)
        {
            Notebook = lesson.Notebook,
            Source = lesson.Label,
            Number = Outline.NumberOf(lesson.Notebook),
            Note = FullCourse.NoteOnUnits(lesson.Notebook, lesson.UnitsNamed),
            Minutes = lesson.Minutes,
            Prerequisites = lesson.Prerequisites,
        };
        Add(page);
        UnitOf(lesson.Notebook).Lessons.Add(page);
        Contents.Add($"{name}.ipynb", lesson.Download.Hash, lesson.Download.Read);
    }

    /// <summary>
    /// Adds the pages that are not lessons, and frames every page. <paramref name="beforeFraming"/> may add files
    /// for them to link to.
    /// </summary>
    public async Task Finish(IReadOnlyList<ShownCheck> checks, Func<Task> beforeFraming)
    {
        var plan = SiteRecipes.OfPlan(this);
        AddPage(HomePage.Name, plan, () => HomePage.Build(this));
        AddReferencePages(plan, checks);
        AddPage(SearchPage.Name, recipe: "", SearchPage.Build);
        if (IsLive)
        {
            Analyze = AddPage(AnalyzePage.Name, AnalyzePage.Recipe(), AnalyzePage.Build);
        }

        await beforeFraming();
        WriteAssets();
        FramePages();
    }

    private void AddReferencePages(string plan, IReadOnlyList<ShownCheck> checks)
    {
        SyllabusPage.CheckPrerequisites(this);
        AddReference(SyllabusPage.Name, plan, () => SyllabusPage.Build(this));
        foreach (var name in MarkdownPage.NamesIn(Course))
        {
            AddReference(name, plan, () => Article.Of([Tailoring.OfPage(this, name)], titleIfNone: name));
        }

        var data = Files.HashOf(Course.Data);
        var results = Files.Hash(plan, data, JsonSerializer.Serialize(checks, Drafts.Json));
        Contents.Add("checks.json", Files.Hash(Drafts.Tool, results), () => Reproduction.ToJson(checks));
        AddReference(
            ReproductionPage.Name,
            results,
            () => ReproductionPage.Build(this, checks),
            isEmpty: checks.Count == 0
        );

        AddReference(DataPage.Name, data, () => DataPage.Build(this), isEmpty: !Course.Studies().Any());
        DataPage.PublishFiles(this);
        AddReference(ModelsPage.Name, recipe: "", ModelsPage.Build);

        var citesNothing = Lessons.All(lesson => lesson.References.Count == 0);
        AddReference(BibliographyPage.Name, plan, () => BibliographyPage.Build(this), isEmpty: citesNothing);
    }

    /// <summary>A page with nothing to list keeps its address, but is in neither the sidebar nor the book.</summary>
    private void AddReference(string name, string recipe, Func<Article> build, bool isEmpty = false)
    {
        var page = AddPage(name, recipe, build);
        if (!isEmpty)
        {
            Reference.Add(page);
        }
    }

    /// <summary>The page is built only if <paramref name="recipe"/>, or a file that it reads, has changed.</summary>
    private SitePage AddPage(string name, string recipe, Func<Article> build)
    {
        var draft = _drafts.Get(name, recipe, () => PageDraft.Of(build(), name, number: "", _drafts));
        var isWritten = File.Exists(Path.Combine(Course.Notebooks, $"{name}.md"));
        var source = isWritten ? $"notebooks/{name}.md" : $"the page {name}.html";
        var page = new SitePage(name, draft.Use())
        {
            Source = name == HomePage.Name ? "notebooks/index.md or a unit's README.md" : source,
        };
        Add(page);
        return page;
    }

    private void Add(SitePage page)
    {
        if (!_pages.TryAdd(page.Name, page))
        {
            throw new InputException(
                $"Two pages would both be published as {page.Name}.html: rename one under {Course.Notebooks}."
            );
        }
    }

    /// <summary>The unit that a notebook belongs to, which its first notebook adds to the site.</summary>
    private Unit UnitOf(string path)
    {
        var unitFolder = UnitName.Of(path).Folder;
        var unit = Units.Find(known => known.Folder == unitFolder);
        if (unit is null)
        {
            unit = Unit.Read(Course, unitFolder, _drafts);
            Units.Add(unit);
        }

        return unit;
    }

    private void FramePages()
    {
        var frame = SiteRecipes.OfFrame(this);
        foreach (var page in _pages.Values)
        {
            // Links are followed in every build, which brings in what they lead to and finds those that are lost.
            var links = new SiteLinks(this, page);
            var destinations = page.Draft.LocalLinks.ToDictionary(
                link => link,
                link => links.OnTheWeb(link.Path, link.Fragment)
            );
            var recipe = SiteRecipes.OfFramedPage(frame, page, destinations.Values);
            Contents.Add($"{page.Name}.html", recipe, () => Frame(page, destinations));
        }
    }

    private string Frame(SitePage page, Dictionary<WrittenLink, Destination?> destinations)
    {
        var body = page.Body((path, fragment) => destinations[new WrittenLink(path, fragment)]);
        return SiteFrame.Around(this, page, body).Markup;
    }

    private void WriteAssets()
    {
        foreach (var asset in PageAssets.OfSite(IsLive))
        {
            Contents.Add(AssetsFolder + asset.Name, Drafts.Tool, asset.Read);
        }

        SearchIndex.AddTo(Contents, _pages.Values.Where(page => page.Name != SearchPage.Name));
        foreach (var name in Licences.Names)
        {
            Contents.Add(name, Licences.TextOf(Course, name));
        }

        // GitHub Pages would otherwise drop files whose names start with an underscore.
        Contents.Add(".nojekyll", "");
    }
}
