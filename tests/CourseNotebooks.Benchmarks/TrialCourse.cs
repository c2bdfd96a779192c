using System.Text.Json.Nodes;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Benchmarks;

/// <summary>A fresh copy of the course, with one lesson that a benchmark edits and looks at.</summary>
internal sealed class TrialCourse : IDisposable
{
    /// <summary>The lesson's path from the top of the notebooks, without its extension.</summary>
    public const string LessonName = $"{LessonsUnit}/03-correlation";

    private const string LessonsUnit = "5-fluidized-bed";

    private readonly Scratch _scratch = new();
    private readonly string _original;
    private int _edits;

    /// <param name="units">The folders to keep, beside the lesson's own; none keeps all.</param>
    public TrialCourse(string[] units)
    {
        Measured.Tool(Checkout.Root, ["new", Folder]);
        _original = File.ReadAllText(Lesson);
        if (units.Length > 0)
        {
            KeepOnly([LessonsUnit, .. units]);
        }
    }

    public string Folder => _scratch["course"];

    public string Lesson => Path.Combine(Folder, "notebooks", $"{LessonName}.ipynb");

    public void EditProse() => SaveWithFirstLine("markdown", "Edited.\n\n");

    /// <summary>Makes the last published cell of code print a text that is not in the code, and returns it.</summary>
    public string EditCode()
    {
        _edits++;
        SaveWithFirstLine("code", $"Console.Write(\"Edit number \" + {_edits} + \".\");\n");
        return $"Edit number {_edits}.";
    }

    public void Dispose() => _scratch.Dispose();

    private void KeepOnly(string[] units)
    {
        foreach (var unit in Directory.GetDirectories(Path.Combine(Folder, "notebooks")))
        {
            if (!units.Contains(Path.GetFileName(unit)))
            {
                Directory.Delete(unit, recursive: true);
            }
        }
    }

    private void SaveWithFirstLine(string type, string text)
    {
        var notebook = JsonNode.Parse(_original)!;
        var published = NotebookReader.Read(Lesson).In(Edition.Student);
        var last = published.Cells.Last(cell => cell.Type == type);
        notebook["cells"]![last.Number - 1]!["source"]!.AsArray().Insert(0, text);
        File.WriteAllText(Lesson, notebook.ToJsonString());
    }
}
