using System.Text.Json.Serialization;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The title and the authors that a lecturer gives in <c>notebooks/course.json</c>.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record Imprint(string? Title = null, string[]? Authors = null)
{
    public const string FileName = "course.json";

    private const char UndecodedCharacter = '\uFFFD';
    private const string Form = """It takes {"title": "…", "authors": ["…", "…"]}, or either alone.""";

    /// <summary>The authors on one line; null if none is named.</summary>
    public string? Byline => Authors is { Length: > 0 } ? string.Join(", ", Authors) : null;

    public bool IsEmpty => Title is null && Byline is null;

    /// <summary>Empty if the course has no such file.</summary>
    public static Imprint Read(Course course)
    {
        var path = Path.Combine(course.Notebooks, FileName);
        if (!File.Exists(path))
        {
            return new Imprint();
        }

        var imprint = Parse(path);
        var hasBlankTitle = imprint.Title is not null && string.IsNullOrWhiteSpace(imprint.Title);
        var hasBlankAuthor = imprint.Authors is not null && imprint.Authors.Any(string.IsNullOrWhiteSpace);
        if (hasBlankTitle || hasBlankAuthor)
        {
            throw new InputException($"{path}: the title or an author is blank. {Form}");
        }

        if ($"{imprint.Title}{imprint.Byline}".Contains(UndecodedCharacter))
        {
            throw new InputException($"{path} is not UTF-8 text. Save it again in that encoding.");
        }

        return imprint;
    }

    private static Imprint Parse(string path)
    {
        try
        {
            return JsonFile.Read<Imprint>(path);
        }
        catch (InputException error)
        {
            throw new InputException($"{error.Message} {Form}", error);
        }
    }
}
