using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Each kind of output, on a page and in a notebook's file.</summary>
public sealed class OutputTests : IDisposable
{
    /// <summary>A GIF of one pixel.</summary>
    public const string Pixel = "R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";

    /// <summary>The outline of what the kernel gives for a <c>#!mermaid</c> cell.</summary>
    private const string Mermaid = """
        <div class="mermaidMarkdownContainer" style="background-color:white">
        <link rel="stylesheet" href="https://cdn.invalid/all.min.css">
        <script type="module">
          import mermaid from 'https://cdn.invalid/mermaid.esm.min.mjs';
          const {svg} = await mermaid.mermaidAPI.render(
            'mermaid_8b3c',
            `graph TD
         A-->B["x<y"]`);
        </script>
        </div>
        """;

    private readonly StringWriter _warnings = new();

    public void Dispose() => _warnings.Dispose();

    [Theory]
    [InlineData("\e[1;31m<b>\e[0m & more", "<b> & more")]
    [InlineData("10 %\r100 %\ndone", "100 %\ndone")]
    [InlineData("abcdef\rxy", "xycdef")]
    [InlineData("abcdef\r\e[Kxy", "xy")]
    [InlineData("abcdef\e[2K\rxy", "xy")]
    [InlineData("one\r\ntwo\tน้ำ 😀\r\n", "one\ntwo\tน้ำ 😀\n")]
    [InlineData("\nfirst", "\nfirst")]
    [InlineData("ab\bc\a", "ac")]
    [InlineData("\e[?25l\e]0;title\a\e(Btext\e[2A\e", "text")]
    [InlineData("\e[38;5m\e[38;2;999m\e[99999999999mtext", "text")]
    public void Printed_text_is_what_a_terminal_would_leave(string printed, string expected) =>
        Assert.Equal(expected, Show(new Output("stdout", printed)).QuerySelector("pre.printed")!.TextContent);

    // xterm's colour 208 is #ff8700 and its 244 is #808080.
    [Theory]
    [InlineData("1", "font-weight:bold")]
    [InlineData("48;5;208", "background:#ff8700")]
    [InlineData("48;5;244", "background:#808080")]
    [InlineData("38;5;208", "--on-dark:#ff8700")]
    [InlineData("38;2;0;0;139", "--on-light:#00008b")]
    [InlineData("38:2::0:0:139", "--on-light:#00008b")]
    [InlineData("97;40", "color:#ffffff;background:#000000")]
    public void ANSI_codes_style_their_text_until_they_are_reset(string codes, string css)
    {
        var styled = Assert.Single(Show(new Output("stdout", $"a\e[{codes}mb\e[mc")).QuerySelectorAll(".ansi"));

        Assert.Equal("b", styled.TextContent);
        Assert.Contains(css, styled.GetAttribute("style"));
    }

    [Theory]
    [InlineData("stderr", "careful", ".stderr pre")]
    [InlineData(Output.Error, "it <failed>", ".error pre")]
    [InlineData("image/gif", Pixel, "img[src^='data:image/gif;base64,R0l']")]
    [InlineData("image/webp", "UklG\nRg==", "img[src='data:image/webp;base64,UklGRg==']")]
    [InlineData("image/svg+xml", "<svg xmlns='http://www.w3.org/2000/svg'><use href='#a'/></svg>", "svg use")]
    [InlineData("application/javascript", "alert('</script>')", "[data-script=\"alert('</script>')\"]")]
    [InlineData("text/html", "<a href='https://a.invalid'>a link</a>", "a")]
    [InlineData(Output.Plotly, """{"data": []}""", ".cn-plot[data-figure]")]
    public void A_known_type_is_shown_without_a_warning(string type, string text, string selector)
    {
        Assert.NotNull(Show(new Output(type, text)).QuerySelector($".output{selector}, .output {selector}"));
        Assert.Empty(_warnings.ToString());
    }

    [Fact]
    public void JSON_is_indented() =>
        Assert.Equal("{\n  \"ρ\": \"<1\"\n}", Printed(new Output("application/json", """{"ρ":"<1"}""")));

    [Fact]
    public void Lines_that_come_one_by_one_are_one_block() =>
        Assert.Equal("a\nb\n", Printed(new Output("text/plain", "a\n"), new Output("text/plain", "b\n")));

    [Theory]
    [InlineData("application/pdf", "JVBERi0=", "application/pdf is left out")]
    [InlineData("text/csv", "a,b", "text/csv is shown as plain text")]
    [InlineData("image/png", "System.Byte[]", "not base64")]
    [InlineData(Output.Plotly, "[]", "not a Plotly figure")]
    [InlineData("text/html", "<script>import('https://a.invalid/x.js')</script>", "https://a.invalid/x.js")]
    [InlineData("text/html", "<style>@import 'https://a.invalid/x.css';</style>", "https://a.invalid/x.css")]
    [InlineData("text/html", "<p style='background: url(//a.invalid/x.png)'>", "//a.invalid/x.png")]
    [InlineData("text/html", "<iframe srcdoc='<img src=https://a.invalid/x>'></iframe>", "https://a.invalid/x")]
    [InlineData("image/svg+xml", "<svg><image xlink:href='https://a.invalid/x'/></svg>", "https://a.invalid/x")]
    [InlineData("application/javascript", "fetch(`https://a.invalid/x`)", "https://a.invalid/x")]
    public void What_a_page_cannot_show_offline_is_reported(string type, string text, string warning)
    {
        Show(new Output(type, text));

        Assert.Contains(warning, _warnings.ToString());
    }

