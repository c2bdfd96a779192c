using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>An environment that is a whole displayed formula: equation, align, alignat or gather.</summary>
internal sealed partial record DisplayEnvironment(string Name, bool IsStarred, string Body)
{
    public bool NumbersEachRow => Name != "equation";

    /// <summary>The environment that holds all of a formula; null if none does.</summary>
    public static DisplayEnvironment? Around(string tex)
    {
        var match = Whole().Match(tex);
        if (!match.Success)
        {
            return null;
        }

        var name = match.Groups["name"].Value;
        return new DisplayEnvironment(name, match.Groups["star"].Length > 0, match.Groups["body"].Value);
    }

    /// <summary>The environment around other rows. It is starred, so that KaTeX adds no numbers of its own.</summary>
    public string Holding(IEnumerable<string> rows) =>
        $@"\begin{{{Name}*}}{string.Join(Tex.RowBreak, rows)}\end{{{Name}*}}";

    [GeneratedRegex(
        """
            ^ \\begin\{ (?<name>equation|align|alignat|gather) (?<star>\*?) \}
            (?<body> (?: (?! \\begin\{ (?:equation|align|alignat|gather) \*? \} ) . )* )
            \\end\{ \k<name> \k<star> \} $
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Whole();
}
