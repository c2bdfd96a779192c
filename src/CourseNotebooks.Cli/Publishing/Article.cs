using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing.Formulas;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The body of one page, with its figures and equations numbered, and what other pages need of it.</summary>
internal sealed partial class Article
{
    private Article(IElement body, CellFinisher? cells)
    {
        WrapTables(body);
        DemoteEmptyHeaders(body);
        Pictures.MakeFigures(body);
        Labels = Number(body, cells);
        Footnotes.Renumber(body);
        NameHeadings(body);
        if (cells is not null)
        {
            AddJupyterAnchors(body);
        }

        Title = TitleOf(body);
        FileLinks = cells?.FileLinks ?? [];
        Html = new TrustedHtml(body.InnerHtml);
        Sections = Section.AllIn(body);
        Objectives = ListUnder(body, "what-you-will-learn");
        References = ListUnder(body, "references");
    }

    public string Title { get; }

    public TrustedHtml Html { get; }

    public IReadOnlyList<Section> Sections { get; }

    /// <summary>What a link to each id adds to its text: "Figure 2" or "equation 3".</summary>
    public IReadOnlyDictionary<string, string> Labels { get; }

    public IReadOnlyList<TrustedHtml> Objectives { get; }

    public IReadOnlyList<TrustedHtml> References { get; }

    /// <summary>The files, other than pages, that a notebook links to.</summary>
    public IReadOnlyList<FileLink> FileLinks { get; }

    /// <summary>The page of a notebook. What it cannot show is reported, with the cell.</summary>
    public static Article Of(Notebook notebook, TextWriter? warnings = null, bool isLive = false)
    {
        var finisher = new CellFinisher(notebook, warnings);
        var body = EmptyBody();
        foreach (var cell in notebook.Cells)
        {
            var content = finisher.Finish(cell, body.Owner!);
            if (isLive && cell.IsCode)
            {
                CellHtml.MarkAsLive(content, cell);
                body.Append(content);
            }
            else
            {
                body.Append([.. content.ChildNodes]);
            }
        }

        EnsureTitle(body, Path.GetFileNameWithoutExtension(notebook.Location));
        return new Article(body, finisher);
    }

    /// <summary>The page of a template that has its own title.</summary>
    public static Article Of(TrustedHtml html) => Of([html], titleIfNone: "");

    public static Article Of(IEnumerable<TrustedHtml> parts, string titleIfNone)
    {
        var body = EmptyBody();
        foreach (var part in parts)
        {
            // Parsed apart, so that a tag left open in one part cannot swallow the next.
            body.Insert(AdjacentPosition.BeforeEnd, part.Markup);
        }

        EnsureTitle(body, titleIfNone);
        return new Article(body, cells: null);
    }

    /// <summary>A notebook's cells as a part of another page, which numbers them.</summary>
    public static TrustedHtml PartOf(Notebook notebook)
    {
        var finisher = new CellFinisher(notebook);
        var document = EmptyBody().Owner!;
        return new TrustedHtml(string.Concat(notebook.Cells.Select(cell => finisher.Finish(cell, document).InnerHtml)));
    }

    private static IElement EmptyBody() => new HtmlParser().ParseDocument("").Body!;

    private static void EnsureTitle(IElement body, string titleIfNone)
    {
        if (body.QuerySelector("h1") is null)
        {
            var title = body.Owner!.CreateElement("h1");
            title.TextContent = titleIfNone;
            body.Prepend(title);
        }
    }

    /// <summary>Numbers the figures and equations, fills in the references to them, and returns their labels.</summary>
    private static Dictionary<string, string> Number(IElement body, CellFinisher? cells)
    {
        var onThisPage = new Omissions($"the page \"{TitleOf(body)}\"");
        Omissions PlaceOf(IElement formula) => cells?.FormulaPlaces.GetValueOrDefault(formula) ?? onThisPage;

        var numbering = Numbering.Apply(body, PlaceOf);
        foreach (var formula in body.QuerySelectorAll("span.math"))
        {
            EquationReferences.Resolve(formula, numbering.Numbers, PlaceOf(formula));
        }

        return numbering.Labels;
    }

    private static string TitleOf(IElement body) => body.QuerySelector("h1")!.TextContent.Trim();

    /// <summary>Gives an author's tables the look and the scrolling of the library's.</summary>
    private static void WrapTables(IElement body)
    {
        foreach (var table in body.QuerySelectorAll("table"))
        {
            if (table.Closest(".cn-table") is null)
            {
                table.WrapIn("div", "cn-scroll").WrapIn("div", "cn-table");
            }
        }
    }

    /// <summary>A screen reader would announce an empty header, such as a table's corner, for every cell.</summary>
    private static void DemoteEmptyHeaders(IElement body)
    {
        foreach (var header in body.QuerySelectorAll("th"))
        {
            if (header.ChildElementCount == 0 && string.IsNullOrWhiteSpace(header.TextContent))
            {
                var cell = header.Owner!.CreateElement("td");
                foreach (
                    var attribute in header.Attributes.Where(attribute => attribute.Name is "colspan" or "rowspan")
                )
                {
                    cell.SetAttribute(attribute.Name, attribute.Value);
                }

                header.Replace(cell);
            }
        }
    }

    private static void NameHeadings(IElement body)
    {
        var taken = body.QuerySelectorAll("[id]").Select(element => element.Id).ToHashSet();
        foreach (var heading in body.QuerySelectorAll(Section.HeadingSelector))
        {
            if (string.IsNullOrEmpty(heading.Id))
            {
                heading.Id = UnusedId(heading.TextContent, taken);
                taken.Add(heading.Id);
            }
        }
    }

    /// <summary>Links written in Jupyter name a heading by its own text, with hyphens for spaces.</summary>
    private static void AddJupyterAnchors(IElement body)
    {
        var taken = body.QuerySelectorAll("[id]").Select(element => element.Id).ToHashSet();
        foreach (var heading in body.QuerySelectorAll("h1, h2, h3, h4, h5, h6"))
        {
            var id = string.Concat(heading.ChildNodes.Select(AsWritten)).Trim().Replace(' ', '-');
            if (id.Length > 0 && taken.Add(id))
            {
                var target = heading.Owner!.CreateElement("span");
                target.Id = id;
                heading.AppendChild(target);
            }
        }
    }

    private static string AsWritten(INode node) =>
        node is IElement { ClassName: "math" } ? $"${node.TextContent}$" : node.TextContent;

    private static string UnusedId(string heading, HashSet<string?> taken)
    {
        var slug = NotInWord().Replace(heading.ToLowerInvariant(), "-").Trim('-');
        var id = slug.Length > 0 ? slug : "-1";
        for (var repeat = 2; taken.Contains(id); repeat++)
        {
            id = $"{slug}-{repeat}";
        }

        return id;
    }

    /// <summary>The items of the list that follows a heading, directly or after one paragraph.</summary>
    private static List<TrustedHtml> ListUnder(IElement body, string headingId)
    {
        var items = new List<TrustedHtml>();
        foreach (var item in body.QuerySelectorAll($"#{headingId} + ul > li, #{headingId} + p + ul > li"))
        {
            var content = item.QuerySelector("p") ?? item;
            items.Add(new TrustedHtml(content.InnerHtml.Trim()));
        }

        return items;
    }

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}]+")]
    private static partial Regex NotInWord();
}
