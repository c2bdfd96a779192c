namespace CourseNotebooks.Analysis;

/// <summary>One Plotly trace, as a picture needs it.</summary>
/// <param name="trace">Its JSON.</param>
/// <param name="number">Its place in the figure, which chooses its colour if it has none.</param>
/// <param name="categories">The names on the x axis; empty if that has numbers.</param>
internal sealed class PictureTrace(PlotlyNode trace, int number, List<string> categories)
{
    private const double UsualMarker = 6;
    private const double UsualLine = 2;
    private const double MarkerOutline = 1.5;
    private const double LegendBoxHeight = 10;

    private static readonly string[] NotDrawn = ["xaxis", "yaxis", "stackgroup", "base", "error_x", "text"];

    public double[] X { get; } =
        categories.Count > 0
            ? Array.ConvertAll(trace["x"].Items, name => (double)categories.IndexOf(name.Text ?? ""))
            : trace["x"].Numbers;

    public double[] Y { get; } = trace["y"].Numbers;

    public bool IsBars => trace["type"].Text == "bar";

    public string Name => trace["name"].Text ?? "";

    public bool IsInLegend => Name.Length > 0 && (IsMap || !trace["showlegend"].IsFalse);

    /// <summary>The values that the y axis must reach.</summary>
    public IEnumerable<double> Reach
    {
        get
        {
            var tops = Y.Zip(Errors, (y, error) => y + error);
            var bottoms = Y.Zip(Errors, (y, error) => y - error);
            double[] reach = [.. Y, .. tops, .. bottoms];
            return IsBars ? reach.Append(0) : reach;
        }
    }

    private bool IsMap => trace["type"].Text == "contour";

    private bool IsBand => trace["fill"].Text == "toself";

    private string Mode => trace["mode"].Text ?? "lines";

    private double[] Errors => trace["error_y"]["array"].Numbers;

    private string Colour =>
        trace["fillcolor"].Text
        ?? trace["marker"]["color"].Text
        ?? trace["line"]["color"].Text
        ?? FigureColours.Numbered(number);

    /// <summary>Whether a picture would be true to the trace: it knows what <see cref="Figure"/> draws.</summary>
    public static bool CanDraw(PlotlyNode trace)
    {
        var type = trace["type"].Text;
        var hasPoints = trace["x"].Exists && trace["y"].Exists && !trace["y"].HoldsText;
        var hasKnownAxis = type == "bar" || !trace["x"].HoldsText;
        var isPlain = trace["orientation"].Text != "h" && trace["fill"].Text is null or "toself";
        var hasMore = NotDrawn.Any(name => trace[name].Exists);
        return type is "scatter" or "bar" or "contour" && hasPoints && hasKnownAxis && isPlain && !hasMore;
    }

    /// <summary>Draws the trace. Its bars lie between two offsets from each x.</summary>
    public void Draw(Svg svg, PictureAxis xAxis, PictureAxis yAxis, Interval barOffsets)
    {
        Pixel At(double x, double y) => new(xAxis.PixelOf(x), yAxis.PixelOf(y));

        if (IsMap)
        {
            var heights = Array.ConvertAll(trace["z"].Items, row => row.Numbers);
            new ContourLines(X, Y, heights, At).Draw(svg, Colour);
            return;
        }

        if (IsBars)
        {
            var ground = yAxis.IsLog ? yAxis.StartPixel : yAxis.PixelOf(0);
            foreach (var (x, y) in X.Zip(Y).Where(bar => At(bar.First, bar.Second).IsFinite))
            {
                var foot = new Pixel(xAxis.PixelOf(x + barOffsets.Lower), ground);
                svg.Fill(Svg.Rectangle(foot, At(x + barOffsets.Upper, y)), Colour);
            }
        }
        else
        {
            Pixel[] points = [.. X.Zip(Y, At)];
            DrawScatter(svg, points, markers: points);
        }

        var shift = IsBars ? (barOffsets.Lower + barOffsets.Upper) / 2 : 0;
        foreach (var (x, y, error) in X.Zip(Y, Errors))
        {
            var errorBar = Svg.PathThrough(At(x + shift, y - error), At(x + shift, y + error));
            svg.Stroke(errorBar, trace["error_y"]["color"].Text ?? Colour);
        }
    }

    /// <summary>Draws the trace's key in a legend, rightwards from a point.</summary>
    public void DrawKey(Svg svg, Pixel left, double width)
    {
        var right = left with { X = left.X + width };
        if (IsBars || IsBand)
        {
            var corner = left with { Y = left.Y - (LegendBoxHeight / 2) };
            svg.Fill(Svg.Rectangle(corner, new Pixel(right.X, corner.Y + LegendBoxHeight)), Colour);
            return;
        }

        DrawScatter(svg, [left, right], markers: [left with { X = left.X + (width / 2) }]);
    }

    private void DrawScatter(Svg svg, Pixel[] line, Pixel[] markers)
    {
        if (IsBand)
        {
            svg.Fill(Svg.PathThrough(line.Where(point => point.IsFinite)), Colour);
            return;
        }

        if (Mode.Contains("lines", StringComparison.Ordinal))
        {
            var isDashed = trace["line"]["dash"].Text is not (null or "solid");
            svg.Stroke(Svg.PathThrough(line), Colour, trace["line"]["width"].NumberOr(UsualLine), isDashed);
        }

        if (Mode.Contains("markers", StringComparison.Ordinal))
        {
            DrawMarkers(svg, markers);
        }
    }

    private void DrawMarkers(Svg svg, Pixel[] points)
    {
        var symbol = trace["marker"]["symbol"].Text ?? "circle";
        var radius = trace["marker"]["size"].NumberOr(UsualMarker) / 2;
        var outline = MarkerOutlines.Of(symbol.Replace("-open", ""), radius);
        var path = string.Concat(points.Where(point => point.IsFinite).Select(point => $"M{point}{outline}"));
        if (symbol.EndsWith("-open", StringComparison.Ordinal))
        {
            svg.Stroke(path, Colour, MarkerOutline);
        }
        else
        {
            svg.Fill(path, Colour);
        }
    }
}
