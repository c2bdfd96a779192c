using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace CourseNotebooks.Scripting;

/// <summary>A worker process: it runs one notebook after another, taking and giving a line of JSON at a time.</summary>
internal sealed class WorkerLoop : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly StreamWriter _output = new(Console.OpenStandardOutput(), Utf8);
    private readonly IDictionary _variablesAtStart = Environment.GetEnvironmentVariables();
    private CellHost? _host;

    private WorkerLoop() { }

    /// <summary>Serves requests until the input ends.</summary>
    public static void Serve()
    {
        var requests = new BlockingCollection<string>();
        new Thread(() => ReadRequests(requests)) { IsBackground = true }.Start();
        Console.SetIn(TextReader.Null);

        using var loop = new WorkerLoop();
        foreach (var line in requests.GetConsumingEnumerable())
        {
            var request = JsonSerializer.Deserialize(line, WorkerJson.Default.WorkerRequest)!;
            loop.Send(new WorkerMessage(Outcome: loop.Handle(request)));
        }
    }

    public void Dispose()
    {
        _host?.Dispose();
        _output.Dispose();
    }

    private static void ReadRequests(BlockingCollection<string> requests)
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Utf8);
        while (input.ReadLine() is { } line)
        {
            requests.Add(line);
        }

        // The command that started this process is gone, and a cell may be in an endless loop.
        Process.GetCurrentProcess().Kill();
    }

    private CellOutcome Handle(WorkerRequest request)
    {
        if (request.Open is null)
        {
            return _host!.Run(request.Run!).GetAwaiter().GetResult();
        }

        _host?.Dispose();
        RestoreVariables();
        foreach (var (name, value) in request.Open.Variables)
        {
            Environment.SetEnvironmentVariable(name, value);
        }

        Environment.CurrentDirectory = request.Open.Folder;
        CultureInfo.DefaultThreadCurrentCulture = null;
        CultureInfo.DefaultThreadCurrentUICulture = null;
        _host = new CellHost(shown => Send(new WorkerMessage(Shown: shown)));
        return new CellOutcome(Error: null, Problems: []);
    }

    private void RestoreVariables()
    {
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        foreach (var name in names.Union(_variablesAtStart.Keys.Cast<string>()))
        {
            Environment.SetEnvironmentVariable(name, (string?)_variablesAtStart[name]);
        }
    }

    private void Send(WorkerMessage message)
    {
        var line = JsonSerializer.Serialize(message, WorkerJson.Default.WorkerMessage);
        lock (_output)
        {
            // A cell's child process may have left an unfinished line in the pipe.
            _output.Write('\n');
            _output.WriteLine(line);
            _output.Flush();
        }
    }
}
