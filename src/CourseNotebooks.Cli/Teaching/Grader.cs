using System.Globalization;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

internal sealed record Mark(string Exercise, string Result, string Detail);

/// <summary>Marks submissions. Only the answers' values come out of a submission's kernel; they are judged here, with the instructor's key.</summary>
internal sealed partial class Grader(Course course, TimeSpan cellLimit)
{
    private const string Error = "error";

    private readonly Lesson[] _lessons = [.. Course.FilesUnder(course.Notebooks, ".ipynb").Select(NotebookReader.Read).Select(LessonOf).Where(lesson => lesson.Questions.Length > 0)];

    public async Task<Mark[]> Grade(string path, CancellationToken cancellation)
    {
        Question[] questions = [];
        try
        {
            var submission = NotebookReader.Read(path);
            var lesson = Recognise(submission) ?? throw new InputException($"{path} is not a copy of any lesson with exercises.");
            questions = lesson.Questions;
            return await Run(submission, lesson, cancellation);
        }
        catch (Exception error) when (error is InputException or FailureException or IOException or UnauthorizedAccessException)
        {
            return [.. questions.Select(question => question.Id).DefaultIfEmpty("").Select(id => new Mark(id, Error, error.Message))];
        }
    }

    private static Lesson LessonOf(Notebook notebook) => new(
        notebook.Location,
        [.. notebook.Cells.Select(cell => cell.Id)],
        [.. notebook.Code.Where(cell => cell.Has(Cell.Check)).SelectMany(cell => CheckCall().Matches(cell.Source))
            .Select(call => new Question(call.Groups["id"].Value, call.Groups["variable"].Value, AnswerKey.Find(notebook.Folder, call.Groups["id"].Value)))]);

    // Students rename files and delete cells, so a lesson is known by the answers named, then the file's name, then the cells kept.
    private Lesson? Recognise(Notebook submission)
    {
        var code = string.Join('\n', submission.Code.Select(cell => cell.Source));
        int Likeness(Lesson lesson) =>
            (1000 * lesson.Questions.Count(question => code.Contains($"\"{question.Id}\"", StringComparison.Ordinal) || Regex.IsMatch(code, $@"\b{question.Variable}\b")))
            + (Path.GetFileName(submission.Location).Contains(Path.GetFileNameWithoutExtension(lesson.Location), StringComparison.OrdinalIgnoreCase) ? 1000 : 0)
            + submission.Cells.Count(cell => lesson.CellIds.Contains(cell.Id));
        return _lessons.Where(lesson => Likeness(lesson) >= 1000).MaxBy(Likeness);
    }

    private async Task<Mark[]> Run(Notebook submission, Lesson lesson, CancellationToken cancellation)
    {
        // A throwaway copy of the course gives the lesson's relative paths, and takes whatever the submission writes to them.
        using var copy = new TemporaryFolder();
        foreach (var file in Course.FilesUnder(course.Notebooks).Concat(Course.FilesUnder(course.Data))
            .Where(file => Path.GetExtension(file) != ".ipynb" && Path.GetFileName(file) != AnswerKey.FileName))
        {
            Files.Write(copy[Course.Relative(course.Root, file)], File.ReadAllBytes(file));
        }

        var folder = Directory.CreateDirectory(Path.GetDirectoryName(copy[Course.Relative(course.Root, lesson.Location)])!).FullName;
        using var kernel = await Kernel.Start(course with { Root = copy.Location }, folder, cellLimit, [new(NotebookHost.PublishingVariable, "1")], cancellation);
        var values = new Dictionary<string, string?>();
        string? firstError = null;
        foreach (var cell in submission.Code)
        {
            // The submission's own checks are dropped, and anything else in their cells is kept.
            var reply = await kernel.Run(cell with { Source = CheckCall().Replace(cell.Source, "_ = 0") }, cancellation);
            firstError ??= reply.Error is null ? null : $"{cell}: {reply.Error}";
            if (!kernel.IsAlive)
            {
                firstError = $"{cell}: {reply.Error}";
                break;
            }

            // Read as they appear, so that answers given before a hang or a crash still count.
            foreach (var question in lesson.Questions.Where(question => cell.Source.Contains(question.Variable, StringComparison.Ordinal)))
            {
                values[question.Id] = await kernel.ValueOf(question.Variable, cancellation);
            }
        }

        return [.. lesson.Questions.Select(question => Judge(question, values.GetValueOrDefault(question.Id), firstError))];
    }

    private static Mark Judge(Question question, string? json, string? firstError)
    {
        if (json is not null && double.TryParse(json.Trim('"'), NumberStyles.Float, CultureInfo.InvariantCulture, out var answer) && !double.IsNaN(answer))
        {
            var verdict = question.Key.Judge(question.Id, answer);
            return new Mark(question.Id, verdict.Result, verdict.Message);
        }

        return firstError is not null ? new Mark(question.Id, Error, firstError) : new Mark(question.Id, Verdict.Unanswered, $"{question.Variable} holds no number.");
    }

    [GeneratedRegex("""Exercise\.Check\(\s*"(?<id>[^"]+)"\s*,\s*(?<variable>\w+)\s*\)""")]
    private static partial Regex CheckCall();

    private sealed record Question(string Id, string Variable, AnswerKey Key);

    private sealed record Lesson(string Location, HashSet<string> CellIds, Question[] Questions);
}
