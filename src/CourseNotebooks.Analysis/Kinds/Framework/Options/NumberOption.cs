namespace CourseNotebooks.Analysis;

/// <summary>An option that takes one number.</summary>
internal sealed class NumberOption(string name, string help) : KindOption(name, help)
{
    /// <summary>Whether zero and less are refused.</summary>
    public bool Positive { get; init; }

    /// <summary>Whether a fraction is refused.</summary>
    public bool Whole { get; init; }

    public override string ParameterType => "double?";

    public override string Placeholder => "NUMBER";

    protected override void ParseOne(string text, OptionValues values)
    {
        var number = ParseNumber(text);
        if (Positive && number <= 0)
        {
            throw new InputException($"--{Name} must be greater than zero.");
        }

        if (Whole && !double.IsInteger(number))
        {
            throw new InputException($"--{Name} takes a whole number, not '{text}'.");
        }

        values[this] = number;
    }
}
