using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli;

/// <summary>Knows by its name a file that may hold a solution or a hidden case.</summary>
internal static class Secrets
{
    private static readonly string[] NameParts = [".ipynb", AnswerFile.Name];

    public static bool IsKey(string path) =>
        Path.GetFileName(path).Equals(AnswerFile.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>A notebook, a key, or an editor's backup of one, such as <c>answers.json~</c>.</summary>
    public static bool MayBeIn(string path)
    {
        var name = Path.GetFileName(path);
        return NotebookReader.IsNotebook(path)
            || NameParts.Any(part => name.Contains(part, StringComparison.OrdinalIgnoreCase));
    }
}
