using System.Text;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>Finds the formulas in a text, where Jupyter would, and lifts them out.</summary>
internal static partial class FormulaFinder
{
    /// <summary>The only backticks that a formula may hold; any others start code.</summary>
    private const string TexQuotation = @"``? (?= [^`$\n]* ' )";

    private const string Delimited = $$"""
        \$\$ (?<displayed> (?: \\[\s\S] | [^\\`] | {{TexQuotation}} )+? ) \$\$
        | (?<displayed> \\begin\{ (?<name>[a-zA-Z]+\*?) \}
            (?> (?<inner>\\begin\{\k<name>\}) | (?<-inner>\\end\{\k<name>\}) |
              (?!\\end\{\k<name>\}) (?: [^`] | {{TexQuotation}} ) )*
            \\end\{\k<name>\} )
        | (?<inline> \\(?:eq)?ref\{ [^{}\n]* \} )
        | (?<dollars> \$ (?<inline>
            (?> \\[\s\S] | \\?\{ [^{}$\n]* \$ [^{}$\n]+ \$ [^{}\n]* \} | [^$\\\n`] | \n(?![\x20\t>]*\n) )+ ) \$ )
        """;

    private const string Bracketed = """
        \\\( (?<inline> [\s\S]+? ) \\\) | \\\[ (?<displayed> [\s\S]+? ) \\\]
        """;

    /// <summary>Markdown takes one backslash from a bracket, so there a formula's brackets need two.</summary>
    private const string BracketedInMarkdown = """
        \\\\\( (?<inline> [\s\S]+? ) \\\\\) | \\\\\[ (?<displayed> [\s\S]+? ) \\\\\]
        """;

    private const string NeverMaths = $"""
        (?<dollar> \\\\?\$ ) | \\\\ | \\` | {MarkdownBlocks.InlineCode}
        | <!-- [\s\S]*? --> | < (?<element>pre|code|script|style|textarea) \b [\s\S]*? </\k<element>>
        | \]\( [^\s()]+ (?=[\s)]) | https?:// [^\s<>"|]+
        """;

    public static string LiftFromMarkdown(string markdown, LiftedFormulas formulas)
    {
        if (!markdown.AsSpan().ContainsAny('$', '\\'))
        {
            return markdown;
        }

        var blocks = new MarkdownBlocks(markdown);
        var rest = new StringBuilder();
        var copied = 0;
        var match = InMarkdown().Match(markdown);
        while (match.Success)
        {
            var replacement = Replacement(match, markdown, blocks, formulas);
            if (replacement is not null)
            {
                rest.Append(markdown, copied, match.Index - copied).Append(replacement);
                copied = match.Index + match.Length;
            }

            // What ended a false formula may start a true one.
            match = InMarkdown().Match(markdown, Math.Max(copied, match.Index + 1));
        }

        return rest.Append(markdown, copied, markdown.Length - copied).ToString();
    }

    /// <summary>A text with no marks around any formula is taken as one displayed formula.</summary>
    public static string LiftFromLatex(string latex, LiftedFormulas formulas)
    {
        var text = latex.Trim();
        var first = InLatex().Match(text);
        if (first.Length == text.Length && first.Success)
        {
            return formulas.Lift(text, TexOf(first), isDisplayed: true);
        }

        if (!text.Contains('$') && !BracketedFormula().IsMatch(text))
        {
            return formulas.Lift(text, text, isDisplayed: true);
        }

        return InLatex().Replace(text, match => formulas.Lift(match.Value, TexOf(match), IsDisplayed(match)));
    }

    /// <summary>For the text between HTML's tags, where prices stay as they are.</summary>
    public static string LiftFromText(string text, LiftedFormulas formulas)
    {
        string Lift(Match match)
        {
            var isMoney = match.Groups["dollars"].Success && IsMoney(match, text);
            return isMoney ? match.Value : formulas.Lift(match.Value, TexOf(match), IsDisplayed(match));
        }

        return InLatex().Replace(text, Lift);
    }

    /// <summary>What takes a match's place; null if it only looked like a formula.</summary>
    private static string? Replacement(Match match, string markdown, MarkdownBlocks blocks, LiftedFormulas formulas)
    {
        if (blocks.IsCode(match.Index) || blocks.IsFenced(match.Index + match.Length - 1))
        {
            return null;
        }

        if (match.Groups["dollar"].Success)
        {
            return blocks.IsHtml(match.Index) ? "$" : @"\$";
        }

        var tex = TexOf(match);
        if (tex.Length == 0)
        {
            return match.Value;
        }

        var isEscapedBracket = match.Groups["bracketed"].Success && !blocks.IsHtml(match.Index);
        if (isEscapedBracket || (match.Groups["dollars"].Success && IsMoney(match, markdown)))
        {
            return null;
        }

        var unquoted = blocks.IsQuoted(match.Index) ? QuoteMarks().Replace(tex, "\n") : tex;
        return formulas.Lift(match.Value, unquoted, IsDisplayed(match));
    }

    private static bool IsDisplayed(Match match) => match.Groups["displayed"].Success;

    private static string TexOf(Match match) => match.Groups[IsDisplayed(match) ? "displayed" : "inline"].Value;

    private static bool IsMoney(Match dollars, string markdown) => Money().IsMatch(markdown, dollars.Index);

    [GeneratedRegex(
        $"{BracketedInMarkdown} | {NeverMaths} | (?<bracketed> {Bracketed} ) | {Delimited}",
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex InMarkdown();

    [GeneratedRegex($@"(?<!\\) (?: {Bracketed} | {Delimited} )", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex InLatex();

    [GeneratedRegex($@"(?<!\\) (?: {Bracketed} )", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex BracketedFormula();

    [GeneratedRegex(@"\n(?:[ \t]*>)+")]
    private static partial Regex QuoteMarks();

    [GeneratedRegex(
        """
            \G (?:
              \$ [0-9] [^$\\^]* \$ [0-9]                      # $5 and $10
              | \$ \x20? [0-9] [^$\\^_=]* \s [A-Z]* \$ \x20 [0-9]  # $ 5 and $ 10
              | \$ [^\s$\\] [^$\\^_=]* \s \$ [^\s.,;:)]       # $5 for $x$; $/kg or $/h
              | \$ [0-9][0-9.,]* \s (?: [^$\\] | \\\W )* [\s(-] \$ [^\s.,;:)]  # $5 for item_a, $x$
              | (?<=[0-9]\x20?) \$ [\s,.;/] [^$\\^_=]* [0-9] \x20? \$ (?<=[a-z]{2}\s[^$]*\$)  # 5$ or 10$
              | \$ (?: \) | [\s|]+ \$ )                       # a unit, ($), or a table's heading
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Money();
}
