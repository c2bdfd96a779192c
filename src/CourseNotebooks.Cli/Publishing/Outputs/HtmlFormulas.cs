using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CourseNotebooks.Cli.Publishing.Formulas;

namespace CourseNotebooks.Cli.Publishing.Outputs;

/// <summary>Marks the formulas in an HTML output's text, which Jupyter typesets as it does those in Markdown.</summary>
internal static class HtmlFormulas
{
    private const string NeverTypeset = "pre, code, script, style, textarea, select, svg, math, .math, .tex2jax_ignore";

    private static readonly string[] Openings = ["$", @"\(", @"\[", @"\begin{"];

    public static string Mark(string html)
    {
        if (!Openings.Any(opening => html.Contains(opening, StringComparison.Ordinal)))
        {
            return html;
        }

        var body = new HtmlParser().ParseDocument("").Body!;
        body.InnerHtml = html;
        var formulas = new LiftedFormulas();
        foreach (var text in body.Descendants<IText>())
        {
            if (text.ParentElement!.Closest(NeverTypeset) is null)
            {
                text.Data = FormulaFinder.LiftFromText(text.Data, formulas);
            }
        }

        return formulas.PutBackIn(body.InnerHtml);
    }
}
