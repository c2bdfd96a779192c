using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli;

/// <summary>The licence and the notices, which go with every site and every copy of the course.</summary>
internal static class Licences
{
    public static IReadOnlyList<string> Names { get; } = ["LICENSE", "NOTICES.md"];

    /// <summary>Writes the course's own files into a folder, or the tool's where the course has none.</summary>
    public static void Write(Course course, string folder)
    {
        foreach (var name in Names)
        {
            Files.Write(Path.Combine(folder, name), TextOf(course, name));
        }
    }

    public static string TextOf(Course course, string name)
    {
        var own = Path.Combine(course.Root, name);
        return File.Exists(own) ? File.ReadAllText(own) : PageAssets.Own(name);
    }
}
