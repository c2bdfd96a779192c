using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>A submission with its marks.</summary>
internal sealed record MarkedWork(Submission Submission, Mark[] Marks)
{
    /// <summary>Its notebook with the outputs of the marking; null if it was not run, or no page needs it.</summary>
    public Notebook? Executed { get; init; }

    /// <summary>A sentence for each cell that had to be skipped.</summary>
    public string[] Skipped { get; init; } = [];
}
