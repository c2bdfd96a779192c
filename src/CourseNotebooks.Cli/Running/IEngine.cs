using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>Another process that runs one notebook's cells: the .NET Interactive kernel, or a worker.</summary>
internal interface IEngine : IDisposable
{
    /// <summary>How long each cell may take before the process is killed.</summary>
    TimeSpan CellLimit { get; }

    bool IsAlive { get; }

    /// <summary>Runs a cell. A failure of any kind, even the process's death, is the reply's error.</summary>
    Task<Reply> Run(Cell cell, CancellationToken cancellation);
}
