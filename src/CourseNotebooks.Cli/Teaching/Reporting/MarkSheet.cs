using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The CSV table with a row for each exercise of each submission.</summary>
internal static class MarkSheet
{
    private static readonly string[] Headers =
    [
        "student",
        "exercise",
        "result",
        "file",
        "detail",
        "points",
        "max_points",
    ];

    /// <summary>Writes to a file, or to standard output if it is null.</summary>
    public static void Write(string? file, ClassResult result)
    {
        var rows = result.Students.SelectMany(RowsOf);
        if (file is null)
        {
            CsvExport.Write(Console.Out, Headers, rows);
        }
        else
        {
            CsvExport.Write(file, Headers, rows);
        }
    }

    private static IEnumerable<object[]> RowsOf(StudentResult result)
    {
        if (result.Works.Length == 0)
        {
            var missing = new Mark(Question: null, Verdict.Unanswered, StudentResult.NothingHandedIn);
            yield return Row(result.Student, file: "", missing, remarks: []);
        }

        foreach (var work in result.Works)
        {
            foreach (var mark in work.Marks)
            {
                yield return Row(result.Student, work.Submission.Name, mark, result.RemarksOn(work));
            }
        }
    }

    private static object[] Row(Student student, string file, Mark mark, IEnumerable<string> remarks)
    {
        // A row stays on one line, though a compiler's message has several.
        var detail = string.Join(' ', [mark.Detail, .. remarks, .. student.Notes]).ReplaceLineEndings(" ");
        return [student.Name, mark.Question?.Id ?? "", mark.Result, file, detail, mark.Points, mark.MaxPoints];
    }
}
