namespace CourseNotebooks.Cli.Running;

/// <summary>What runs the cells.</summary>
internal enum Engine
{
    /// <summary>A worker for plain C#, and the kernel for a notebook that needs more.</summary>
    Auto,

    /// <summary>The .NET Interactive kernel, as in Jupyter.</summary>
    Kernel,
}

/// <summary>How a notebook's cells are run.</summary>
internal sealed record RunSettings
{
    public static readonly TimeSpan DefaultCellLimit = TimeSpan.FromSeconds(120);

    /// <summary>How long each cell may take.</summary>
    public TimeSpan CellLimit { get; init; } = DefaultCellLimit;

    /// <summary>Whether a cell that fails shows its error and lets the notebook go on.</summary>
    public bool AllowErrors { get; init; }

    public Engine Engine { get; init; }

    /// <summary>Where warm workers are borrowed; null gives each notebook a process of its own.</summary>
    public WorkerPool? Workers { get; init; }
}
