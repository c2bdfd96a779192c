using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>Translates one notebook's formulas, in order, from the TeX of Jupyter's MathJax to KaTeX's.</summary>
internal sealed partial class MathJaxDialect
{
    private const string WhatKatexLacks = """
        \def\require#1{} \def\mbox{\text} \def\ensuremath#1{#1} \def\strut{\mathstrut} \def\mspace#1{\mskip{#1}}
        \def\hfill{} \def\hfil{} \def\shoveleft#1{#1} \def\shoveright#1{#1} \def\leftroot#1{} \def\uproot#1{}
        \def\cssId#1#2{{#2}} \def\class#1#2{{#2}} \def\style#1#2{{#2}} \def\mathtip#1#2{{#1}} \def\texttip#1#2{{#1}}
        \newcommand\bbox[2][]{\boxed{#2}} \def\cancelto#1#2{\cancel{#2}^{#1}} \def\overparen{\overgroup}
        \def\iiiint{\int\!\!\!\iiint} \def\idotsint{\int\cdots\int} \def\mit{\mathnormal} \def\scr{\mathscr}
        \def\eqalign#1{\begin{aligned}#1\end{aligned}} \def\displaylines#1{\begin{gathered}#1\end{gathered}}
        \def\matrix#1{\begin{matrix}#1\end{matrix}} \def\pmatrix#1{\begin{pmatrix}#1\end{pmatrix}}
        \def\cases#1{\begin{cases}#1\end{cases}}
        \newenvironment{multline}{\begin{equation}\begin{gathered}}{\end{gathered}\end{equation}}
        \newenvironment{multline*}{\begin{equation*}\begin{gathered}}{\end{gathered}\end{equation*}}
        \newenvironment{flalign}{\begin{align}}{\end{align}} \newenvironment{flalign*}{\begin{align*}}{\end{align*}}
        \newenvironment{displaymath}{\begin{equation*}}{\end{equation*}} \newenvironment{subequations}{}{}
        """;

    private readonly Macros _macros = new();

    public MathJaxDialect() => _macros.Expand(WhatKatexLacks);

    /// <summary>The formula for KaTeX; empty if it only defines macros.</summary>
    /// <exception cref="FormatException">A macro is malformed.</exception>
    public string Translate(string written)
    {
        var tex = TextCommand().Replace(written, EscapeText);
        tex = _macros.Expand(tex).Trim();
        tex = EquationArray().Replace(tex, AsAlign);
        tex = OperatorAsScript().Replace(tex, "{$0}");
        tex = UnicodeCommand().Replace(tex, AsChar);
        tex = ArrayColumns().Replace(tex, columns => columns.Value.Replace("@{}", ""));
        return DisplayEnvironment.Around(tex) is null ? DisplayEdge().Replace(tex, AsInnerEdge) : tex;
    }

    /// <summary>MathJax takes the characters of a text as they are, as in <c>\text{flow_rate}</c>.</summary>
    private static string EscapeText(Match command)
    {
        if (CommandStart().IsMatch(command.Groups["argument"].Value))
        {
            return command.Value;
        }

        return SpecialInText().Replace(command.Value, EscapeCharacter);
    }

    private static string EscapeCharacter(Match match) =>
        match.Groups["special"].Value switch
        {
            "" => match.Value,
            "^" => @"\textasciicircum{}",
            _ => $@"\{match.Value}",
        };

    /// <summary>A row of an eqnarray has a mark on each side of its relation, and a row of an align only one.</summary>
    private static string AsAlign(Match array)
    {
        var rows = new List<string>();
        foreach (var row in Tex.Split(array.Groups["rows"].Value, Tex.RowBreak))
        {
            var columns = Tex.Split(row, "&");
            rows.Add($"{columns[0]}&{string.Join(' ', columns.Skip(1))}".TrimEnd('&'));
        }

        var name = $"align{array.Groups["star"].Value}";
        return $@"\begin{{{name}}}{string.Join(Tex.RowBreak, rows)}\end{{{name}}}";
    }

    private static string AsChar(Match command)
    {
        var code = command.Groups["code"].Value.Replace('x', '"');
        return $@"{{\char{code}}}";
    }

    /// <summary>KaTeX allows an environment such as align only as a whole displayed formula.</summary>
    private static string AsInnerEdge(Match edge)
    {
        var side = edge.Groups["side"].Value;
        return edge.Groups["name"].Value switch
        {
            "equation" => " ",
            "gather" => $@"\{side}{{gathered}}",
            "alignat" => $@"\{side}{{alignedat}}",
            _ => $@"\{side}{{aligned}}",
        };
    }

    [GeneratedRegex(@"\\(?:text(?:rm|bf|it|sf|tt)?|[mh]box|tag\*?)" + Tex.BracedArgument)]
    private static partial Regex TextCommand();

    [GeneratedRegex(@"\\[a-zA-Z(]")]
    private static partial Regex CommandStart();

    [GeneratedRegex(@"\\.|\$[^$]*\$|(?<special>[_^&%]|#(?![1-9]))")]
    private static partial Regex SpecialInText();

    [GeneratedRegex(@"\\begin\{eqnarray(?<star>\*?)\}(?<rows>.*?)\\end\{eqnarray\k<star>\}", RegexOptions.Singleline)]
    private static partial Regex EquationArray();

    [GeneratedRegex(@"(?<=[_^])\\(?:max|min|inf|sup|lim|log|ln|exp|sin|cos|tan|det|deg)(?![a-zA-Z])")]
    private static partial Regex OperatorAsScript();

    [GeneratedRegex(@"\\unicode\{0?(?<code>x[0-9a-fA-F]+|[0-9]+)\}")]
    private static partial Regex UnicodeCommand();

    [GeneratedRegex(@"\\begin\{array\}" + Tex.BracedArgument)]
    private static partial Regex ArrayColumns();

    [GeneratedRegex(@"\\(?<side>begin|end)\{(?<name>equation|align|alignat|gather|split)\*?\}")]
    private static partial Regex DisplayEdge();
}
