using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Jupyter Book's tags, and raw cells.</summary>
public sealed class CellTagTests : IDisposable
{
    private const string Shown = "shown";
    private const string Folded = "folded";
    private const string Absent = "absent";

    private readonly StringWriter _warnings = new();

    public void Dispose() => _warnings.Dispose();

    [Theory]
    [InlineData("other", Shown, Shown)]
    [InlineData("hide-input", Folded, Shown)]
    [InlineData("hide-output", Shown, Folded)]
    [InlineData("hide-cell", Folded, Folded)]
    [InlineData("remove-input", Absent, Shown)]
    [InlineData("remove-output", Shown, Absent)]
    [InlineData("remove-stdout", Shown, Absent)]
    [InlineData("remove-stderr", Shown, Shown)]
    [InlineData("remove-cell", Absent, Absent)]
    [InlineData("Remove_Cell", Absent, Absent)]
    [InlineData("remove-input hide-output", Absent, Folded)]
    public void A_tag_folds_or_removes_its_part_of_a_code_cell(string tags, string code, string output)
    {
        var cell = CodeCell("Compute();", new Output("stdout", "forty-two"), tags.Split(' '));

        Assert.Equal(code, StateOf("Compute", cell));
        Assert.Equal(output, StateOf("forty-two", cell));
        Assert.Equal(code != Absent, IsSearchable("Compute", cell));
        Assert.Equal(output != Absent, IsSearchable("forty-two", cell));
    }

    [Theory]
    [InlineData("hide-input", Folded)]
    [InlineData("hide-cell", Folded)]
    [InlineData("remove-input", Absent)]
    [InlineData("remove-cell", Absent)]
    [InlineData("remove-output", Shown)]
    public void A_tag_folds_or_removes_a_Markdown_cell(string tag, string state)
    {
        var cell = new Cell(1, "c1", "markdown", "An *aside*.", [tag], Metadata: []);

        Assert.Equal(state, StateOf("aside", cell));
        Assert.Equal(state != Absent, IsSearchable("aside", cell));
    }

    [Fact]
    public void A_download_keeps_removed_code_but_not_its_output_whose_false_claim_still_counts()
    {
        var claim = new Output("text/html", Claims.Test(holds: false, "water is dry")!.ToHtml());
        var notebook = NotebookOf(CodeCell("var needed = 1;", claim, Cell.RemoveCell));

        var download = NotebookWriter.ToJson(notebook.ForDownload(), executed: true);

        Assert.Contains("var needed = 1;", download);
        Assert.DoesNotContain("water is dry", download);
        Assert.Contains("water is dry", Assert.Single(Findings.Faults(notebook)));
    }

    [Theory]
    [InlineData("{}", Shown)]
    [InlineData("""{"raw_mimetype": "text/html"}""", Shown)]
    [InlineData("""{"raw_mimetype": "text/latex"}""", Absent)]
    [InlineData("""{"format": "text/restructuredtext"}""", Absent)]
    public void A_raw_cell_is_HTML_unless_it_is_marked_as_something_else(string metadata, string state)
    {
        var cell = new Cell(1, "c1", "raw", "<b>verbatim</b>", Tags: [], JsonNode.Parse(metadata)!.AsObject());

        Assert.Equal(state, StateOf("verbatim", cell));
        Assert.Equal(state == Absent, _warnings.ToString().Contains("a raw cell of type text/"));
    }

    private static Cell CodeCell(string code, Output output, params string[] tags) =>
        new(1, "c1", "code", code, tags, Metadata: []) { Outputs = [output] };

    private static Notebook NotebookOf(Cell cell) => new(Path.GetFullPath("a.ipynb"), Metadata: [], [cell]);

    private static bool IsSearchable(string word, Cell cell) =>
        Article.Of(NotebookOf(cell)).Sections.Any(section => section.Text.Contains(word));

    private string StateOf(string word, Cell cell)
    {
        var page = new HtmlParser().ParseDocument(CellHtml.Of(cell, new Omissions("a test", _warnings)).Markup);
        var text = page.Descendants<IText>().SingleOrDefault(text => text.Data.Contains(word));
        if (text is null)
        {
            return Absent;
        }

        return text.ParentElement!.Closest("details:not([open])") is null ? Shown : Folded;
    }
}
