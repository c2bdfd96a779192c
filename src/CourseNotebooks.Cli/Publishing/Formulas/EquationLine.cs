using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>An equation, or a row of several, and what its author says of its number.</summary>
internal sealed partial class EquationLine
{
    private bool _refusesNumber;

    public EquationLine(string written) => Tex = NumberingCommand().Replace(written, TakeOut);

    /// <summary>Its TeX without the commands that concern its number.</summary>
    public string Tex { get; }

    public List<string> Labels { get; } = [];

    /// <summary>The author's own number for it.</summary>
    public string? Tag { get; private set; }

    /// <summary>Whether the number goes without parentheses, as <c>\tag*</c> asks.</summary>
    public bool IsTagBare { get; private set; }

    public bool WantsNumber => !_refusesNumber && !string.IsNullOrWhiteSpace(Tex);

    private string TakeOut(Match command)
    {
        var argument = command.Groups["argument"].Value.Trim();
        var name = command.Groups["name"].Value;
        switch (name)
        {
            case "label":
                Labels.Add(argument);
                break;
            case "tag" or "tag*":
                Tag = argument;
                IsTagBare = name == "tag*";
                break;
            default:
                _refusesNumber = true;
                break;
        }

        return " ";
    }

    [GeneratedRegex(
        $"""
            \\(?<name>label|tag\*?) (?: {Formulas.Tex.BracedArgument} | \s* (?<argument>[0-9]) )
            | \\no(?:number|tag) (?![a-zA-Z])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NumberingCommand();
}
