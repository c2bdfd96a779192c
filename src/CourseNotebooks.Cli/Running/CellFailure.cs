using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>A cell failed, and its notebook went no further.</summary>
internal sealed class CellFailure(string message, Notebook soFar) : FailureException(message)
{
    /// <summary>The notebook with the outputs up to the failure, and the error as the last of them.</summary>
    public Notebook SoFar => soFar;
}
