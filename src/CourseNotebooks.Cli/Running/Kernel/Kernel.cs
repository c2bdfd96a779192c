using System.Text.Json.Nodes;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>
/// One <c>dotnet-interactive stdio</c> child process. With <see cref="KernelEvents"/>, this is all that knows the
/// kernel's protocol.
/// </summary>
internal sealed class Kernel : IEngine
{
    // The kernel ignores the end of its input, so it watches this process: even a killed command leaves none behind.
    private static readonly string Watchdog = $$"""
        new System.Threading.Thread(() =>
        {
            try
            {
                var owner = System.Diagnostics.Process.GetProcessById({{Environment.ProcessId}});
                while (!owner.HasExited)
                {
                    System.Threading.Thread.Sleep(500);
                }
            }
            finally
            {
                System.Diagnostics.Process.GetCurrentProcess().Kill();
            }
        }) { IsBackground = true }.Start();
        """;

    // The pinned kernel has no setting for line numbers in a stack trace, but its compiler has.
    private const string LineNumbers = """
        {
            var kernel = Microsoft.DotNet.Interactive.Kernel.Current;
            var hidden = System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance;
            var field = kernel.GetType().GetField("_scriptOptions", hidden);
            var options = (Microsoft.CodeAnalysis.Scripting.ScriptOptions)field.GetValue(kernel);
            field.SetValue(kernel, options.WithEmitDebugInformation(true).WithFileEncoding(Encoding.UTF8));
        }
        """;

    private readonly EngineProcess _process;
    private readonly string _folder;
    private int _commandsSent;

    private Kernel(string folder, TimeSpan cellLimit, IEnumerable<KeyValuePair<string, string>> variables)
    {
        CellLimit = cellLimit;
        _folder = folder;
        _process = new EngineProcess([KernelInstall.Program, "stdio"], folder, variables);
    }

    public TimeSpan CellLimit { get; }

    public bool IsAlive => _process.IsAlive;

    /// <summary>Starts a kernel that gives each cell <paramref name="limit"/> to finish.</summary>
    public static async Task<Kernel> Start(
        Course course,
        string folder,
        TimeSpan limit,
        IEnumerable<KeyValuePair<string, string>> variables,
        CancellationToken cancellation
    )
    {
        var library = KeyValuePair.Create("COURSE_LIBRARY", LibraryCopy.Ensure(course));
        var kernel = new Kernel(folder, limit, [library, .. KernelInstall.Variables, .. variables]);
        try
        {
            await kernel.Prepare(cancellation);
            return kernel;
        }
        catch
        {
            kernel.Dispose();
            throw;
        }
    }

    public async Task<Reply> Run(Cell cell, CancellationToken cancellation)
    {
        var reply = new Reply(CellLimit);
        try
        {
            var parts = CellSplitter.Split(cell.Source, cell.Language, _folder);
            foreach (var part in parts.TakeWhile(_ => reply.Error is null))
            {
                await Submit(part, reply, cancellation);
            }
        }
        catch (ImportException missing)
        {
            reply.Error = missing.Message;
        }

        return reply;
    }

    public void Dispose() => _process.Dispose();

    private async Task Prepare(CancellationToken cancellation)
    {
        var reply = new Reply(EngineProcess.StartLimit);
        await Submit(new CellPart($"{Watchdog}\n{LineNumbers}", CellPart.CSharp, FirstLine: 1), reply, cancellation);
        if (reply.StartFailure is { } cause)
        {
            throw new FailureException(
                $"The kernel did not start: {cause}\nDelete {KernelInstall.Folder} to have it installed again."
            );
        }
    }

    private Task Submit(CellPart part, Reply reply, CancellationToken cancellation)
    {
        // It is the page that runs JavaScript, in Jupyter too.
        if (part.Language == "javascript")
        {
            reply.Show(new Shown([new Format("application/javascript", part.Code)], Id: null));
            return Task.CompletedTask;
        }

        _commandsSent++;
        var token = $"command{_commandsSent}";
        var envelope = new JsonObject
        {
            ["token"] = token,
            ["commandType"] = "SubmitCode",
            ["command"] = new JsonObject { ["code"] = part.Code, ["targetKernelName"] = part.Language },
        };
        var events = new KernelEvents(token, part, reply);
        return _process.Ask(envelope.ToJsonString(), reply, events.Take, cancellation);
    }
}
