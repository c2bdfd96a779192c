using Plotly.NET;

namespace CourseNotebooks.Analysis;

/// <summary>
/// A figure built up by chained calls, starting from <see cref="Plot"/>. Series of one name share a colour and a legend entry;
/// <c>like</c> borrows another series' colour; an empty name keeps a series out of the legend.
/// In any text, <c>_{x}</c> is a subscript and <c>^{x}</c> a superscript.
/// </summary>
public sealed class Figure : IRenderable
{
    private string? _caption;
    private string? _id;
    private int? _step;

    internal Figure(string xTitle, string yTitle) => (XAxis, YAxis) = (new Axis(xTitle), new Axis(yTitle));

    internal Axis XAxis { get; private set; }

    internal Axis YAxis { get; private set; }

    internal List<Series> AllSeries { get; } = [];

    internal List<Guide> Guides { get; } = [];

    internal Slider? Control { get; private set; }

    /// <summary>Adds measurements, with optional error bars in y. Open markers set a second group apart.</summary>
    public Figure Markers(string name, IEnumerable<double> x, IEnumerable<double> y, IEnumerable<double>? errors = null, string? like = null, bool open = false) =>
        Add(new Series(SeriesKind.Markers, name, like ?? name, [.. x], [.. y]) { Errors = errors?.ToArray(), Open = open });

    /// <summary>Adds a model's values as a line. NaN leaves a gap.</summary>
    public Figure Line(string name, IEnumerable<double> x, IEnumerable<double> y, bool dashed = false, string? like = null) =>
        Add(new Series(SeriesKind.Line, name, like ?? name, [.. x], [.. y]) { Dashed = dashed });

    /// <summary>Adds a model as a line, evaluated at each x.</summary>
    public Figure Curve(string name, IEnumerable<double> x, Func<double, double> model, bool dashed = false, string? like = null)
    {
        double[] points = [.. x];
        return Line(name, points, points.Select(model), dashed, like);
    }

    /// <summary>Shades between two curves.</summary>
    public Figure Band(string name, IEnumerable<double> x, IEnumerable<double> lower, IEnumerable<double> upper, string? like = null)
    {
        double[] points = [.. x];
        return Add(new Series(SeriesKind.Band, name, like ?? name, [.. points, .. points.Reverse()], [.. upper, .. lower.Reverse()]));
    }

    /// <summary>Adds a bar for each category, beside any bars already there.</summary>
    public Figure Bars(string name, IEnumerable<string> categories, IEnumerable<double> heights, IEnumerable<double>? errors = null) =>
        Add(new Series(SeriesKind.Bars, name, name, [], [.. heights]) { Categories = [.. categories], Errors = errors?.ToArray() });

    /// <summary>Adds a level reference line.</summary>
    public Figure HorizontalLine(double y, string label = "") => Add(new Guide(null, y, label));

    /// <summary>Adds an upright reference line.</summary>
    public Figure VerticalLine(double x, string label = "") => Add(new Guide(x, null, label));

    /// <summary>Writes text just above a point.</summary>
    public Figure Label(double x, double y, string text) => Add(new Guide(x, y, text));

    /// <summary>Makes the x axis logarithmic.</summary>
    public Figure LogX() => Set(XAxis with { Log = true }, YAxis);

    /// <summary>Makes the y axis logarithmic.</summary>
    public Figure LogY() => Set(XAxis, YAxis with { Log = true });

    /// <summary>Makes y increase downward, as depth does.</summary>
    public Figure Downward() => Set(XAxis, YAxis with { Reversed = true });

    /// <summary>Fixes the ends of the x axis, in the data's units.</summary>
    public Figure XRange(double from, double to) => Set(XAxis with { Range = (from, to) }, YAxis);

    /// <summary>Fixes the ends of the y axis, in the data's units.</summary>
    public Figure YRange(double from, double to) => Set(XAxis, YAxis with { Range = (from, to) });

    /// <summary>
    /// Adds a slider that needs no kernel: <paramref name="draw"/> is called now for each value, and the series it adds show only at that value.
    /// The slider starts at the value nearest <paramref name="start"/>, else in the middle.
    /// </summary>
    public Figure Slider(string title, IEnumerable<double> values, Action<Figure, double> draw, double? start = null)
    {
        double[] steps = [.. values];
        if (Control is not null || steps.Length == 0)
        {
            throw new ArgumentException("A figure takes one slider, with at least one value.", nameof(values));
        }

        Control = new Slider(title, steps, start is { } wanted ? steps.Index().MinBy(step => Math.Abs(step.Item - wanted)).Index : steps.Length / 2);
        for (_step = 0; _step < steps.Length; _step++)
        {
            draw(this, steps[_step.Value]);
        }

        _step = null;
        return this;
    }

    /// <summary>Sets the caption, and an id such as <c>fig-parity</c> for links to the figure.</summary>
    public Figure Caption(string text, string? id = null)
    {
        (_caption, _id) = (text, id);
        return this;
    }

    /// <summary>The figure as a Plotly.NET chart, for styling beyond these helpers.</summary>
    public GenericChart ToChart() => GenericChart.setLayout(FigureLayout.Of(this), FigureTraces.Of(this));

    /// <inheritdoc/>
    public string ToHtml()
    {
        var thinned = AllSeries.Any(Thinning.Applies) ? " Thinned for display only: every point was used in the analysis." : "";
        return FigureHtml.Of(ToChart(), (_caption + thinned).Trim(), _id, FigureHtml.Describe(this));
    }

    internal Figure Add(Series series)
    {
        var count = series.Categories?.Length ?? series.X.Length;
        if (series.Z is null && (series.Y.Length != count || (series.Errors ?? series.Y).Length != count))
        {
            throw new ArgumentException($"Series '{series.Name}' has {count} x values, but not as many y values or errors.");
        }

        AllSeries.Add(series with { Step = _step });
        return this;
    }

    private Figure Add(Guide guide)
    {
        Guides.Add(_step is null ? guide : throw new InvalidOperationException("Reference lines and labels cannot follow a slider; draw a Line instead."));
        return this;
    }

    private Figure Set(Axis x, Axis y)
    {
        (XAxis, YAxis) = (x, y);
        return this;
    }
}
