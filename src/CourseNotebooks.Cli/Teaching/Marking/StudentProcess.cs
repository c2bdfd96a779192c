using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>What came of one cell in a submission's process.</summary>
/// <param name="Outputs">What it showed, which earns nothing.</param>
/// <param name="Error">Why it failed; null if it did not.</param>
/// <param name="Answers">What it passed to checks.</param>
/// <param name="Unfinished">The function that was being tried if the process ended; else null.</param>
internal sealed record CellResult(
    Output[] Outputs,
    string? Error,
    List<GivenAnswer> Answers,
    UnfinishedTrial? Unfinished
);

/// <summary>A process of a submission's own, in a throwaway copy of the course. No right value goes into it.</summary>
internal sealed class StudentProcess : IDisposable
{
    private static readonly TimeSpan LongestFunction = TimeSpan.FromSeconds(20);

    private readonly TemporaryFolder _folder;
    private readonly AnswerExchange _exchange;
    private readonly IEngine _engine;

    private StudentProcess(TemporaryFolder folder, AnswerExchange exchange, IEngine engine)
    {
        _folder = folder;
        _exchange = exchange;
        _engine = engine;
    }

    public bool IsAlive => _engine.IsAlive;

    /// <summary>How long a function may take for its cases: well within its cell's limit.</summary>
    public TimeSpan FunctionLimit => TimeSpan.FromTicks(Math.Min(LongestFunction.Ticks, _engine.CellLimit.Ticks / 2));

    public static async Task<StudentProcess> Start(
        Course course,
        RunSettings settings,
        Submission submission,
        Cell[] cells,
        CancellationToken cancellation
    )
    {
        var folder = new TemporaryFolder();
        try
        {
            var copy = course with { Root = folder["course"] };
            var lessonFolder = CourseCopy.Write(copy.Root, course, submission);
            var exchangeFolder = Directory.CreateDirectory(folder["answers"]).FullName;
            var variables = new Dictionary<string, string>
            {
                [NotebookHost.PublishingVariable] = "1",
                [AnswerExchange.Variable] = exchangeFolder,
            };
            var engine = await Engines.Start(copy, lessonFolder, settings, variables, cells, cancellation);
            return new StudentProcess(folder, new AnswerExchange(exchangeFolder), engine);
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Runs a cell, whose checks record the wanted answers and no others.</summary>
    public async Task<CellResult> Run(Cell cell, WantedAnswer[] wanted, CancellationToken cancellation)
    {
        _exchange.Ask(new AnswerRequest(wanted, FunctionLimit));
        var reply = await _engine.Run(cell, cancellation);
        var unfinished = IsAlive ? null : _exchange.Unfinished();
        return new CellResult(reply.Outputs, reply.Error, _exchange.TakeAnswers(), unfinished);
    }

    public void Dispose()
    {
        _engine.Dispose();
        _folder.Dispose();
    }
}
