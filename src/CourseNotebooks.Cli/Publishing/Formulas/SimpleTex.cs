namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>
/// Recognises everyday TeX that KaTeX is sure to typeset, so that most builds never start KaTeX. What it does not
/// accept may still be right.
/// </summary>
internal sealed class SimpleTex
{
    // These keep a formula far from KaTeX's limits on expansion and depth.
    private const int MostCommands = 100;
    private const int MostGroups = 60;

    private const string Punctuation = "+-=<>()[]/,.;:!|*";
    private const string TextPunctuation = " +-=()/,.;:'’";

    public static readonly IReadOnlySet<string> Letters = Commands(
        """
        alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi varphi chi
        psi omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega ell infty partial nabla circ
        """
    );

    public static readonly IReadOnlySet<string> Operators = Commands(
        """
        sum prod int ln log exp sin cos tan tanh min max lim cdot times pm le leq ge geq ll gg ne neq approx sim propto
        equiv to rightarrow in ldots cdots
        """
    );

    public static readonly IReadOnlySet<string> Accents = Commands(
        "sqrt bar dot hat tilde vec overline underbrace mathrm mathbf mathcal"
    );

    public static readonly IReadOnlySet<string> Fractions = Commands("frac dfrac tfrac");

    /// <summary>What takes no subscript or superscript.</summary>
    public static readonly IReadOnlySet<string> Spacing = Commands(", ; ! quad qquad textstyle displaystyle");

    private static readonly HashSet<string> Delimiters = ["(", ")", "[", "]", "|", ".", @"\{", @"\}"];

    private readonly TexReader _reader;

    private SimpleTex(string tex) => _reader = new TexReader(tex);

    public static bool Accepts(string tex)
    {
        var isSmall = tex.AsSpan().Count('\\') <= MostCommands && tex.AsSpan().Count('{') <= MostGroups;
        if (!isSmall || !tex.All(IsOrdinary))
        {
            return false;
        }

        // A double prime is right wherever a single one is.
        var formula = new SimpleTex(tex.Replace("''", "'"));
        return formula.Terms() && formula._reader.AtEnd;
    }

    private static bool IsOrdinary(char character) => character is (>= ' ' and <= '~' and not '%') or '\n' or '’';

    private static HashSet<string> Commands(string names) =>
        [.. names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(name => $@"\{name}")];

    private static bool IsLetter(string token) => char.IsAsciiLetterOrDigit(token[0]) || Letters.Contains(token);

    private static bool EndsTerms(string token) =>
        token is "}" or "&" or Tex.RowBreak or @"\right" or @"\end{aligned}" or @"\end{gathered}";

    private string Next() => _reader.Peek() is null ? " " : _reader.Next();

    private bool Terms()
    {
        while (_reader.Peek() is { } token && !EndsTerms(token))
        {
            _reader.Next();
            var isSpace = token == @"\ " || Spacing.Contains(token);
            if (!isSpace && !(Atom(token) && Scripts()))
            {
                return false;
            }
        }

        return true;
    }

    private bool Atom(string token) =>
        token switch
        {
            "{" => RestOfGroup(),
            @"\text" => Text(),
            @"\left" => Delimiter() && Terms() && _reader.Take(@"\right") && Delimiter(),
            @"\bigl" or @"\bigr" => Delimiter(),
            @"\begin{aligned}" => Rows(@"\end{aligned}", hasColumns: true),
            @"\begin{gathered}" => Rows(@"\end{gathered}", hasColumns: false),
            _ when Accents.Contains(token) => Argument(),
            _ when Fractions.Contains(token) => Argument() && Argument(),
            _ => IsLetter(token) || Operators.Contains(token) || Punctuation.Contains(token[0]),
        };

    private bool Delimiter() => Delimiters.Contains(Next());

    private bool RestOfGroup() => Terms() && _reader.Take("}");

    private bool Argument()
    {
        var token = Next();
        return token == "{" ? RestOfGroup() : IsLetter(token);
    }

    /// <summary>At most one subscript, and one superscript or prime.</summary>
    private bool Scripts()
    {
        var hasLower = false;
        var hasUpper = false;
        while (_reader.Peek() is "_" or "^" or "'")
        {
            var mark = _reader.Next();
            var isLower = mark == "_";
            var isRepeated = isLower ? hasLower : hasUpper;
            if (isRepeated || (mark != "'" && !Script()))
            {
                return false;
            }

            hasLower |= isLower;
            hasUpper |= !isLower;
        }

        return true;
    }

    private bool Script() => _reader.Take(@"\text") ? Text() : _reader.Take("*") || Argument();

    private bool Text()
    {
        if (!_reader.Take("{"))
        {
            return false;
        }

        var token = Next();
        while (!_reader.AtEnd && (char.IsAsciiLetterOrDigit(token[0]) || TextPunctuation.Contains(token[0])))
        {
            token = Next();
        }

        return token == "}";
    }

    private bool Rows(string end, bool hasColumns)
    {
        do
        {
            // After a row's break, these would be its options.
            if (_reader.Peek() is "[" or "*" || !Terms())
            {
                return false;
            }
        } while (_reader.Take(Tex.RowBreak) || (hasColumns && _reader.Take("&")));

        return _reader.Take(end);
    }
}