    [Fact]
    public void A_Mermaid_diagram_is_reported_and_shown_as_its_source()
    {
        var page = Show(new Output("text/html", Mermaid));

        Assert.Equal("graph TD\n A-->B[\"x<y\"]", page.QuerySelector("pre.printed")!.TextContent);
        Assert.DoesNotContain("cdn.invalid", page.OuterHtml);
        Assert.Contains("Mermaid", _warnings.ToString());
    }

    [Theory]
    [InlineData("text/html", "<b>rich</b>", "b")]
    [InlineData("text/html", "<script src='https://a.invalid/x.js'></script>", "img")]
    [InlineData("application/x-unknown", "?", "img")]
    public void A_page_shows_the_richest_form_that_it_can_and_a_file_keeps_all(string type, string text, string shown)
    {
        var value = new Output("text/plain", "plain") { Alternatives = [new("image/gif", Pixel), new(type, text)] };

        Assert.Equal(shown, Assert.Single(Show(value).QuerySelectorAll(".output > *")).LocalName);
        Assert.Empty(_warnings.ToString());
        var data = Written(CellOf("value", value))["outputs"]![0]!["data"]!.AsObject();
        Assert.Equal(["text/plain", "image/gif", type], data.Select(form => form.Key));
    }

    [Fact]
    public void A_failure_is_written_as_an_error_output()
    {
        var failure = new Output(Output.Error, "System.IO.IOException: no disk\nline 3");

        var written = Written(CellOf("Save();", failure))["outputs"]![0]!;

        Assert.Equal("error", (string?)written["output_type"]);
        Assert.Equal("System.IO.IOException", (string?)written["ename"]);
        Assert.Equal("no disk", (string?)written["evalue"]);
        Assert.Equal(failure.Text.Split('\n'), NotebookReader.Strings(written["traceback"]));
    }

    [Theory]
    [InlineData("1 < 2", "csharp", "Code", "1 < 2")]
    [InlineData("#!js\n1 < 2", "csharp", "JavaScript", "#!js\n1 < 2")]
    [InlineData("#!html\n<b>1</b>", "csharp", "HTML", "#!html\n<b>1</b>")]
    [InlineData("#!mermaid\nA-->B<i>", "csharp", "Mermaid", "#!mermaid\nA-->B<i>")]
    [InlineData("#!import a.csx", "csharp", "Code", "#!import a.csx")]
    [InlineData("Get-Date", "pwsh", "PowerShell", "#!pwsh\nGet-Date")]
    public void Code_is_labelled_by_its_language_and_names_it_in_a_file(
        string code,
        string kernel,
        string label,
        string saved
    )
    {
        var cell = CellOf(code) with { NotebookLanguage = kernel };

        Assert.Equal(label, Show(cell).QuerySelector("summary")!.TextContent);
        Assert.Equal(code, Show(cell).QuerySelector("code")!.TextContent);
        Assert.Equal(saved, string.Concat(NotebookReader.Strings(Written(cell)["source"])!));
    }

    [Fact]
    public void A_Markdown_cell_that_the_kernel_ran_keeps_its_mathematics()
    {
        var fromKernel = new Output("text/html", """<p><span class="math">\(x\)</span></p>""");

        Assert.Equal("x", Show(CellOf("#!markdown\n$x$", fromKernel)).QuerySelector(".math")!.TextContent);
    }

    [Fact]
    public void Formulas_in_an_HTML_output_are_marked_but_not_its_prices_or_code()
    {
        const string Html = @"<p title='$t$'>$a &lt; b$, \(c\)</p><p>$5 and $10</p><code>$d$</code>";

        var page = Show(new Output("text/html", Html));

        Assert.Equal(["a < b", "c"], page.QuerySelectorAll(".math").Select(formula => formula.TextContent));
        Assert.Equal("$t$", page.QuerySelector("p")!.GetAttribute("title"));
    }

    private static Cell CellOf(string code, params Output[] outputs) =>
        new(1, "c1", "code", code, Tags: [], Metadata: []) { Outputs = outputs };

    private static JsonNode Written(Cell cell)
    {
        var json = NotebookWriter.ToJson(new Notebook("a.ipynb", Metadata: [], [cell]), executed: true);
        return JsonNode.Parse(json)!["cells"]![0]!;
    }

    private string Printed(params Output[] outputs) =>
        Assert.Single(Show(CellOf("value", outputs)).QuerySelectorAll("pre.printed")).TextContent;

    private IElement Show(Output output) => Show(CellOf("value", output));

    private IElement Show(Cell cell) =>
        new HtmlParser().ParseDocument(CellHtml.Of(cell, new Omissions("a test", _warnings)).Markup).Body!;
}
