using System.Collections.Concurrent;

namespace CourseNotebooks.Cli.Running;

/// <summary>Worker processes between notebooks. A used one runs a notebook several times faster.</summary>
internal sealed class WorkerPool : IDisposable
{
    private readonly ConcurrentStack<EngineProcess> _idle = new();

    /// <summary>Null if none is idle.</summary>
    public EngineProcess? Borrow()
    {
        while (_idle.TryPop(out var process))
        {
            if (process.IsAlive)
            {
                return process;
            }

            process.Dispose();
        }

        return null;
    }

    public void GiveBack(EngineProcess process) => _idle.Push(process);

    public void Dispose()
    {
        while (_idle.TryPop(out var process))
        {
            process.Dispose();
        }
    }
}
