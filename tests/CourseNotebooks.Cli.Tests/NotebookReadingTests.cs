using System.Text;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Tests;

/// <summary>Notebooks as other tools save them.</summary>
public sealed class NotebookReadingTests : IDisposable
{
    private const string Dib = """
        #!meta

        {"kernelInfo":{"defaultKernelName":"csharp","items":[{"aliases":[],"name":"csharp"},{"name":"sql-rig"}]}}

        #!markdown

        # Flow of น้ำ

        #!csharp

        #!import setup.csx
        var flow = 2;

        #!fs

        let area = 3

        #!sql-rig

        SELECT 1
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("\n", "utf-8")]
    [InlineData("\r\n", "utf-16")]
    [InlineData(" \r", "utf-8")]
    public void A_dib_file_gives_its_cells_and_their_languages(string lineEnd, string encoding)
    {
        File.WriteAllText(_scratch["a.DIB"], Dib.ReplaceLineEndings(lineEnd), Encoding.GetEncoding(encoding));

        var notebook = NotebookReader.Read(_scratch["a.DIB"]);

        Assert.True(notebook.Cells[0].IsMarkdown);
        Assert.Equal("# Flow of น้ำ", notebook.Cells[0].Source.Trim());
        Assert.Equal(["csharp", "fsharp", "sql-rig"], notebook.Code.Select(cell => cell.Language));
        Assert.Matches(@"^\s*#!import setup.csx ?\nvar flow = 2;\s*$", notebook.Code[0].Source);
    }

    [Theory]
    [InlineData("a.dib", "#!meta\n{ broken\n#!csharp\n1", "#!meta section is malformed")]
    [InlineData("a.dib", "#!meta\n{\"kernelInfo\": 3}\n#!csharp\n1", "#!meta section is malformed")]
    [InlineData("a.dib", "#\0!\0c\0s\0", "not UTF-8")]
    [InlineData("a.dib", "\n", "it is empty")]
    [InlineData("a.ipynb", "null", "no list of cells")]
    [InlineData("a.ipynb", """{"cells": [], "cells": []}""", "not valid JSON")]
    public void A_malformed_file_is_refused_by_name(string name, string text, string cause)
    {
        var error = Assert.Throws<InputException>(() => NotebookReader.Read(_scratch.Write(name, text)));

        Assert.Matches($"{name}.*{cause}", error.Message);
    }

    [Fact]
    public void A_JSON_file_that_holds_null_is_refused_without_a_line_number()
    {
        var path = _scratch.Write("answers.json", "null");

        var error = Assert.Throws<InputException>(() => JsonFile.Read<string[]>(path));

        Assert.Equal($"{path}: It holds only null.", error.Message);
    }

    [Theory]
    [InlineData("a.ipynb", true)]
    [InlineData("A.DIB", true)]
    [InlineData("setup.csx", false)]
    public void A_notebook_is_known_by_its_extension(string name, bool expected) =>
        Assert.Equal(expected, NotebookReader.IsNotebook(name));

    [Theory]
    [InlineData("{}", """{"dotnet_interactive": {"language": "fsharp"}}""", "fsharp")]
    [InlineData("{}", """{"dotnet_interactive": {"language": "C#"}}""", "csharp")]
    [InlineData("{}", """{"polyglot_notebook": {"kernelName": "js"}}""", "javascript")]
    [InlineData("{}", """{"polyglot_notebook": 3, "dotnet_interactive": {"language": "powershell"}}""", "pwsh")]
    [InlineData("""{"polyglot_notebook": {"kernelInfo": {"defaultKernelName": "fs"}}}""", "{}", "fsharp")]
    [InlineData("""{"kernelspec": {"language": "F#"}}""", "{}", "fsharp")]
    [InlineData("""{"kernelspec": {"language": "F#"}}""", """{"dotnet_interactive": {"language": "c#"}}""", "csharp")]
    [InlineData("""{"kernelspec": {"language": "polyglot-notebook"}}""", "{}", "csharp")]
    public void A_cell_takes_its_language_from_its_metadata_or_the_notebooks(string ofAll, string own, string kernel)
    {
        var cell = $$"""{"cell_type": "code", "source": "1", "metadata": {{own}} }""";

        var notebook = Read($$"""{"nbformat": 4, "metadata": {{ofAll}}, "cells": [{{cell}}]}""");

        Assert.Equal(kernel, notebook.Cells[0].Language);
    }

    [Fact]
    public void Repeated_missing_and_invalid_ids_are_replaced_and_the_others_kept()
    {
        string?[] ids = ["a", "a", "cell-2", null, "has space", "", new string('x', 65), "b\n"];
        var cells = ids.Select(id => new JsonObject
        {
            ["id"] = id,
            ["cell_type"] = "code",
            ["source"] = "1",
        });

        var notebook = Read($$"""{"nbformat": 4, "cells": [{{string.Join(',', cells)}}]}""");

        string[] expected = ["a", "cell-2-2", "cell-2", "cell-4", "cell-5", "cell-6", "cell-7", "cell-8"];
        Assert.Equal(expected, notebook.Cells.Select(cell => cell.Id));
    }

    [Fact]
    public void A_name_that_starts_with_two_dots_is_still_under_the_working_directory()
    {
        var notebook = new Notebook(Path.GetFullPath("..draft.ipynb"), Metadata: [], Cells: []);

        Assert.Equal("..draft.ipynb", notebook.Label);
    }

    private Notebook Read(string json) => NotebookReader.Read(_scratch.Write("a.ipynb", json));
}
