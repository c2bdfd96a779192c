using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Analysis;

/// <summary>
/// Makes figures fit for a notebook's file, where no page supplies a script. Each gets a still picture, which shows in
/// any viewer until the figure's loader can put the interactive plot in its place.
/// </summary>
internal static partial class PortableFigures
{
    private const string NoPicture = "<p>Run this cell under <code>course lab</code> to draw its chart.</p>";

    /// <summary>The HTML with each figure made portable, unless it is so already.</summary>
    public static string In(string html) => EmptyPlot().Replace(html, Filled);

    /// <summary>The Plotly JSON of HTML that is one figure; otherwise null.</summary>
    public static string? JsonOf(string html)
    {
        if (!html.StartsWith("<figure", StringComparison.Ordinal))
        {
            return null;
        }

        var attributes = FigureAttribute().Matches(html);
        return attributes.Count == 1 ? WebUtility.HtmlDecode(attributes[0].Groups["json"].Value) : null;
    }

    private static string Filled(Match plot)
    {
        var svg = FigurePicture.Of(WebUtility.HtmlDecode(plot.Groups["json"].Value));
        var content = svg is null ? NoPicture : Image(svg, plot.Groups["label"].Value);
        return $"{plot.Groups["opening"].Value}{content}</div>";
    }

    // Jupyter strips an <svg> from a notebook that it does not trust, but leaves an <img>.
    private static string Image(string svg, string escapedLabel)
    {
        var base64 = Convert.ToBase64String(Encoding.UTF8.GetBytes(svg));
        return $"<img alt=\"{escapedLabel}\" src=\"data:image/svg+xml;base64,{base64}\">";
    }

    [GeneratedRegex(
        """(?<opening><div class="cn-plot" [^>]*aria-label="(?<label>[^"]*)" data-figure='(?<json>[^']*)'>)</div>"""
    )]
    private static partial Regex EmptyPlot();

    [GeneratedRegex("data-figure='(?<json>[^']*)'")]
    private static partial Regex FigureAttribute();
}
