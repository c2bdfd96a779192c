using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using Microsoft.DotNet.Interactive.Documents;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Reads a <c>.dib</c> file of Polyglot Notebooks, where a line like <c>#!csharp</c> starts a cell.</summary>
internal static partial class DibReader
{
    public static Notebook Read(string path)
    {
        var cells = new List<Cell>();
        foreach (var element in Parse(path).Elements)
        {
            cells.Add(CellOf(element, number: cells.Count + 1));
        }

        // With this, the notebook opens in the course's Jupyter once it is written as nbformat.
        var kernelSpec = new JsonObject
        {
            ["display_name"] = Notebook.KernelTitle,
            ["language"] = "C#",
            ["name"] = Notebook.KernelName,
        };
        var metadata = new JsonObject { ["kernelspec"] = kernelSpec };
        return new Notebook(Path.GetFullPath(path), metadata, CellIds.MakeUnique(cells));
    }

    private static InteractiveDocument Parse(string path)
    {
        var text = AnyLineEnd().Replace(NotebookText.Read(path), "\n");
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException($"{path} is not a valid notebook: it is empty.");
        }

        // The parser would take a cell's first line for text of the cell before, if a space came after it.
        text = SpaceAfterSelector().Replace(text, "");
        try
        {
            // The parser needs a line of this kind to end the #!meta section. An empty cell is dropped.
            return CodeSubmission.Parse($"{text}\n#!{CellLanguage.CSharp}", KnownKernels());
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            var cause = error.Message.Split(" Path:")[0];
            throw new InputException($"{path} is not a valid notebook: its #!meta section is malformed. {cause}");
        }
    }

    private static KernelInfoCollection KnownKernels()
    {
        var kernels = new KernelInfoCollection();
        foreach (var language in CellLanguage.All)
        {
            kernels.Add(new KernelInfo(language.Kernel, aliases: language.Aliases));
        }

        return kernels;
    }

    private static Cell CellOf(InteractiveDocumentElement element, int number)
    {
        var kernel = CellLanguage.Named(element.KernelName ?? CellLanguage.CSharp).Kernel;
        if (kernel == CellLanguage.Markdown)
        {
            return new Cell(number, Id: "", "markdown", element.Contents, Tags: [], Metadata: []);
        }

        var metadata = new JsonObject { ["polyglot_notebook"] = new JsonObject { ["kernelName"] = kernel } };
        return new Cell(number, Id: "", "code", element.Contents, Tags: [], metadata);
    }

    [GeneratedRegex(@"\r+\n?")]
    private static partial Regex AnyLineEnd();

    [GeneratedRegex(@"(?<=^#!\S+)[^\S\n]+$", RegexOptions.Multiline)]
    private static partial Regex SpaceAfterSelector();
}
