using Plotly.NET;

namespace CourseNotebooks.Analysis;

/// <summary>A chart as an HTML figure, which <c>figures.js</c> draws from the JSON inside it.</summary>
internal static class FigureHtml
{
    private static readonly string Loader = NotebookHost.Resource(typeof(FigureHtml), "figure-loader.js").Trim();

    public static string Of(GenericChart chart, string? caption, string? id, string description) =>
        OfJson(GenericChart.toFigureJson(chart), caption, id, description);

    public static string OfJson(string json, string? caption, string? id, string description)
    {
        var idAttribute = id is null ? "" : $" id=\"{Html.Escape(id)}\"";
        var label = Html.Escape(description);
        var data = EscapeForSingleQuotes(json);
        return $"<figure class=\"cn-figure tex2jax_ignore\"{idAttribute}>"
            + $"<div class=\"cn-plot\" role=\"img\" aria-label=\"{label}\" data-figure='{data}'></div>"
            + $"<figcaption>{Html.WithScripts(caption)}</figcaption>"
            + $"<script>{Loader}</script>"
            + "</figure>";
    }

    // Single quotes round the attribute spare escaping JSON's many double ones.
    private static string EscapeForSingleQuotes(string json) => Html.Escape(json).Replace("&quot;", "\"");
}
