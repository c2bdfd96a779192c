using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

/// <summary>A notebook published as one file without being run, and what was reported about it.</summary>
internal sealed class ProsePage
{
    public ProsePage(Notebook notebook)
    {
        using var warnings = new StringWriter();
        Article = Article.Of(Images.Embed(notebook), warnings);
        Html = Links.InOneFile(Article);
        Body = new HtmlParser().ParseDocument(Html.Markup).Body!;
        Warnings = warnings.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
    }

    public Article Article { get; }

    public TrustedHtml Html { get; }

    public IElement Body { get; }

    public string[] Warnings { get; }

    /// <summary>The page of some Markdown cells, in a folder that holds nothing.</summary>
    public static ProsePage Of(params string[] cells) => At(Path.GetFullPath("absent/a.ipynb"), cells);

    public static ProsePage At(string path, params string[] cells) =>
        new(new Notebook(path, [], [.. cells.Select(Markdown)]));

    public static Cell Markdown(string source, int index) =>
        new(index + 1, $"c{index + 1}", "markdown", source, [], []);

    public static Cell Showing(string type, string text) =>
        new(1, "c1", "code", "Show();", [], []) { Outputs = [new Output(type, text)] };

    public static void NeedKatex() => TestCourse.Need(PageAssets.HasKatex ? "" : null, "npm, for KaTeX,");

    public string[] Texts(string selector) =>
        [.. Body.QuerySelectorAll(selector).Select(element => element.TextContent.Trim())];

    public string[] Attributes(string selector, string name) =>
        [.. Body.QuerySelectorAll(selector).Select(element => element.GetAttribute(name) ?? "")];
}
