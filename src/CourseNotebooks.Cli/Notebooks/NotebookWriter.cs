using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Writes nbformat 4.5 as Jupyter lays it out, with keys in alphabetical order.</summary>
internal static partial class NotebookWriter
{
    /// <summary>Indented JSON with its text left readable.</summary>
    public static JsonSerializerOptions Readable { get; } =
        new()
        {
            WriteIndented = true,
            IndentSize = 1,
            NewLine = "\n",
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    public static string ToJson(Notebook notebook, bool executed)
    {
        var cells = new JsonArray();
        var codeCells = 0;
        foreach (var cell in notebook.Cells)
        {
            if (cell.IsCode)
            {
                codeCells++;
                cells.Add(CodeCell(cell, executionCount: executed ? codeCells : null));
            }
            else
            {
                cells.Add(TextCell(cell));
            }
        }

        var root = new JsonObject
        {
            ["cells"] = cells,
            ["metadata"] = notebook.Metadata.DeepClone(),
            ["nbformat"] = 4,
            ["nbformat_minor"] = 5,
        };
        return root.ToJsonString(Readable) + "\n";
    }

    /// <summary>Text as a list of lines, each with its line end.</summary>
    public static JsonArray Lines(string text)
    {
        var lines = AfterLineEnd().Split(text).Where(line => line.Length > 0);
        return [.. lines.Select(line => JsonValue.Create(line))];
    }

    private static JsonObject CodeCell(Cell cell, int? executionCount) =>
        new()
        {
            ["cell_type"] = cell.Type,
            ["execution_count"] = executionCount,
            ["id"] = cell.Id,
            ["metadata"] = cell.Metadata.DeepClone(),
            ["outputs"] = new JsonArray([.. cell.Outputs.Select(OutputJson.Of)]),
            ["source"] = Lines(RunnableSource(cell)),
        };

    private static JsonObject TextCell(Cell cell)
    {
        var json = new JsonObject();
        if (cell.Attachments is not null)
        {
            json["attachments"] = cell.Attachments.DeepClone();
        }

        json["cell_type"] = cell.Type;
        json["id"] = cell.Id;
        json["metadata"] = cell.Metadata.DeepClone();
        json["source"] = Lines(cell.Source);
        return json;
    }

    /// <summary>Jupyter does not tell the kernel a cell's metadata, so the code must name its own language.</summary>
    private static string RunnableSource(Cell cell)
    {
        var isAllCSharp = cell.Language == CellLanguage.CSharp && cell.NotebookLanguage == CellLanguage.CSharp;
        var namesLanguage = CellLanguage.ChosenBy(cell.Source) is not null;
        var choice = $"#!{cell.Language}\n";
        var needsChoice = !isAllCSharp && !namesLanguage && !cell.Source.StartsWith(choice, StringComparison.Ordinal);
        return needsChoice ? choice + cell.Source : cell.Source;
    }

    [GeneratedRegex(@"(?<=\n)")]
    private static partial Regex AfterLineEnd();
}
