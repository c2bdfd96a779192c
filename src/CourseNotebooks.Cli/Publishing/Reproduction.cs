using System.Text.Json;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A check, with the notebook that shows it: its path in the course, and its page.</summary>
internal sealed record ShownCheck(CheckRow Row, string Notebook, string Page);

/// <summary>A printed value that no lesson checks, with its file and line.</summary>
internal sealed record UncheckedValue(string Study, string Id, string Place);

/// <summary>The record of the theses' printed values that the lessons check.</summary>
internal static class Reproduction
{
    public static List<UncheckedValue> Unchecked(Course course, IReadOnlyList<ShownCheck> checks)
    {
        var shown = checks.Select(check => (check.Row.Study, check.Row.Id)).ToHashSet();
        var values = new List<UncheckedValue>();
        foreach (var study in course.Studies())
        {
            foreach (var value in study.Published)
            {
                if (!shown.Contains((study.Name, value.Id)))
                {
                    values.Add(new UncheckedValue(study.Name, value.Id, value.Place));
                }
            }
        }

        return values;
    }

    /// <summary>The text of <c>checks.json</c>.</summary>
    public static string ToJson(IReadOnlyList<ShownCheck> checks)
    {
        var entries = checks.Select(check => new
        {
            check.Row.Id,
            check.Row.Study,
            check.Notebook,
            check.Row.Published,
            check.Row.Computed,
            check.Row.Compared,
            check.Row.Status,
            check.Row.Note,
            check.Row.Origin,
        });
        return JsonSerializer.Serialize(entries, NotebookWriter.Readable);
    }
}
