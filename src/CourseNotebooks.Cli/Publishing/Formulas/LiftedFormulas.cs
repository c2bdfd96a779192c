using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing.Formulas;

/// <summary>Keeps the formulas of a text while it is read as Markdown, so that their marks are not.</summary>
internal sealed partial class LiftedFormulas
{
    /// <summary>Stands on each side of a lifted formula's number. It is a letter, so Markdown leaves it be.</summary>
    private const string Mark = "Ꞙ";

    private readonly List<Lifted> _formulas = [];

    /// <summary>Returns what stands in for a formula until it is put back.</summary>
    public string Lift(string written, string tex, bool isDisplayed)
    {
        _formulas.Add(new Lifted(written, Entity().Replace(tex.Trim(), Decode), isDisplayed));
        return $"{Mark}{_formulas.Count - 1}{Mark}";
    }

    public string PutBackIn(string html) => _formulas.Count == 0 ? html : TagOrPlaceholder().Replace(html, PutBack);

    private static string Decode(Match entity) => WebUtility.HtmlDecode(entity.Value);

    private static string Markup(Lifted formula) => Template.Render("formula", formula).Markup;

    private string PutBack(Match match)
    {
        if (!match.Groups["tag"].Success)
        {
            return Fill(match.Value, Markup);
        }

        // A picture's title becomes its caption. No other attribute can show a formula.
        var tag = PictureTitle().Replace(match.Value, title => Fill(title.Value, found => Html.Escape(Markup(found))));
        return Fill(tag, found => Html.Escape(found.Written));
    }

    private string Fill(string text, Func<Lifted, string> show)
    {
        string Replace(Match placeholder)
        {
            var number = int.Parse(placeholder.Groups["number"].Value, CultureInfo.InvariantCulture);
            return number < _formulas.Count ? show(_formulas[number]) : placeholder.Value;
        }

        return Placeholder().Replace(text, Replace);
    }

    [GeneratedRegex(@"&#?\w+;")]
    private static partial Regex Entity();

    [GeneratedRegex($$"""{{Mark}}(?<number>[0-9]{1,6}){{Mark}}""")]
    private static partial Regex Placeholder();

    [GeneratedRegex($$"""(?<tag><[a-zA-Z](?>[^<>"]+|"[^"]*")*>)|{{Mark}}[0-9]{1,6}{{Mark}}""")]
    private static partial Regex TagOrPlaceholder();

    [GeneratedRegex("""\stitle="[^"]*"(?<=^<img\b.*)""", RegexOptions.Singleline)]
    private static partial Regex PictureTitle();

    private sealed record Lifted(string Written, string Tex, bool IsDisplayed);
}
