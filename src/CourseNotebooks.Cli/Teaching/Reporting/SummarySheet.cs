using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The CSV table for a gradebook: a row for each student, and a column for each exercise.</summary>
internal sealed class SummarySheet(ClassResult result)
{
    private const int PointDecimals = 6;

    private static readonly string[] OwnIdentity = ["student", "id"];
    private static readonly string[] Closing = ["total", "max_points", "notes"];

    private readonly string[] _rosterHeaders = result.Roster?.Headers ?? [];

    // Canvas imports only a table that starts with its own columns.
    private bool IsForCanvas => result.Roster?.IsFromCanvas == true;

    public void Write(string file)
    {
        string[] headers = [.. IdentityHeaders(), .. ExerciseHeaders(), .. Closing];
        CsvExport.Write(file, headers, result.Students.Select(Row));
    }

    private string[] IdentityHeaders()
    {
        if (IsForCanvas)
        {
            return _rosterHeaders;
        }

        return [.. OwnIdentity.Union(_rosterHeaders, StringComparer.OrdinalIgnoreCase)];
    }

    private IEnumerable<string> ExerciseHeaders()
    {
        var ids = result.Lessons.SelectMany(lesson => lesson.Questions).Select(question => question.Id);
        string[] names = [.. IdentityHeaders(), .. ids, .. Closing];
        foreach (var lesson in result.Lessons)
        {
            var unit = Path.GetFileName(lesson.Lesson.Folder);
            foreach (var question in lesson.Questions)
            {
                var isShared = names.Count(name => name == question.Id) > 1;
                yield return isShared ? $"{unit}/{lesson.Name}/{question.Id}" : question.Id;
            }
        }
    }

    private List<object> Row(StudentResult student)
    {
        List<object> row = [.. IdentityHeaders().Select(header => IdentityCell(student.Student, header))];
        foreach (var lesson in result.Lessons)
        {
            var marks = student.WorkFor(lesson)?.Marks ?? [];
            foreach (var question in lesson.Questions)
            {
                row.Add(Array.Find(marks, mark => mark.Question == question)?.Points ?? 0);
            }
        }

        row.Add(Math.Round(student.Total, PointDecimals));
        row.Add(Math.Round(result.MaxPoints, PointDecimals));
        var notes = student.Student.Notes.Concat(student.Remarks(result.Lessons));
        row.Add(string.Join(' ', notes).ReplaceLineEndings(" "));
        return row;
    }

    private string IdentityCell(Student student, string header)
    {
        var column = Array.IndexOf(_rosterHeaders, header);
        if (student.Entry is not null && column >= 0)
        {
            return student.Entry.Cells[column];
        }

        return header.ToLowerInvariant() switch
        {
            "student" => student.Name,
            "id" => student.Id,
            _ => "",
        };
    }
}
