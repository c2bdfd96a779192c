using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The result of one exercise in one submission. A file that is no known lesson has no question.</summary>
internal sealed record Mark(Question? Question, string Result, string Detail)
{
    /// <summary>The result where the submission could not be read or run as far as its answer.</summary>
    public const string Error = "error";

    /// <summary>The number of the cell whose check gave the answer; null if none did.</summary>
    public int? CellNumber { get; init; }

    public double MaxPoints => Question?.Key.Points ?? 0;

    public double Points => Result == Verdict.Correct ? MaxPoints : 0;
}
