using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>
/// Runs a submission and collects its answers. When a cell or a function ends the process, the run starts afresh
/// without it. Hidden inputs go in only after every output and message has been kept, so that none can show them.
/// </summary>
/// <param name="cells">The submission's code.</param>
/// <param name="questions">What it should answer.</param>
/// <param name="start">Starts a fresh process.</param>
internal sealed class SubmissionRun(Cell[] cells, IReadOnlyList<Question> questions, Func<Task<StudentProcess>> start)
{
    private const int LongestError = 600;

    private readonly HashSet<(int CellNumber, string Exercise)> _fatalChecks = [];
    private readonly HashSet<int> _fatalCells = [];
    private readonly List<Cell> _sequence = [.. cells];

    /// <summary>By exercise.</summary>
    public Dictionary<string, CheckedAnswer> Answers { get; } = [];

    /// <summary>By cell number.</summary>
    public Dictionary<int, Output[]> Outputs { get; } = [];

    /// <summary>The message of each cell that failed, by its number.</summary>
    public Dictionary<int, string> Errors { get; } = [];

    public IEnumerable<Cell> SkippedCells => cells.Where(cell => _fatalCells.Contains(cell.Number));

    /// <summary>Whether the grader read it from the lesson's variable, for want of a check.</summary>
    public bool WasReadByName(CheckedAnswer answer) => !cells.Contains(answer.Cell);

    public async Task Collect(CancellationToken cancellation)
    {
        while (true)
        {
            using var process = await start();
            if (await RunCells(process, cancellation) && await ReadUncheckedVariables(process, cancellation))
            {
                await TryHiddenCases(process, cancellation);
                return;
            }
        }
    }

    private static string Shorten(string error) => error.Length > LongestError ? error[..LongestError] + "…" : error;

    private static Verdict VerdictOnFatal(UnfinishedTrial trial, TimeSpan limit)
    {
        var cause = trial.RanOutOfTime
            ? $"gives nothing within {limit.TotalSeconds} s: look for a loop that never ends"
            : "stops the whole notebook, as one that calls itself without end does";
        return new Verdict(trial.Exercise, Verdict.Incorrect, $"✗ Not yet: your function {cause}.");
    }

    private async Task<bool> RunCells(StudentProcess process, CancellationToken cancellation)
    {
        foreach (var cell in _sequence)
        {
            if (!await Survives(process, cell, cancellation))
            {
                return false;
            }
        }

        return true;
    }

    private async Task<bool> ReadUncheckedVariables(StudentProcess process, CancellationToken cancellation)
    {
        var lastNumber = cells[^1].Number;
        foreach (var (index, question) in questions.Index())
        {
            var number = lastNumber + index + 1;
            var wasTried = _sequence.Exists(cell => cell.Number == number);
            if (question.Variable is null || wasTried || Answers.ContainsKey(question.Id))
            {
                continue;
            }

            var check = GraderCells.CheckOfVariable(question, number);
            _sequence.Add(check);
            if (!await Survives(process, check, cancellation))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Runs a cell on the open cases, and returns whether the process outlived it.</summary>
    private async Task<bool> Survives(StudentProcess process, Cell cell, CancellationToken cancellation)
    {
        if (_fatalCells.Contains(cell.Number))
        {
            return true;
        }

        var safe = questions.Where(question => !_fatalChecks.Contains((cell.Number, question.Id)));
        var wanted = safe.Select(question => question.Wanting(question.OpenCases));
        var result = await process.Run(cell, [.. wanted], cancellation);
        Keep(cell, result);
        if (process.IsAlive)
        {
            return true;
        }

        if (
            result.Unfinished is { } trial
            && IsAsked(trial.Exercise)
            && _fatalChecks.Add((cell.Number, trial.Exercise))
        )
        {
            Keep(new CheckedAnswer(cell, Given: null, VerdictOnFatal(trial, process.FunctionLimit)));
        }
        else
        {
            _fatalCells.Add(cell.Number);
            Errors.TryAdd(cell.Number, "it ended the notebook's process.");
        }

        return false;
    }

    private bool IsAsked(string exercise) => questions.Any(question => question.Id == exercise);

    private void Keep(Cell cell, CellResult result)
    {
        Outputs[cell.Number] = result.Outputs;
        Errors.Remove(cell.Number);
        if (result.Error is not null)
        {
            Errors[cell.Number] = Shorten(result.Error);
        }

        foreach (var question in questions)
        {
            if (result.Answers.Find(answer => answer.Exercise == question.Id) is { } given)
            {
                Keep(new CheckedAnswer(cell, given, question.Judge(given)));
            }
        }
    }

    private void Keep(CheckedAnswer answer)
    {
        var exercise = answer.Verdict.Exercise;
        if (answer.Replaces(Answers.GetValueOrDefault(exercise)))
        {
            Answers[exercise] = answer;
        }
    }

    private async Task TryHiddenCases(StudentProcess process, CancellationToken cancellation)
    {
        foreach (var question in questions.Where(question => question.HiddenCases.Length > 0))
        {
            var answer = Answers.GetValueOrDefault(question.Id);
            if (answer is not { Verdict.Result: Verdict.Correct, Given: { } open })
            {
                continue;
            }

            var atEnd = await AskHidden(process, GraderCells.Repeat(question), question, cancellation);
            var verdict = question.Judge(open, atEnd);
            if (verdict.Result != Verdict.Correct)
            {
                // A later cell may have changed a variable that the function reads.
                verdict = question.Judge(open, await AskHiddenAtCheck(answer.Cell, question, cancellation));
            }

            Answers[question.Id] = answer with { Verdict = verdict };
        }
    }

    private async Task<GivenAnswer?> AskHiddenAtCheck(Cell check, Question question, CancellationToken cancellation)
    {
        using var process = await start();
        foreach (var cell in _sequence.Where(cell => cell.Number < check.Number))
        {
            if (process.IsAlive && !_fatalCells.Contains(cell.Number))
            {
                await process.Run(cell, wanted: [], cancellation);
            }
        }

        return await AskHidden(process, check, question, cancellation);
    }

    private static async Task<GivenAnswer?> AskHidden(
        StudentProcess process,
        Cell cell,
        Question question,
        CancellationToken cancellation
    )
    {
        if (!process.IsAlive)
        {
            return null;
        }

        var result = await process.Run(cell, [question.Wanting(question.HiddenCases)], cancellation);
        return result.Answers.Find(answer => answer.Exercise == question.Id);
    }
}
