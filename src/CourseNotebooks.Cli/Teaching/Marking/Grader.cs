using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Marks a submission, and gives each lost mark its reason.</summary>
internal sealed class Grader(Course course, RunSettings settings)
{
    private const int LongestOutput = 2_000_000;

    /// <summary>A mark for each question. A submission that cannot be read or run is marked as an error.</summary>
    public async Task<MarkedWork> Grade(Submission submission, CancellationToken cancellation)
    {
        if (submission.Fault is not null)
        {
            return Unmarkable(submission, submission.Fault);
        }

        try
        {
            return await Run(submission, submission.Read(), submission.Assignment!, cancellation);
        }
        catch (Exception error)
            when (error is InputException or FailureException or IOException or UnauthorizedAccessException)
        {
            return Unmarkable(submission, error.Message);
        }
    }

    private static MarkedWork Unmarkable(Submission submission, string cause)
    {
        var questions = submission.Assignment?.Questions ?? [];
        var marks = questions.DefaultIfEmpty().Select(question => new Mark(question, Mark.Error, cause));
        return new MarkedWork(submission, [.. marks]);
    }

    private static Mark MarkOf(Question question, SubmissionRun run, FailureTrail trail)
    {
        var answer = run.Answers.GetValueOrDefault(question.Id);
        if (answer is null)
        {
            var lack = question.Variable is null ? "" : $", and {question.Variable} does not hold one";
            var unanswered = new Mark(question, Verdict.Unanswered, $"No answer was passed to its check{lack}.");
            return Blame(unanswered, trail.BehindMissingCheck(question, variableWasRead: false));
        }

        var mark = new Mark(question, answer.Verdict.Result, answer.Verdict.Message);
        if (mark.Result == Verdict.Unanswered)
        {
            var blank = question.Key.IsFunction ? "The function gives no number." : "The answer holds no number.";
            mark = mark with { Detail = $"{blank} {question.Key.Hint}" };
        }

        if (run.WasReadByName(answer))
        {
            mark = mark with { Detail = $"{mark.Detail} No check of it ran, so {question.Variable} was read by name." };
            return Blame(mark, trail.BehindMissingCheck(question, variableWasRead: true));
        }

        mark = mark with { CellNumber = answer.Cell.Number };
        return Blame(mark, trail.BehindCheck(question, answer.Cell.Number));
    }

    /// <summary>Makes a lost mark an error if a failed cell lies behind it.</summary>
    private static Mark Blame(Mark mark, string? failure)
    {
        if (failure is null || mark.Result == Verdict.Correct)
        {
            return mark;
        }

        return mark with
        {
            Result = Mark.Error,
            Detail = failure,
        };
    }

    private static List<Output> OutputsOf(Cell cell, SubmissionRun run)
    {
        var outputs = new List<Output>();
        var length = 0;
        foreach (var output in run.Outputs.GetValueOrDefault(cell.Number, []))
        {
            length += output.Text.Length;
            if (length > LongestOutput)
            {
                outputs.Add(new Output("text/plain", "The rest of this cell's output is too long to show."));
                break;
            }

            outputs.Add(output);
        }

        if (run.Errors.TryGetValue(cell.Number, out var error))
        {
            outputs.Add(new Output(Output.Error, error));
        }

        return outputs;
    }

    private async Task<MarkedWork> Run(
        Submission submission,
        Notebook notebook,
        Assignment assignment,
        CancellationToken cancellation
    )
    {
        var cells = GraderCells.CodeOf(notebook, course, assignment);
        Task<StudentProcess> Start() => StudentProcess.Start(course, settings, submission, cells, cancellation);

        var run = new SubmissionRun(cells, assignment.Questions, Start);
        await run.Collect(cancellation);

        var trail = new FailureTrail(cells, run.Errors);
        var marks = assignment.Questions.Select(question => MarkOf(question, run, trail));
        return new MarkedWork(submission, [.. marks])
        {
            Executed = notebook.With(notebook.Code.Select(cell => OutputsOf(cell, run))),
            Skipped = [.. run.SkippedCells.Select(cell => $"Skipped {cell}: {run.Errors[cell.Number]}")],
        };
    }
}
