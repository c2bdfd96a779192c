using System.Diagnostics;
using System.Text;

namespace CourseNotebooks.Cli.Running;

/// <summary>A child process that speaks in lines of JSON, and is killed if it takes too long.</summary>
internal sealed class EngineProcess : IDisposable
{
    /// <summary>How long an engine may take to start, on the busiest of machines.</summary>
    public static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(3);

    // Ctrl-C reaches the child as well as this process, and may reach it first.
    private static readonly TimeSpan TimeForInterruptToArrive = TimeSpan.FromMilliseconds(100);

    private readonly Process _process;
    private string? _firstErrorLine;

    /// <param name="arguments">Those of <c>dotnet</c>.</param>
    /// <param name="folder">Its working directory.</param>
    /// <param name="variables">What is added to its environment.</param>
    public EngineProcess(string[] arguments, string folder, IEnumerable<KeyValuePair<string, string>> variables)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo(ChildProcess.Dotnet, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        _process = ChildProcess.Start(start);
        _process.ErrorDataReceived += (_, line) => _firstErrorLine ??= line.Data;
        _process.BeginErrorReadLine();
    }

    public bool IsAlive => !_process.HasExited;

    /// <summary>
    /// Sends a request, and gives each line of the answer to <paramref name="take"/> until that returns true. If the
    /// process dies or must be killed, the cause is the reply's error.
    /// </summary>
    public async Task Ask(string request, Reply reply, Func<string, bool> take, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(reply.TimeLeft);
        try
        {
            await WriteLine(request, deadline.Token);
            if (await ReadAnswer(reply, take, deadline.Token))
            {
                return;
            }

            await _process.WaitForExitAsync(deadline.Token);
        }
        catch (OperationCanceledException)
        {
            ChildProcess.Kill(_process);
            cancellation.ThrowIfCancellationRequested();
            reply.RunOutOfTime();
            return;
        }
        catch (IOException)
        {
            // The pipe broke because the process is gone.
            ChildProcess.Kill(_process);
        }

        await Task.Delay(TimeForInterruptToArrive, cancellation);
        reply.Abandon($"the kernel died, with exit code {_process.ExitCode}. {_firstErrorLine}".TrimEnd());
    }

    public void Dispose()
    {
        ChildProcess.Kill(_process);
        _process.Dispose();
    }

    /// <summary>False if the process's output ends first.</summary>
    private async Task<bool> ReadAnswer(Reply reply, Func<string, bool> take, CancellationToken deadline)
    {
        while (await ReadLine(deadline) is { } line)
        {
            var isComplete = line.StartsWith('{') && take(line);
            if (reply.IsAbandoned)
            {
                ChildProcess.Kill(_process);
            }

            if (isComplete || reply.IsAbandoned)
            {
                return true;
            }
        }

        return false;
    }

    // A blocked pipe may ignore its token, so these two also stop waiting for it.
    private Task WriteLine(string line, CancellationToken deadline) =>
        _process.StandardInput.WriteLineAsync(line.AsMemory(), deadline).WaitAsync(deadline);

    private Task<string?> ReadLine(CancellationToken deadline) =>
        _process.StandardOutput.ReadLineAsync(deadline).AsTask().WaitAsync(deadline);
}
