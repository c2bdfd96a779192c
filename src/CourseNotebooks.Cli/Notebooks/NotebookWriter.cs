using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Writes nbformat 4.5 as Jupyter lays it out.</summary>
internal static partial class NotebookWriter
{
    /// <summary>Indented JSON with its text left readable.</summary>
    public static JsonSerializerOptions Readable { get; } = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string ToJson(Notebook notebook, bool executed)
    {
        var count = 0;
        return new JsonObject
        {
            ["cells"] = new JsonArray([.. notebook.Cells.Select(cell => ToJson(cell, executed && cell.IsCode ? ++count : null))]),
            ["metadata"] = notebook.Metadata.DeepClone(),
            ["nbformat"] = 4,
            ["nbformat_minor"] = 5,
        }.ToJsonString(Readable) + "\n";
    }

    private static JsonObject ToJson(Cell cell, int? count)
    {
        var json = new JsonObject { ["cell_type"] = cell.Type, ["id"] = cell.Id, ["metadata"] = cell.Metadata.DeepClone(), ["source"] = Lines(cell.Source) };
        if (cell.IsCode)
        {
            json.Insert(1, "execution_count", count);
            json.Insert(4, "outputs", new JsonArray([.. cell.Outputs.Select(ToJson)]));
        }
        else if (cell.Attachments is not null)
        {
            json.Insert(0, "attachments", cell.Attachments.DeepClone());
        }

        return json;
    }

    private static JsonObject ToJson(Output output)
    {
        if (output.IsStream)
        {
            return new JsonObject { ["name"] = output.Type, ["output_type"] = "stream", ["text"] = Lines(output.Text) };
        }

        var data = new JsonObject { [output.Type] = output.Type.EndsWith("json", StringComparison.Ordinal) ? AsJson(output.Text) : Lines(output.Text) };
        // Viewers with their own Plotly renderer can then draw a figure without running the notebook's scripts.
        if (output.Text.StartsWith("<figure", StringComparison.Ordinal) && FigureData().Match(output.Text) is { Success: true } figure)
        {
            data["application/vnd.plotly.v1+json"] = AsJson(System.Net.WebUtility.HtmlDecode(figure.Groups[1].Value));
        }

        return new JsonObject { ["data"] = data, ["metadata"] = new JsonObject(), ["output_type"] = "display_data" };
    }

    private static JsonNode? AsJson(string text)
    {
        try
        {
            return JsonNode.Parse(text);
        }
        catch (JsonException)
        {
            return text;
        }
    }

    private static JsonArray Lines(string text) => [.. LineStart().Split(text).Where(line => line.Length > 0).Select(line => JsonValue.Create(line))];

    [GeneratedRegex(@"(?<=\n)")]
    private static partial Regex LineStart();

    [GeneratedRegex("data-figure='([^']*)'")]
    private static partial Regex FigureData();
}
