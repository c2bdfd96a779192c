using System.Text.Json;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>Turns a notebook's file into JSON, refusing whatever would be misread in silence.</summary>
internal static class NotebookJson
{
    public static JsonNode? Parse(string path)
    {
        var text = NotebookText.Read(path);
        try
        {
            var options = new JsonDocumentOptions { AllowDuplicateProperties = false };
            var root = JsonNode.Parse(text, documentOptions: options);

            // Strings are decoded lazily: meet a broken escape here.
            _ = root?.ToJsonString();
            return root;
        }
        catch (JsonException error)
        {
            var place = error.LineNumber is { } line ? $"{path}, line {line + 1}" : path;
            var cause = error.Message.Split(" LineNumber")[0];
            throw new InputException($"{place}: not valid JSON, so not a notebook. {cause}", error);
        }
        catch (InvalidOperationException error)
        {
            throw NotebookText.NotUtf8(path, error.Message);
        }
    }
}
