using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The body of one page, with its figures and equations numbered, and what other pages need of it.</summary>
internal sealed partial class Article
{
    private Article(IElement body)
    {
        WrapTables(body);
        Pictures.MakeFigures(body);
        Labels = Numbering.Apply(body);
        NameHeadings(body);

        Title = body.QuerySelector("h1")!.TextContent.Trim();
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

    /// <summary>The page of a notebook that has been through <see cref="Images.Embed"/>.</summary>
    public static Article Of(Notebook notebook) =>
        Of(
            notebook.Cells.Select(cell => CellHtml.Of(cell, new Omissions($"{notebook.Label}, {cell}"))),
            titleIfNone: Path.GetFileNameWithoutExtension(notebook.Location)
        );

    /// <summary>The page of a template that has its own title.</summary>
    public static Article Of(TrustedHtml html) => Of([html], titleIfNone: "");

    public static Article Of(IEnumerable<TrustedHtml> parts, string titleIfNone)
    {
        var body = new HtmlParser().ParseDocument("").Body!;
        foreach (var part in parts)
        {
            // Parsed apart, so that a tag left open in one cell cannot swallow the next.
            body.Insert(AdjacentPosition.BeforeEnd, part.Markup);
        }

        if (body.QuerySelector("h1") is null)
        {
            var title = body.Owner!.CreateElement("h1");
            title.TextContent = titleIfNone;
            body.Prepend(title);
        }

        return new Article(body);
    }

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
