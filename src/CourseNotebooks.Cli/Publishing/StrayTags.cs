using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Keeps as text what only looks like a tag, as in <c>List&lt;double&gt;</c>.</summary>
internal static partial class StrayTags
{
    /// <summary>Elements that need no closing tag.</summary>
    private static readonly HashSet<string> SelfClosing = Names(
        "area br col colgroup dd dt hr img input li link meta option p source tbody td tfoot th thead tr track wbr"
    );

    /// <summary>Elements that run, or that hide what follows them.</summary>
    private static readonly HashSet<string> Active = Names(
        "audio canvas embed iframe noscript object script select style template textarea title video"
    );

    private static readonly HashSet<string> Ordinary = Names(
        """
        a abbr acronym address article aside b bdi bdo big blockquote body button caption center cite code data del
        details dfn div dl em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header html i ins kbd
        label legend main map mark marquee meter nav ol optgroup output picture pre progress q rp rt ruby s samp section
        small span strike strong sub summary sup table time tt u ul var
        """
    );

    public static string Escape(string html) => Piece().Replace(html, piece => EscapePiece(piece, html));

    private static HashSet<string> Names(string names) =>
        new(names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);

    private static string EscapePiece(Match piece, string html)
    {
        if (piece.Groups["heading"].Success)
        {
            return Escape(piece.Value, html, inHeading: true);
        }

        return piece.Groups["whole"].Success ? piece.Value : Escape(piece.Value, html, inHeading: false);
    }

    private static string Escape(string piece, string html, bool inHeading)
    {
        string Replace(Match tag)
        {
            var isBarred = inHeading && Active.Contains(tag.Groups["name"].Value);
            return !isBarred && IsMarkup(tag, html) ? tag.Value : tag.Value.Replace("<", "&lt;").Replace(">", "&gt;");
        }

        return Tag().Replace(piece, Replace);
    }

    private static bool IsMarkup(Match tag, string html)
    {
        var name = tag.Groups["name"].Value;
        var hasAttributes = tag.Groups["attributes"].Value.Contains('=');
        var isClosed = html.Contains($"</{name}>", StringComparison.OrdinalIgnoreCase);
        if (Active.Contains(name))
        {
            return isClosed || (hasAttributes && name is ("embed" or "video" or "audio"));
        }

        if (!SelfClosing.Contains(name) && !Ordinary.Contains(name))
        {
            var isCustomElement = name.Contains('-');
            return isCustomElement && isClosed;
        }

        if (isClosed || hasAttributes || !tag.Groups["word"].Success)
        {
            return true;
        }

        // A bare tag that follows a word, and is never closed, is a type's argument: List<Table>.
        return SelfClosing.Contains(name) && !TypeName().IsMatch(name);
    }

    [GeneratedRegex(
        """
            (?<heading> <h(?<level>[1-6])> .*? </h\k<level>> )
            | (?<whole> <!-- .*? --> | <(?<element>script|style|svg|math)\b (?:(?!<h[1-6]>).)*? </\k<element>> )
            | \w? </?[a-z] (?> [^<>"]+ | "[^"]*" )* >
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Piece();

    [GeneratedRegex("""(?<word>\w)?</?(?<name>[a-zA-Z][^\s/<>]*)(?<attributes>(?>[^<>"]+|"[^"]*")*)>""")]
    private static partial Regex Tag();

    [GeneratedRegex("^[A-Z][a-z]*$")]
    private static partial Regex TypeName();
}
