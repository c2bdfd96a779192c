using System.Text;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>TeX as tokens: a command, a character, or a whole <c>\begin{name}</c> or <c>\end{name}</c>.</summary>
internal static partial class Tex
{
    public const string RowBreak = @"\\";

    /// <summary>A pattern for an argument in balanced braces, which it captures as "argument".</summary>
    public const string BracedArgument =
        @"\s*\{(?<argument>(?>\\[\s\S]|[^{}\\]|(?<open>\{)|(?<-open>\}))*)(?(open)(?!))\}";

    /// <summary>The tokens of a formula, without its comments.</summary>
    public static List<string> Tokens(string tex)
    {
        var tokens = new List<string>();
        foreach (var match in Token().EnumerateMatches(tex))
        {
            var token = tex.Substring(match.Index, match.Length);
            if (token[0] != '%')
            {
                tokens.Add(IsBegin(token) || IsEnd(token) ? token.Replace(" ", "") : token);
            }
        }

        return tokens;
    }

    public static string Join(IEnumerable<string> tokens)
    {
        var tex = new StringBuilder();
        var followsWord = false;
        foreach (var token in tokens)
        {
            if (followsWord && char.IsAsciiLetter(token[0]))
            {
                tex.Append(' ');
            }

            tex.Append(token);
            followsWord = token[0] == '\\' && char.IsAsciiLetter(token[^1]);
        }

        return tex.ToString();
    }

    /// <summary>Splits at each separator that is outside all braces and environments.</summary>
    public static List<string> Split(string tex, string separator)
    {
        List<List<string>> parts =
        [
            [],
        ];
        var depth = 0;
        foreach (var token in Tokens(tex))
        {
            depth += DepthChange(token);
            if (depth == 0 && token == separator)
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(token);
            }
        }

        return parts.ConvertAll(Join);
    }

    private static int DepthChange(string token)
    {
        if (token == "{" || IsBegin(token))
        {
            return 1;
        }

        return token == "}" || IsEnd(token) ? -1 : 0;
    }

    private static bool IsBegin(string token) =>
        token.StartsWith(@"\begin", StringComparison.Ordinal) && IsNamed(token);

    private static bool IsEnd(string token) => token.StartsWith(@"\end", StringComparison.Ordinal) && IsNamed(token);

    private static bool IsNamed(string token) => token[^1] == '}';

    [GeneratedRegex(
        """
            \\(?:begin|end) \x20* \{ [^{}]* \}
            | \\(?:href|url) \{ [^{}]* \}     # in an address, % starts no comment
            | \\[a-zA-Z]+
            | \\.
            | % [^\n]*
            | .
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex Token();
}
