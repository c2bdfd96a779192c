namespace CourseNotebooks.Cli.Publishing;

/// <summary>A link, as a template needs it.</summary>
internal sealed record PageLink(string Address, string Text);

/// <summary>A second-level heading, as the sidebar lists it.</summary>
internal sealed record PageHeading(string Id, string Text);

/// <summary>A page of the site. Only this much of it stays in memory; its HTML waits on disk.</summary>
internal sealed class SitePage(string name, PageDraft draft)
{
    /// <summary>Its path in the site, without the extension.</summary>
    public string Name { get; } = name;

    public PageDraft Draft { get; } = draft;

    public string Title => Draft.Title;

    public IReadOnlyList<PageHeading> Headings => Draft.Headings;

    public IReadOnlyDictionary<string, string> Labels => Draft.Labels;

    public IReadOnlyList<TrustedHtml> Objectives => Draft.Objectives;

    public IReadOnlyList<TrustedHtml> References => Draft.References;

    /// <summary>A lesson's path from the top of the course's notebooks; null for any other page.</summary>
    public string? Notebook { get; init; }

    public bool IsNotebook => Notebook is not null;

    /// <summary>What its author edits, as a message names it.</summary>
    public required string Source { get; init; }

    /// <summary>The folder that its author wrote its links from, within the course's notebooks.</summary>
    public string SourceFolder => Path.GetDirectoryName(Notebook)?.Replace('\\', '/') ?? "";

    /// <summary>What a lesson's reader is told above its title, if the course has changed around it.</summary>
    public string? Note { get; init; }

    /// <summary>"5.3" for a lesson in a numbered unit; otherwise empty.</summary>
    public string Number { get; init; } = "";

    public string? Minutes { get; init; }

    public string[] Prerequisites { get; init; } = [];

    public string FullTitle => FullTitleOf(Number, Title);

    /// <summary>What other pages call this one: its number, or else its title.</summary>
    public string ShortName => Number.Length > 0 ? Number : Title;

    /// <summary>Its address from the top of the site.</summary>
    public string Address => AddressOf(Name);

    /// <summary>The path from the page up to the top of the site.</summary>
    public string ToTop => string.Concat(Enumerable.Repeat("../", Name.Count(character => character == '/')));

    /// <summary>A link by full title, from a page at the top of the site.</summary>
    public PageLink Link => new(Address, FullTitle);

    /// <summary>A link by short name, from a page at the top of the site.</summary>
    public PageLink ShortLink => new(Address, ShortName);

    public static string AddressOf(string name) => Links.Escape(name) + ".html";

    public static string FullTitleOf(string number, string title) => $"{number} {title}".Trim();

    public PageLink LinkFrom(SitePage other) => new(other.ToTop + Address, FullTitle);

    /// <summary>Its HTML without the frame, with its links sent where <paramref name="resolve"/> says.</summary>
    public TrustedHtml Body(LinkResolver resolve) => Links.Rewrite(new TrustedHtml(Draft.Body.Read()), resolve);

    /// <summary>A piece of a lesson, with its links as a page at the top of the site must have them.</summary>
    public TrustedHtml Quote(TrustedHtml piece) => SiteLinks.FromTop(piece, SourceFolder, self: Notebook ?? "");
}
