using System.Text;
using System.Text.Json.Nodes;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Pictures, links, notes and tags as people write them for Jupyter.</summary>
public sealed class MarkdownTests : IDisposable
{
    private const string Svg = """<svg xmlns="http://www.w3.org/2000/svg"/>""";
    private const string Csv = "t,c\n0,1\n";

    private static readonly string EmbeddedSvg = $"data:image/svg+xml;base64,{Base64(Svg)}";

    private readonly TestCourse _course = new();

    public MarkdownTests()
    {
        _course.Write("notebooks/u/rig.svg", Svg);
        _course.Write("notebooks/u/my rig (2).svg", Svg);
        _course.Write("notebooks/u/my run.csv", Csv);
        _course.Write("notebooks/u/answers.json", "{}");
        _course.Write("notebooks/u/answers.json~", "{}");
        _course.Write("data/run.csv", Csv);
        _course.Write("private.csv", Csv);
    }

    private string Location => _course["notebooks/u/a.ipynb"];

    public void Dispose() => _course.Dispose();

    [Theory]
    [InlineData("![rig][r]\n\n[r]: rig.svg")]
    [InlineData("![Rig]\n\n[rig]: <my rig (2).svg> \"The rig\"")]
    [InlineData("![a [b] c](rig.svg?raw=1)")]
    [InlineData("![rig](my%20rig%20(2).svg)")]
    [InlineData("![rig](my rig (2).svg)")]
    [InlineData("![rig](<my rig (2).svg> 'The rig')")]
    [InlineData("<img src=\"rig.svg\">")]
    [InlineData("<IMG width=50 SRC = 'my rig (2).svg'/>")]
    [InlineData("<center><img src=rig.svg width=50></center>")]
    [InlineData("![rig](attachment:Screen Shot.svg)")]
    [InlineData("![rig](attachment:Screen%20Shot.svg)")]
    public void A_picture_is_embedded_in_the_page_and_in_the_download(string markdown)
    {
        var attachment = new JsonObject { ["image/svg+xml"] = Base64(Svg) };
        var cell = ProsePage.Markdown(markdown, 0) with { Attachments = new() { ["Screen Shot.svg"] = attachment } };
        var notebook = new Notebook(Location, [], [cell]);

        var page = new ProsePage(notebook);

        Assert.Equal([EmbeddedSvg], page.Attributes("img", "src"));
        Assert.Contains(EmbeddedSvg, Images.Embed(notebook).Cells[0].Source);
        Assert.Empty(page.Warnings);
    }

    [Fact]
    public void A_picture_in_a_Markdown_output_is_embedded()
    {
        var page = new ProsePage(new Notebook(Location, [], [ProsePage.Showing("text/markdown", "![a](rig.svg)")]));

        Assert.Equal([EmbeddedSvg], page.Attributes(".output img", "src"));
    }

    [Theory]
    [InlineData("`![a](rig.svg)`")]
    [InlineData("    ![a](rig.svg)")]
    [InlineData("~~~\n![a](rig.svg)\n~~~")]
    public void A_picture_in_code_is_left_as_written(string markdown) =>
        Assert.Equal(["![a](rig.svg)"], ProsePage.At(Location, markdown).Texts("code"));

    [Theory]
    [InlineData("![a](gone.png)", "gone.png is missing")]
    [InlineData("![a][r]\n\n[r]: gone%20too.png", "gone too.png is missing")]
    [InlineData("![a](attachment:gone.png)", "there is no attachment:gone.png")]
    [InlineData("![a](https://example.org/a.png)", "offline")]
    [InlineData("<script src='//example.org/a.js'></script>", "offline")]
    [InlineData("<video src=film.mp4></video>", "film.mp4 is not in the page")]
    [InlineData("```mermaid\ngraph LR; a-->b\n```", "Mermaid")]
    [InlineData("[data](gone.csv)", "gone.csv is missing")]
    [InlineData("[key](answers.json)", "may hold solutions")]
    [InlineData("[key](answers.json~)", "may hold solutions")]
    [InlineData("[data](../../private.csv)", "outside the notebook's folder")]
    public void What_the_page_lacks_is_reported_with_its_cell(string markdown, string what)
    {
        var page = ProsePage.At(Location, "# Title", markdown);

        var warning = Assert.Single(page.Warnings);
        Assert.Contains("a.ipynb, cell 2 (c2): ", warning);
        Assert.Contains(what, warning);
        Assert.Empty(page.Texts("a[href]"));
    }

    [Theory]
    [InlineData("[data](my%20run.csv)", "my run.csv")]
    [InlineData("<a title='x' href=../../data/run.csv>data</a>", "run.csv")]
    public void A_linked_data_file_is_a_download_in_a_one_file_report(string markdown, string name)
    {
        var page = ProsePage.At(Location, markdown);

        Assert.Equal([name], page.Attributes("a[href]", "download"));
        Assert.EndsWith($";base64,{Base64(Csv)}", page.Attributes("a[href]", "href")[0]);
    }

    [Theory]
    [InlineData("<a class=\"x\" href=\"b.ipynb\">b</a>", "<a href=\"b.html\" class=\"x\">b</a>")]
    [InlineData("<A title='1 > 0'\nHREF = 'b.ipynb' hidden>b</A>", "<a href=\"b.html\" title='1 > 0' hidden>b</a>")]
    [InlineData("<a data-href=c href=b.ipynb>b</a>", "<a href=\"b.html\" data-href=c>b</a>")]
    [InlineData("<script>'<a href=\"b\">b</a>'</script>", "<script>'<a href=\"b\">b</a>'</script>")]
    public void A_link_is_found_however_it_is_written(string written, string rewritten)
    {
        var html = Links.Rewrite(new TrustedHtml(written), (path, _) => new(Path.ChangeExtension(path, "html")));

        Assert.Equal(rewritten, html.Markup);
    }

