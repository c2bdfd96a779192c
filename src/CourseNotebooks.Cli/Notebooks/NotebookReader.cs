using System.Text.Json;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Reads nbformat 4 without its saved outputs. A malformed file is refused with its place and cause.</summary>
internal sealed class NotebookReader
{
    private readonly string _path;

    private NotebookReader(string path) => _path = path;

    /// <summary>Whether the name is that of an <c>.ipynb</c> or a <c>.dib</c> file.</summary>
    public static bool IsNotebook(string path) => IsDib(path) || HasExtension(path, ".ipynb");

    /// <summary>Reads a <c>.dib</c> file as such, and any other as nbformat.</summary>
    public static Notebook Read(string path) =>
        IsDib(path) ? DibReader.Read(path) : new NotebookReader(path).ReadNotebook(NotebookJson.Parse(path));

    /// <summary>nbformat's text: one string, or a list of them. Null for anything else.</summary>
    public static string[]? Strings(JsonNode? node)
    {
        if (node is JsonArray lines && lines.All(IsString))
        {
            return [.. lines.Select(line => line!.ToString())];
        }

        return IsString(node) ? [node!.ToString()] : null;
    }

    private static bool IsDib(string path) => HasExtension(path, ".dib");

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsString(JsonNode? node) => node?.GetValueKind() == JsonValueKind.String;

    private Notebook ReadNotebook(JsonNode? json)
    {
        if (json is not JsonObject root || root["cells"] is not JsonArray cells)
        {
            throw Malformed("it has no list of cells");
        }

        var format = root["nbformat"]?.ToString() ?? "missing";
        if (format != "4")
        {
            throw Malformed($"its nbformat is {format}, and only 4 is read");
        }

        var metadata = MetadataOf(root) ?? throw Malformed("its metadata is not an object");
        RequireDotNet(metadata);
        var language = CellLanguage.OfNotebook(metadata);
        var read = cells.Select((cell, index) => ReadCell(cell, index + 1) with { NotebookLanguage = language });
        return new Notebook(Path.GetFullPath(_path), metadata, CellIds.MakeUnique([.. read]));
    }

    private void RequireDotNet(JsonObject metadata)
    {
        var kernelSpec = metadata["kernelspec"] as JsonObject;
        var language = kernelSpec?["language"]?.ToString();
        if (language?.ToUpperInvariant() is not (null or "C#" or "CSHARP" or "F#" or "FSHARP" or "POLYGLOT-NOTEBOOK"))
        {
            throw new InputException(
                $"{_path} is a {language} notebook. "
                    + "The course runs C# notebooks, in which a cell may start with #!fsharp."
            );
        }
    }

    private Cell ReadCell(JsonNode? node, int number)
    {
        if (node is not JsonObject json)
        {
            throw Malformed($"cell {number} is not an object");
        }

        var metadata = MetadataOf(json) ?? throw Malformed($"the metadata of cell {number} is not an object");
        var tags = TagsIn(metadata) ?? throw Malformed($"the tags of cell {number} are not a list of text");
        var lines = Strings(json["source"]) ?? throw Malformed($"cell {number} has no source text");
        var type = json["cell_type"]?.ToString();
        if (type is not ("code" or "markdown" or "raw"))
        {
            throw Malformed($"cell {number} has the cell_type '{type}', not code, markdown or raw");
        }

        var id = json["id"]?.ToString() ?? "";
        var source = string.Concat(lines).Replace("\r\n", "\n");
        return new Cell(number, id, type, source, tags, metadata) { Attachments = json["attachments"] as JsonObject };
    }

    /// <summary>Empty if there is none, and null if it is malformed.</summary>
    private static JsonObject? MetadataOf(JsonObject owner) => (owner["metadata"] ?? new JsonObject()) as JsonObject;

    /// <summary>Empty if there are none, and null if they are malformed.</summary>
    private static string[]? TagsIn(JsonObject metadata) => Strings(metadata["tags"] ?? new JsonArray());

    private InputException Malformed(string cause) => new($"{_path} is not a valid notebook: {cause}.");
}
