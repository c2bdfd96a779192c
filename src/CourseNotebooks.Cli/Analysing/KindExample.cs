using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Analysing;

/// <summary>The data file that a kind's template analyses until it is given another, with its options.</summary>
/// <param name="Text">The file's contents.</param>
/// <param name="Options">The value of each option that is given, as a user would type it.</param>
internal sealed record KindExample(string Text, IReadOnlyDictionary<KindOption, string> Options)
{
    private const char CommentMark = '#';

    /// <summary>Where the numbers come from, as the file's first line says; empty if it does not.</summary>
    public string Origin => Text.StartsWith(CommentMark) ? Text.Split('\n')[0][1..].Trim() : "";

    /// <summary>Null if the course has lost the example or its template.</summary>
    public static KindExample? Find(Course course, Kind kind)
    {
        var file = KindTemplate.ExampleOf(course, kind);
        if (!File.Exists(file) || !File.Exists(KindTemplate.PathOf(course, kind)))
        {
            return null;
        }

        return new KindExample(File.ReadAllText(file), KindTemplate.OptionsGiven(course, kind));
    }
}
