namespace CourseNotebooks.Analysis;

/// <summary>What a student passed to a check: a number, or a function's results.</summary>
/// <param name="Exercise">The exercise's name.</param>
/// <param name="InputCount">How many numbers the function takes; 0 for a number.</param>
/// <param name="InputNames">What the student called them.</param>
/// <param name="Outcomes">The one number, or a result for each set of inputs that was asked for.</param>
internal sealed record GivenAnswer(string Exercise, int InputCount, string[] InputNames, Outcome[] Outcomes)
{
    public bool IsNumber() => InputCount == 0;

    /// <summary>Whether it is still as the exercise left it.</summary>
    public bool IsBlank() =>
        Outcomes.Length > 0 && Outcomes.All(outcome => outcome.Error is null && double.IsNaN(outcome.Value));
}

/// <summary>A number, or NaN and why a function gave none.</summary>
internal readonly record struct Outcome(double Value, string? Error = null);
