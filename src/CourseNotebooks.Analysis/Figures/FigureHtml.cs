using Plotly.NET;

namespace CourseNotebooks.Analysis;

/// <summary>A chart as an HTML figure, which <c>figures.js</c> draws from the JSON inside it.</summary>
internal static class FigureHtml
{
    public static string Of(GenericChart chart, string? caption, string? id, string description) =>
        $"<figure class=\"cn-figure tex2jax_ignore\"{(id is null ? "" : $" id=\"{Html.Escape(id)}\"")}>"
        + $"<div class=\"cn-plot\" role=\"img\" aria-label=\"{Html.Escape(description)}\" data-figure='{InAttribute(GenericChart.toFigureJson(chart))}'></div>"
        + $"<figcaption>{Html.WithScripts(caption)}</figcaption><script>window.drawCourseFigures?.()</script></figure>";

    /// <summary>The figure's text alternative: its axes, and the span of each series first shown.</summary>
    public static string Describe(Figure figure)
    {
        var shown = figure.AllSeries.Where(series => series.Step is null || series.Step == figure.Control?.Start).Select(series =>
        {
            var values = (series.Z?.SelectMany(row => row) ?? series.Y).Where(double.IsFinite);
            var span = values.Any() ? $"from {Numbers.Format(values.Min(), 3)} to {Numbers.Format(values.Max(), 3)}" : "with no values";
            return $" {(series.Name.Length > 0 ? series.Name : "Unnamed")}: {series.Kind.ToString().ToLowerInvariant()} {span}.";
        });
        var slider = figure.Control is null ? "" : $" A slider sets {figure.Control.Title}.";
        return Html.WithoutScripts($"Plot of {figure.YAxis.Title} against {figure.XAxis.Title}.{string.Concat(shown)}{slider}");
    }

    // Single quotes round the attribute spare escaping JSON's many double ones.
    private static string InAttribute(string json) => Html.Escape(json).Replace("&quot;", "\"");
}
