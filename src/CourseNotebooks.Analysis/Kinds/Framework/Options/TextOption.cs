namespace CourseNotebooks.Analysis;

/// <summary>An option that takes a word or a name.</summary>
internal sealed class TextOption(string name, string help) : KindOption(name, help)
{
    /// <summary>The only values allowed; empty to allow any.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The values that a form lists. Where they are not the choices, the reader checks them.</summary>
    public IReadOnlyList<string> Offered
    {
        get => field ?? Choices;
        init;
    }

    public override string ParameterType => "string?";

    public override string Placeholder => Choices.Count > 0 ? string.Join('|', Choices) : "TEXT";

    public void RequireAllowed(string text)
    {
        if (Choices.Count > 0 && !Choices.Contains(text))
        {
            throw new InputException($"--{Name} is {string.Join(" or ", Choices)}, not '{text}'.");
        }
    }

    protected override void ParseOne(string text, OptionValues values) => values[this] = text;
}
