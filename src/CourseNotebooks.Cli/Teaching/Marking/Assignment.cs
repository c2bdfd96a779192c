using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>A lesson as a set of questions, and what tells a student's copy of it from other notebooks.</summary>
internal sealed class Assignment
{
    // Each sign outweighs any number of those below it. A match needs more than kept cells.
    private const int ExerciseNameWeight = 100_000;
    private const int OtherNameWeight = 1000;

    private readonly List<Question> _questions = [];
    private readonly List<string> _exerciseNames = [];
    private readonly HashSet<string> _cellIds;
    private readonly HashSet<string> _cellSources;

    private Assignment(Notebook lesson)
    {
        Lesson = lesson;
        _cellIds = [.. lesson.Cells.Select(cell => cell.Id)];
        _cellSources = [.. lesson.Cells.Select(cell => cell.Source)];
    }

    public Notebook Lesson { get; }

    public string Location => Lesson.Location;

    public string Name => Path.GetFileNameWithoutExtension(Location);

    public IReadOnlyList<Question> Questions => _questions;

    /// <summary>What is wrong with its key, so that it cannot be marked; null if nothing is.</summary>
    public string? Fault { get; private set; }

    /// <summary>The course's lessons that have exercises. One that cannot be read is reported and left out.</summary>
    public static Assignment[] AllIn(Course course)
    {
        var assignments = new List<Assignment>();
        foreach (var path in course.NotebookFiles())
        {
            try
            {
                var assignment = new Assignment(NotebookReader.Read(path));
                assignment.FindQuestions();
                assignments.Add(assignment);
            }
            catch (InputException error)
            {
                Console.Error.WriteLine($"warning: {error.Message} Copies of it cannot be marked.");
            }
        }

        return [.. assignments.Where(assignment => assignment._exerciseNames.Count > 0)];
    }

    /// <summary>The assignment that a submission is most like, or null if it is like none.</summary>
    public static Assignment? Recognise(Notebook submission, Assignment[] assignments)
    {
        var code = submission.AllCode;
        var words = Regex.Split(code, @"\W+").ToHashSet();
        var likest = assignments.MaxBy(assignment => assignment.LikenessOf(submission, code, words));
        return likest?.LikenessOf(submission, code, words) >= OtherNameWeight ? likest : null;
    }

    private void FindQuestions()
    {
        foreach (var cell in Lesson.Code)
        {
            var isForStudents = !cell.Has(Cell.Solution) || cell.Has(Cell.Check);
            if (isForStudents && cell.Source.Contains(nameof(Exercise), StringComparison.Ordinal))
            {
                foreach (var call in CheckCall.In(CheckCall.Parse(cell)))
                {
                    AddQuestion(call, cell);
                }
            }
        }
    }

    private void AddQuestion(CheckCall call, Cell cell)
    {
        if (call.Id is null)
        {
            Console.Error.WriteLine(
                $"warning: {Lesson.Label}, {cell}: a check is marked only if its exercise is named in quotation marks."
            );
            return;
        }

        if (_exerciseNames.Contains(call.Id))
        {
            return;
        }

        _exerciseNames.Add(call.Id);
        try
        {
            _questions.Add(new Question(call.Id, call.Variable, AnswerFile.Find(Lesson.Folder, call.Id)));
        }
        catch (InputException error)
        {
            Fault ??= $"The lesson's key is at fault: {error.Message}";
        }
    }

    // Students rename files and delete cells, so no one sign is relied on.
    private int LikenessOf(Notebook submission, string code, HashSet<string> words)
    {
        var exercisesNamed = _exerciseNames.Count(id => code.Contains($"\"{id}\"", StringComparison.Ordinal));
        var otherNames = Questions.Count(question => question.Variable is { } name && words.Contains(name));
        if (Path.GetFileName(submission.Location).Contains(Name, StringComparison.OrdinalIgnoreCase))
        {
            otherNames++;
        }

        var idsKept = submission.Cells.Count(cell => _cellIds.Contains(cell.Id));
        var sourcesKept = submission.Cells.Count(cell => _cellSources.Contains(cell.Source));
        var cellsKept = Math.Min(idsKept + sourcesKept, OtherNameWeight - 1);
        return (ExerciseNameWeight * exercisesNamed) + (OtherNameWeight * otherNames) + cellsKept;
    }
}
