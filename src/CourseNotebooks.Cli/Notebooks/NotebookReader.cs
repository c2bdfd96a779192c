using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Reads nbformat 4, leaving out any saved outputs. A malformed file is refused with its place and cause.</summary>
internal static class NotebookReader
{
    public static Notebook Read(string path)
    {
        InputException Malformed(string cause) => new($"{path} is not a valid notebook: {cause}.");
        if (Parse(path) is not JsonObject root || root["cells"] is not JsonArray list)
        {
            throw Malformed("it has no list of cells");
        }

        if (root["nbformat"]?.ToString() != "4")
        {
            throw Malformed($"its nbformat is {root["nbformat"]?.ToString() ?? "missing"}, and only 4 is read");
        }

        var metadata = (root["metadata"] ?? new JsonObject()) as JsonObject ?? throw Malformed("its metadata is not an object");
        if ((metadata["kernelspec"] as JsonObject)?["language"]?.ToString() is { } language && language.ToUpperInvariant() is not ("C#" or "CSHARP" or "POLYGLOT-NOTEBOOK"))
        {
            throw new InputException($"{path} is a {language} notebook. The course runs C# notebooks, in which a cell may start with #!fsharp.");
        }

        var cells = new List<Cell>();
        foreach (var node in list)
        {
            var number = cells.Count + 1;
            var json = node as JsonObject ?? throw Malformed($"cell {number} is not an object");
            var type = json["cell_type"]?.ToString();
            var id = json["id"]?.ToString() ?? $"cell-{number}";
            var details = (json["metadata"] ?? new JsonObject()) as JsonObject ?? throw Malformed($"the metadata of cell {number} is not an object");
            var tags = Strings(details["tags"] ?? new JsonArray()) ?? throw Malformed($"the tags of cell {number} are not a list of text");
            var source = Strings(json["source"]) ?? throw Malformed($"cell {number} has no source text");
            if (type is not ("code" or "markdown" or "raw"))
            {
                throw Malformed($"cell {number} has the cell_type '{type}', not code, markdown or raw");
            }

            if (cells.Find(other => other.Id == id) is { } twin)
            {
                throw Malformed($"cells {twin.Number} and {number} have the same id, '{id}'");
            }

            cells.Add(new Cell(number, id, type, string.Concat(source).Replace("\r\n", "\n"), tags, details) { Attachments = json["attachments"] as JsonObject });
        }

        return new Notebook(Path.GetFullPath(path), metadata, cells);
    }

    /// <summary>nbformat's text: one string, or a list of them. Null for anything else.</summary>
    public static string[]? Strings(JsonNode? node) => node switch
    {
        JsonArray lines when lines.All(line => line?.GetValueKind() == JsonValueKind.String) => [.. lines.Select(line => line!.ToString())],
        JsonValue text when text.GetValueKind() == JsonValueKind.String => [text.ToString()],
        _ => null,
    };

    private static JsonNode? Parse(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"{path}: there is no such file.");
        }

        try
        {
            // Not File.ReadAllText, which would turn bytes of another encoding into replacement marks in silence.
            var bytes = File.ReadAllBytes(path);
            var text = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] ? File.ReadAllText(path) : new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(bytes).TrimStart('\uFEFF');
            var root = JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false });
            _ = root?.ToJsonString(); // Strings are decoded lazily: meet a broken escape here.
            return root;
        }
        catch (JsonException error)
        {
            throw new InputException($"{path}, line {(error.LineNumber ?? 0) + 1}: not valid JSON, so not a notebook. {error.Message.Split(" LineNumber")[0]}", error);
        }
        catch (Exception error) when (error is DecoderFallbackException or InvalidOperationException)
        {
            throw new InputException($"{path} is not a valid notebook: it is not UTF-8 text. {error.Message}", error);
        }
    }
}
