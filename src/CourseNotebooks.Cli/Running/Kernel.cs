using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>One <c>dotnet-interactive stdio</c> child process. With <see cref="Reply"/>, this is all that knows the kernel's protocol.</summary>
internal sealed class Kernel : IDisposable
{
    // The kernel ignores the end of its input, so it is told to watch this process: then even a killed command leaves none behind.
    private static readonly string Watchdog = $$"""
        new System.Threading.Thread(() =>
        {
            try { var owner = System.Diagnostics.Process.GetProcessById({{Environment.ProcessId}}); while (!owner.HasExited) System.Threading.Thread.Sleep(500); }
            finally { System.Diagnostics.Process.GetCurrentProcess().Kill(); }
        }) { IsBackground = true }.Start();
        """;

    private readonly Process _process;
    private readonly TimeSpan _limit;
    private string? _lastWords;
    private int _commands;

    private Kernel(ProcessStartInfo start, TimeSpan limit)
    {
        _limit = limit;
        _process = ChildProcess.Start(start);
        _process.ErrorDataReceived += (_, line) => _lastWords ??= line.Data;
        _process.BeginErrorReadLine();
    }

    public bool IsAlive => !_process.HasExited;

    /// <summary>Starts a kernel that gives each cell <paramref name="limit"/> to finish.</summary>
    public static async Task<Kernel> Start(Course course, string folder, TimeSpan limit, IEnumerable<KeyValuePair<string, string>> variables, CancellationToken cancellation)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo(ChildProcess.Dotnet, [KernelInstall.Program, "stdio"])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            Environment = { [CourseFolder.Variable] = course.Root, ["COURSE_LIBRARY"] = LibraryCopy.Ensure(course) },
        };
        foreach (var (name, value) in KernelInstall.Variables.Concat(variables))
        {
            start.Environment[name] = value;
        }

        var kernel = new Kernel(start, limit);
        try
        {
            var reply = await kernel.Send("SubmitCode", new() { ["code"] = Watchdog }, "csharp", TimeSpan.FromMinutes(3), cancellation);
            return reply.Error is null ? kernel : throw new FailureException($"The kernel did not start: {reply.Error}\nDelete {KernelInstall.Folder} to have it installed again.");
        }
        catch
        {
            kernel.Dispose();
            throw;
        }
    }

    public Task<Reply> Run(Cell cell, CancellationToken cancellation) => Send("SubmitCode", new() { ["code"] = cell.Source }, cell.Language, _limit, cancellation);

    /// <summary>A C# variable's value as JSON, read without running any code; null if there is none.</summary>
    public async Task<string?> ValueOf(string variable, CancellationToken cancellation) =>
        (await Send("RequestValue", new() { ["name"] = variable, ["mimeType"] = "application/json" }, "csharp", _limit, cancellation)).Value;

    public void Dispose()
    {
        ChildProcess.Kill(_process);
        _process.Dispose();
    }

    private async Task<Reply> Send(string type, JsonObject command, string language, TimeSpan limit, CancellationToken cancellation)
    {
        var reply = new Reply($"command{++_commands}");
        command["targetKernelName"] = language;
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(limit);
        try
        {
            var envelope = new JsonObject { ["token"] = reply.Token, ["commandType"] = type, ["command"] = command };
            await _process.StandardInput.WriteLineAsync(envelope.ToJsonString().AsMemory(), deadline.Token).WaitAsync(deadline.Token);
            while (await _process.StandardOutput.ReadLineAsync(deadline.Token).AsTask().WaitAsync(deadline.Token) is { } line)
            {
                if (Parse(line) is { } message && reply.Take(message))
                {
                    return reply.MustStopKernel ? Stop(reply, reply.Error!) : reply;
                }
            }

            await _process.WaitForExitAsync(deadline.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return Stop(reply, $"it did not finish within the time limit of {limit.TotalSeconds} s (--timeout sets it).");
        }
        catch (IOException)
        {
            // The pipe broke because the kernel is gone.
            ChildProcess.Kill(_process);
        }

        // Ctrl-C reaches the kernel as well as this process, and may reach it first.
        await Task.Delay(100, cancellation);
        return Stop(reply, $"the kernel died, with exit code {_process.ExitCode}. {_lastWords}".TrimEnd());
    }

    private Reply Stop(Reply reply, string cause)
    {
        ChildProcess.Kill(_process);
        reply.Error = cause;
        return reply;
    }

    private static JsonObject? Parse(string line)
    {
        try
        {
            return line.StartsWith('{') ? JsonNode.Parse(line) as JsonObject : null;
        }
        catch (JsonException)
        {
            return null; // A cell or its child process wrote straight to the pipe.
        }
    }
}
