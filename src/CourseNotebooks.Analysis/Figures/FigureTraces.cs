using System.Globalization;
using Plotly.NET;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace CourseNotebooks.Analysis;

/// <summary>Turns a figure's series into Plotly.NET traces.</summary>
internal static class FigureTraces
{
    public const string Grey = "#85898f";

    // Okabe and Ito's colour-blind-safe palette; wine and olive replace its black and yellow, which vanish on one theme or the other.
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#AA4466", "#999933"];
    private static readonly string[] Symbols = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "star", "hexagon", "x"];

    public static GenericChart Of(Figure figure)
    {
        var looks = figure.AllSeries.Select(series => series.Look).Where(look => look != Series.Neutral).Distinct().ToList();
        var inLegend = new HashSet<(string, int?)>();
        var traces = figure.AllSeries.Select(series =>
        {
            var trace = Draw(Thinning.Thin(series), looks.IndexOf(series.Look), figure.AllSeries.Any(other => other.Kind == SeriesKind.Contour));
            trace.SetProperty("name", Html.WithScripts(series.Name));
            trace.SetProperty("legendgroup", Html.WithScripts(series.Name));
            trace.SetProperty("showlegend", series.Name.Length > 0 && series.Z is null && !inLegend.Contains((series.Name, null)) && inLegend.Add((series.Name, series.Step)));
            trace.SetProperty("visible", series.Step is null || series.Step == figure.Control?.Start);
            return trace;
        });
        return GenericChart.ofTraceObjects(false, Microsoft.FSharp.Collections.ListModule.OfSeq(traces));
    }

    public static void SetAll(DynamicObj.DynamicObj target, Properties properties)
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            target.SetProperty(name, value);
        }
    }

    private static Trace Draw(Series series, int look, bool overMap)
    {
        var colour = look < 0 ? Grey : Palette[look % Palette.Length];
        var trace = new Trace(series.Kind switch { SeriesKind.Bars => "bar", SeriesKind.Contour => "contour", _ => "scatter" });
        SetAll(trace, new()
        {
            ["x"] = series.Categories is null ? Rounded(series.X) : series.Categories.Select(Html.WithScripts).ToArray(),
            ["y"] = Rounded(series.Y),
            ["error_y"] = series.Errors is null ? null : new { type = "data", array = Rounded(series.Errors), thickness = 1.2, width = 3, color = series.Kind == SeriesKind.Bars ? Grey : colour },
        });
        SetAll(trace, series.Kind switch
        {
            SeriesKind.Markers => new()
            {
                ["mode"] = "markers",
                ["marker"] = new
                {
                    color = colour,
                    symbol = Symbols[Math.Max(look, 0) % Symbols.Length] + (series.Open ? "-open" : ""),
                    size = series.X.Length > 300 ? 4 : series.X.Length > 3 ? 7.5 : 11,
                    opacity = 0.9,
                    line = new { width = series.Open || overMap ? 1.5 : 0, color = series.Open ? colour : "#fff" },
                },
            },
            SeriesKind.Line => new() { ["mode"] = "lines", ["line"] = new { color = colour, width = look < 0 ? 1.3 : overMap ? 3 : 2, dash = series.Dashed ? "dash" : "solid" } },
            SeriesKind.Band => new() { ["mode"] = "lines", ["fill"] = "toself", ["fillcolor"] = colour + "2e", ["line"] = new { width = 0 }, ["hoverinfo"] = "skip" },
            SeriesKind.Bars => new() { ["marker"] = new { color = colour } },
            _ => new()
            {
                ["z"] = series.Z?.Select(Rounded).ToArray(),
                // One hue, light to dark, kept pale enough for black labels and overlaid series.
                ["colorscale"] = new object[][] { [0, "#f7fbff"], [0.5, "#c0d9ed"], [1, "#6a9fcf"] },
                ["contours"] = new { showlabels = true, labelfont = new { size = 11, color = "#111" } },
                ["line"] = new { color = "#456", width = 0.6 },
                ["colorbar"] = new { title = new { text = Html.WithScripts(series.Name), side = "right" }, thickness = 12, outlinewidth = 0, exponentformat = "power" },
                ["hoverongaps"] = false,
            },
        });
        return trace;
    }

    // Eight digits are more than a screen shows, and keep pages small.
    private static double?[] Rounded(double[] values) =>
        [.. values.Select(value => double.IsFinite(value) ? double.Parse(value.ToString("G8", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) : (double?)null)];
}
