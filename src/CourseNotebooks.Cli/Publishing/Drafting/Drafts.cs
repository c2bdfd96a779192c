using System.Text;
using System.Text.Json;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// Keeps the last draft of each named part of a site. A draft holds while the tool, its recipe and every file that it
/// read are unchanged.
/// </summary>
internal sealed class Drafts(string folder)
{
    /// <summary>Writes what a record was made with, and not what it works out.</summary>
    public static JsonSerializerOptions Json { get; } =
        new()
        {
            IgnoreReadOnlyProperties = true,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };

    /// <summary>Changes whenever the tool or the library does.</summary>
    public static string Tool { get; } =
        Files.Hash(typeof(Drafts).Module.ModuleVersionId.ToString(), LibraryCopy.Identity, ModelsComments());

    /// <summary>Whether every part is made again, even if its draft holds.</summary>
    public bool Afresh { get; init; }

    /// <summary>The drafts that are kept under a name among a course's artifacts.</summary>
    public static string FolderIn(Course course, string name) => Path.Combine(course.Artifacts, "drafts", name);

    public Draft<T> Get<T>(string name, string recipe, Func<T> make) =>
        Find<T>(name, recipe) ?? Make(name, recipe, make);

    /// <summary>Null if the part has no draft that holds.</summary>
    public Draft<T>? Find<T>(string name, string recipe)
    {
        var draft = Afresh ? null : Read<T>(PathOf(name, "json"));
        if (draft is null || draft.Recipe != WholeRecipe(recipe))
        {
            return null;
        }

        return draft.FileHashes.All(file => Files.HashOf(file.Key) == file.Value) ? draft : null;
    }

    public Draft<T> Make<T>(string name, string recipe, Func<T> make)
    {
        using var recording = new Recording();
        var draft = new Draft<T>(WholeRecipe(recipe), recording.FileHashes, recording.Warnings, make());
        Files.Write(PathOf(name, "json"), JsonSerializer.SerializeToUtf8Bytes(draft, Json));
        return draft;
    }

    /// <summary>Puts away a text of the part that is being made.</summary>
    public StoredText Store(string name, string extension, string text)
    {
        var path = PathOf(name, extension);
        var bytes = Encoding.UTF8.GetBytes(text);
        Files.Write(path, bytes);
        return new StoredText(Recording.Note(path), Files.HashOfBytes(bytes));
    }

    // The model reference is made from them, and they can change while the library's code does not.
    private static string ModelsComments() =>
        Files.HashOf(Path.ChangeExtension(typeof(Models.Fluid).Assembly.Location, ".xml"));

    private static Draft<T>? Read<T>(string path)
    {
        try
        {
            return File.Exists(path) ? JsonSerializer.Deserialize<Draft<T>>(File.ReadAllBytes(path), Json) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    // A draft names files by their full paths, and its warnings name them from the working directory.
    private string WholeRecipe(string recipe) => Files.Hash(Tool, folder, Environment.CurrentDirectory, recipe);

    private string PathOf(string name, string extension) => Path.Combine(folder, $"{Files.Hash(name)}.{extension}");
}