    [Fact]
    public void A_symbolic_link_carries_no_outside_file_into_a_report()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a symbolic link needs a privilege on Windows.");
        File.CreateSymbolicLink(_course["notebooks/u/near.csv"], _course["private.csv"]);

        var page = ProsePage.At(Location, "[data](near.csv)");

        Assert.Contains("outside the notebook's folder", Assert.Single(page.Warnings));
    }

    [Fact]
    public void Footnotes_are_numbered_through_the_page()
    {
        var page = ProsePage.Of("A[^1] B[^b] C[^1]\n\n[^1]: One.\n[^b]: Two.", "D[^1]\n\n[^1]: Three.", "[^9]: Alone.");

        Assert.Equal(["1", "2", "1", "3"], page.Texts(".footnote-ref"));
        Assert.Equal(["1", "3"], page.Attributes(".footnotes ol", "start"));
        var ids = page.Attributes("[id]", "id");
        Assert.Equal(ids.Distinct(), ids);
        Assert.All(page.Attributes("a[href]", "href"), address => Assert.Contains(address[1..], ids));
        var lastNote = page.Body.QuerySelector(page.Attributes(".footnote-ref", "href")[^1])!;
        Assert.StartsWith("Three.", lastNote.ParentElement!.TextContent);
        Assert.Contains("[^9]: Alone.", page.Texts("p"));
    }

    [Fact]
    public void Markdown_too_deep_to_read_is_reported_and_shown_as_written()
    {
        var markdown = $"{new string('>', 20_000)} ![a](b.png)";

        var page = ProsePage.Of(markdown);

        Assert.Contains("cell 1 (c1): the Markdown is nested too deeply", Assert.Single(page.Warnings));
        Assert.Equal([markdown], page.Texts("pre"));
    }

    [Fact]
    public void A_long_table_is_read()
    {
        var page = ProsePage.Of($"|a|b|\n|-|-|\n{string.Concat(Enumerable.Repeat("|$x$|2|\n", 300))}");

        Assert.Equal(300, page.Texts("td > .math").Length);
    }

    [Fact]
    public void A_task_list_has_labelled_boxes()
    {
        var page = ProsePage.Of("- [x] weigh\n- [ ] dry");

        Assert.Equal(["weigh"], page.Attributes("input[checked]", "aria-label"));
        Assert.Equal(["dry"], page.Attributes("input:not([checked])", "aria-label"));
    }

    [Theory]
    [InlineData("csharp", "var a = b < c;", "var")]
    [InlineData("F#", "let a = b < c", "let")]
    [InlineData("fsharp", "let a = b < c", "let")]
    [InlineData("python", "return b < c", "return")]
    public void Fenced_code_is_coloured(string language, string code, string keyword)
    {
        var page = ProsePage.Of($"```{language}\n{code}\n```");

        Assert.Equal([code], page.Texts("pre"));
        Assert.Equal([keyword], page.Texts(".code .keyword"));
    }

    [Fact]
    public void A_heading_answers_to_our_anchor_and_to_Jupyters()
    {
        var page = ProsePage.Of("# My Heading", "#### Step 2: $k$ (fast)");

        Assert.Equal(["my-heading", "My-Heading", "Step-2:-$k$-(fast)"], page.Attributes("[id]", "id"));
    }

    [Theory]
    [InlineData("A List<double> of <script>alert(1)</script> values")]
    [InlineData("A List<double> of <script>…")]
    [InlineData("A Dictionary<string, List<int>> in <style> or <title>")]
    [InlineData("A List<Table>, a Task<object> and a List<Input>")]
    public void What_only_looks_like_a_tag_is_text_in_a_title(string title)
    {
        var page = ProsePage.Of($"# {title}\n\nNext.\n\n<script>let a;</script>");

        Assert.Equal(title, page.Article.Title);
        Assert.Equal(title, page.Article.Sections[0].Heading);
        Assert.Equal(["Next."], page.Texts("body > p"));
        Assert.Equal(["let a;"], page.Texts("script"));
    }

    [Theory]
    [InlineData("A List<double> or IEnumerable<T> of <your name>.")]
    [InlineData("If a<b and c>d, use a <script> tag.")]
    public void What_only_looks_like_a_tag_is_text_in_prose(string text) =>
        Assert.Equal([text], ProsePage.Of(text).Texts("p"));

    [Theory]
    [InlineData("# k<sub>L</sub>a", "h1 > sub")]
    [InlineData("one<br>two", "p > br")]
    [InlineData("a<font color=red>red", "p > font[color=red]")]
    [InlineData("<details><summary>Hint</summary>\n\n*Look*\n\n</details>", "details em")]
    [InlineData("<table><tr><td>a<td>b</table>", "td + td")]
    [InlineData("<svg><circle r=\"1\"/></svg>", "svg > circle")]
    [InlineData("<div class=\"alert\">A List<double></div>", "div.alert")]
    public void Real_HTML_is_markup(string markdown, string selector) =>
        Assert.Single(ProsePage.Of(markdown).Texts(selector));

    private static string Base64(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));
}
