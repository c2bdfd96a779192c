namespace CourseNotebooks.Cli.Running;

/// <summary>How a notebook's cells are run.</summary>
internal sealed record RunSettings
{
    public static readonly TimeSpan DefaultCellLimit = TimeSpan.FromSeconds(120);

    /// <summary>How long each cell may take.</summary>
    public TimeSpan CellLimit { get; init; } = DefaultCellLimit;

    /// <summary>Whether a cell that fails shows its error and lets the notebook go on.</summary>
    public bool AllowErrors { get; init; }
}
