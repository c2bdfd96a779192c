using System.Text.RegularExpressions;

namespace CourseNotebooks.Analysis;

/// <summary>The HTML pieces that every result is built from. Arguments are text, and are escaped here.</summary>
internal static partial class Html
{
    /// <summary>Escapes text for an element or a quoted attribute.</summary>
    public static string Escape(string? text) =>
        (text ?? "").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#39;");

    /// <summary>Escapes text, then sets <c>_{x}</c> as a subscript and <c>^{x}</c> as a superscript.</summary>
    public static string WithScripts(string? text) =>
        Script().Replace(Escape(text), match => match.Groups[1].Value == "_" ? $"<sub>{match.Groups[2]}</sub>" : $"<sup>{match.Groups[2]}</sup>");

    /// <summary>Drops the marks that <see cref="WithScripts"/> reads, for places that take no markup.</summary>
    public static string WithoutScripts(string text) => Script().Replace(text, "$2");

    /// <summary>A table. A column whose cells all start like numbers is set to the right.</summary>
    public static string Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows, string? caption = null)
    {
        var body = rows.ToList();
        var classes = headers.Select((_, column) => body.All(row => LooksNumeric(row[column])) ? " class=\"cn-number\"" : "").ToArray();
        string Row(IReadOnlyList<string> cells, string tag) =>
            $"<tr>{string.Concat(cells.Select((cell, column) => $"<{tag}{classes[column]}>{WithScripts(cell)}</{tag}>"))}</tr>";

        return "<div class=\"cn-table tex2jax_ignore\">"
            + (caption is null ? "" : $"<p class=\"cn-caption\">{WithScripts(caption)}</p>")
            + $"<div class=\"cn-scroll\"><table><thead>{Row(headers, "th")}</thead><tbody>{string.Concat(body.Select(row => Row(row, "td")))}</tbody></table></div></div>";
    }

    /// <summary>A line of small print under a table.</summary>
    public static string Footnote(string text) => $"<p class=\"cn-footnote tex2jax_ignore\">{WithScripts(text)}</p>";

    /// <summary>A marked box of cautions; nothing when there are none.</summary>
    public static string Cautions(string heading, IEnumerable<string> lines)
    {
        var items = string.Concat(lines.Select(line => $"<li>{Escape(line)}</li>"));
        return items.Length == 0 ? "" : $"<div class=\"cn-caution tex2jax_ignore\"><strong>{Escape(heading)}</strong><ul>{items}</ul></div>";
    }

    [GeneratedRegex(@"([_^])\{([^{}]*)\}")]
    private static partial Regex Script();

    private static bool LooksNumeric(string cell) =>
        cell.Length == 0 || (cell.Length < 32 && (char.IsAsciiDigit(cell[0]) || "−-–(∞⋮+".Contains(cell[0])) && cell.Count(char.IsLetter) < 6);
}
