using System.Text.Json;

namespace CourseNotebooks.Analysis;

/// <summary>Reads a JSON file strictly, so that a missing member is an error that names its place.</summary>
internal static class JsonFile
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
    };

    public static T Read<T>(string path)
    {
        try
        {
            var json = File.ReadAllText(ReadLog.Note(path));
            var value = JsonSerializer.Deserialize<T>(json, Options);
            return value ?? throw new JsonException("It holds only null.");
        }
        catch (JsonException error)
        {
            var place = error.LineNumber is { } line ? $"{path}, line {line + 1}" : path;
            throw new InputException($"{place}: {error.Message}", error);
        }
        catch (IOException error)
        {
            throw new InputException($"{path} cannot be read: {error.Message}", error);
        }
    }
}
