using System.Text.Json;
using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>One notebook's use of a worker process, which runs its cells on Roslyn alone.</summary>
internal sealed partial class Worker : IEngine
{
    private readonly EngineProcess _process;
    private readonly WorkerPool? _pool;
    private readonly string _folder;
    private bool _mayHaveLeftTraces;

    private Worker(RunSettings settings, string folder)
    {
        CellLimit = settings.CellLimit;
        _folder = folder;
        _pool = settings.Workers;
        _process = _pool?.Borrow() ?? WorkerProgram.Start();
    }

    public TimeSpan CellLimit { get; }

    public bool IsAlive => _process.IsAlive;

    public static async Task<Worker> Start(Opening opening, RunSettings settings, CancellationToken cancellation)
    {
        var worker = new Worker(settings, opening.Folder);
        try
        {
            var reply = await worker.Ask(new WorkerRequest(Open: opening), EngineProcess.StartLimit, cancellation);
            if (reply.StartFailure is { } cause)
            {
                throw new FailureException($"The worker that runs the cells did not start: {cause}");
            }

            return worker;
        }
        catch
        {
            worker.Dispose();
            throw;
        }
    }

    public Task<Reply> Run(Cell cell, CancellationToken cancellation)
    {
        _mayHaveLeftTraces |= ReachesBeyondItsNotebook(cell);
        return Ask(new WorkerRequest(Run: cell.Source), CellLimit, cancellation);
    }

    /// <summary>Gives the process back for another notebook, unless this one may have changed it.</summary>
    public void Dispose()
    {
        if (_pool is not null && IsAlive && !_mayHaveLeftTraces)
        {
            _pool.GiveBack(_process);
        }
        else
        {
            _process.Dispose();
        }
    }

    private async Task<Reply> Ask(WorkerRequest request, TimeSpan limit, CancellationToken cancellation)
    {
        var reply = new Reply(limit);
        var line = JsonSerializer.Serialize(request, WorkerJson.Default.WorkerRequest);
        await _process.Ask(line, reply, answer => Take(Parse(answer), reply), cancellation);
        return reply;
    }

    private static bool Take(WorkerMessage? message, Reply reply)
    {
        if (message?.Shown is { Formats: not null } shown)
        {
            reply.Show(shown);
        }

        if (message?.Outcome is not { Problems: not null } outcome)
        {
            return false;
        }

        reply.Error = outcome.Error;
        var warnings = outcome.Problems.Where(problem => !problem.IsError);
        reply.Warnings.AddRange(warnings.Select(warning => $"{warning.Code}: {warning.Message}"));
        return true;
    }

    /// <summary>Null for a line that a cell, or its child process, wrote straight to the pipe.</summary>
    private static WorkerMessage? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize(line, WorkerJson.Default.WorkerMessage);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private bool ReachesBeyondItsNotebook(Cell cell) =>
        CellCode.Written(cell, _folder).Any(part => ProcessWideName().IsMatch(part.WithoutComments));

    /// <summary>The names by which code can outlive its cell, or change what the whole process shares.</summary>
    [GeneratedRegex(
        """
            \b (?:
                Thread \w* | Timers | Task | async | Process | FileSystemWatcher | Sockets? | HttpListener
              | AppDomain | AppContext | Assembly \w* | Reflection | GetField | GetMethod | GetProperty
              | unsafe | extern | Marshal | GC | GCSettings | Trace | RegisterProvider
              | Console \s* \. \s* (?! Write | Error \s* \. \s* Write ) \w+
              | CurrentCulture | CurrentUICulture
              | Control \s* \. \s* \w+ | Defaults | \w* Formatter | JsonConvert   # the settings of libraries
              | using \s+ static \s+ (?! System \. Math \b ) \w+
            ) \b
            | ~ \s* \w+ \s* \(                                                    # a finalizer
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ProcessWideName();
}
