using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>The answer that counts for an exercise, and the verdict on it.</summary>
/// <param name="Cell">The cell that checked it.</param>
/// <param name="Given">What the check was given; null for a function that ended its process.</param>
/// <param name="Verdict">As judged with the instructor's key.</param>
internal sealed record CheckedAnswer(Cell Cell, GivenAnswer? Given, Verdict Verdict)
{
    private bool IsBlank => Given?.IsBlank() == true;

    /// <summary>The last check counts, but a blank never replaces an answer.</summary>
    public bool Replaces(CheckedAnswer? earlier)
    {
        if (earlier is null)
        {
            return true;
        }

        if (IsBlank != earlier.IsBlank)
        {
            return earlier.IsBlank;
        }

        return Cell.Number >= earlier.Cell.Number;
    }
}
