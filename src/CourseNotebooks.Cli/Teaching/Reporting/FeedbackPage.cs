using System.Globalization;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>One file for each student, with their marks, the hints and their notebooks.</summary>
internal static partial class FeedbackPage
{
    private const int LongestFileName = 60;

    public static void WriteAll(string folder, ClassResult result)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var paths = result
            .Students.Select(student => Path.Combine(folder, UnusedName(student.Student, names)))
            .ToList();
        Parallel.For(0, paths.Count, index => Files.Write(paths[index], PageOf(result.Students[index], result)));
    }

    private static string UnusedName(Student student, HashSet<string> taken)
    {
        var safe = NotForFileName().Replace(student.Name, "_");
        var stem = safe[..Math.Min(safe.Length, LongestFileName)];
        var name = $"{stem}.html";
        for (var repeat = 2; !taken.Add(name); repeat++)
        {
            name = $"{stem}-{repeat}.html";
        }

        return name;
    }

    private static string PageOf(StudentResult student, ClassResult result)
    {
        var works = student.Works.Where(work => student.Counts(work) && work.Executed is not null);
        var view = new View(
            student.Student.Name,
            Score(student.Total, result.MaxPoints),
            student.Remarks(result.Lessons),
            [.. works.Select(ViewOf)]
        );
        var page = StandalonePage.Around($"Feedback for {view.Student}", Template.Render("feedback", view));
        return InertHtml.Seal(page);
    }

    private static WorkView ViewOf(MarkedWork work)
    {
        var notebook = new MarkedNotebook(work, work.Executed!).ToHtml();
        return new WorkView(work.Submission.Name, [.. work.Marks.Select(ViewOf)], notebook);
    }

    private static MarkView ViewOf(Mark mark)
    {
        var detail = new TrustedHtml(
            mark.Result == Mark.Error ? Html.Escape(mark.Detail) : Html.WithScripts(mark.Detail)
        );
        return new MarkView(mark.Question!.Id, mark.Result, Score(mark.Points, mark.MaxPoints), detail);
    }

    private static string Score(double points, double most) =>
        string.Create(CultureInfo.InvariantCulture, $"{points:0.##} of {most:0.##}");

    [GeneratedRegex("""[<>:"/\\|?*\p{C}]|^\.""")]
    private static partial Regex NotForFileName();

    private sealed record View(string Student, string Score, List<string> Remarks, WorkView[] Works);

    private sealed record WorkView(string File, MarkView[] Marks, TrustedHtml Notebook);

    private sealed record MarkView(string Exercise, string Result, string Score, TrustedHtml Detail);
}
