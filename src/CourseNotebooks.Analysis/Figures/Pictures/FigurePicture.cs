using System.Text.Json;

namespace CourseNotebooks.Analysis;

/// <summary>Draws a figure's Plotly JSON as a still SVG picture, for viewers that run no script.</summary>
internal sealed class FigurePicture
{
    private const double Width = 760;
    private const double PlotHeight = 320;
    private const double Left = 76;
    private const double Right = Width - 24;
    private const double RoomBelow = 52;
    private const double LineHeight = 18;
    private const double Gap = 6;
    private const double HalfTextHeight = 4;
    private const double CharacterWidth = 6.6;
    private const double KeyWidth = 26;
    private const double UsualBarGap = 0.2;

    private readonly Svg _svg = new();
    private readonly PlotlyNode _layout;
    private readonly PictureTrace[] _traces;
    private readonly List<string> _categories;

    private FigurePicture(PlotlyNode layout, PlotlyNode[] traces)
    {
        _layout = layout;
        var names = traces.SelectMany(trace => trace["x"].Items).Select(x => x.Text);
        _categories = [.. names.OfType<string>().Distinct()];
        _traces = [.. traces.Select((trace, number) => new PictureTrace(trace, number, _categories))];
    }

    /// <summary>Null if the JSON holds more than a picture can show truly.</summary>
    public static string? Of(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            var figure = new PlotlyNode(document.RootElement);
            var shown = figure["data"].Items.Where(trace => !trace["visible"].IsFalse).ToArray();
            var barsStandApart = figure["layout"]["barmode"].Text is null or "group";
            var canDraw = barsStandApart && shown.All(PictureTrace.CanDraw);
            return canDraw ? new FigurePicture(figure["layout"], shown).Draw() : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string? Draw()
    {
        var top = DrawLegend();
        var bottom = top + PlotHeight;
        var xAxis = new PictureAxis(_layout["xaxis"], HorizontalReach())
        {
            StartPixel = Left,
            EndPixel = Right,
            Categories = _categories,
        };
        var heights = _traces.SelectMany(trace => trace.Reach).Concat(GuidesOn("y"));
        var yAxis = new PictureAxis(_layout["yaxis"], heights) { StartPixel = bottom, EndPixel = top };
        if (!xAxis.HasLength || !yAxis.HasLength)
        {
            return null;
        }

        DrawAxes(xAxis, yAxis);
        _svg.Within(Svg.Rectangle(new Pixel(Left, top), new Pixel(Right, bottom)), () => DrawTraces(xAxis, yAxis));
        DrawGuides(xAxis, yAxis);

        var height = bottom + RoomBelow;
        foreach (var slider in _layout["sliders"].Items)
        {
            var step = slider["steps"].Items.ElementAtOrDefault((int)slider["active"].NumberOr(0));
            _svg.Write(slider["currentvalue"]["prefix"].Text + step["label"].Text, new Pixel(Left, height), "start");
            height += LineHeight;
        }

        return _svg.Document(Width, height);
    }

    /// <summary>Returns where the room under the legend starts.</summary>
    private double DrawLegend()
    {
        var place = new Pixel(Left, LineHeight);
        foreach (var trace in _traces.Where(trace => trace.IsInLegend))
        {
            var width = KeyWidth + (3 * Gap) + (CharacterWidth * Svg.PlainText(trace.Name).Length);
            if (place.X > Left && place.X + width > Width)
            {
                place = new Pixel(Left, place.Y + LineHeight);
            }

            trace.DrawKey(_svg, place, KeyWidth);
            _svg.Write(trace.Name, new Pixel(place.X + KeyWidth + Gap, place.Y + HalfTextHeight), "start");
            place = place with { X = place.X + width };
        }

        return place.Y + LineHeight;
    }

    private void DrawAxes(PictureAxis xAxis, PictureAxis yAxis)
    {
        var top = yAxis.EndPixel;
        var bottom = yAxis.StartPixel;
        foreach (var (x, label) in xAxis.Ticks())
        {
            _svg.Stroke(Svg.PathThrough(new Pixel(x, top), new Pixel(x, bottom)), FigureColours.Grid);
            _svg.Write(label, new Pixel(x, bottom + LineHeight));
        }

        foreach (var (y, label) in yAxis.Ticks())
        {
            _svg.Stroke(Svg.PathThrough(new Pixel(Left, y), new Pixel(Right, y)), FigureColours.Grid);
            _svg.Write(label, new Pixel(Left - Gap, y + HalfTextHeight), "end");
        }

        var frame = Svg.PathThrough(new Pixel(Left, top), new Pixel(Left, bottom), new Pixel(Right, bottom));
        _svg.Stroke(frame, FigureColours.Grey);
        _svg.Write(xAxis.Title, new Pixel((Left + Right) / 2, bottom + (2 * LineHeight) + Gap));
        _svg.Write(yAxis.Title, new Pixel(LineHeight, (top + bottom) / 2), angle: -90);
    }

    private void DrawTraces(PictureAxis xAxis, PictureAxis yAxis)
    {
        var groupWidth = BarSpacing() * (1 - _layout["bargap"].NumberOr(UsualBarGap));
        var barWidth = groupWidth / Math.Max(1, _traces.Count(trace => trace.IsBars));
        var offset = -groupWidth / 2;
        foreach (var trace in _traces)
        {
            trace.Draw(_svg, xAxis, yAxis, new Interval(offset, offset + barWidth));
            if (trace.IsBars)
            {
                offset += barWidth;
            }
        }
    }

    private void DrawGuides(PictureAxis xAxis, PictureAxis yAxis)
    {
        foreach (var line in Lines())
        {
            // A line's ends are values, where a label's place is a position.
            Pixel End(string x, string y) =>
                new(
                    IsOnPaper(line, "x") ? xAxis.PixelAtShare(line[x].Number) : xAxis.PixelOf(line[x].Number),
                    IsOnPaper(line, "y") ? yAxis.PixelAtShare(line[y].Number) : yAxis.PixelOf(line[y].Number)
                );

            _svg.Stroke(Svg.PathThrough(End("x0", "y0"), End("x1", "y1")), FigureColours.Grey, dashed: true);
        }

        foreach (var label in _layout["annotations"].Items)
        {
            double Along(PictureAxis axis, string name) =>
                IsOnPaper(label, name) ? axis.PixelAtShare(label[name].Number) : axis.PixelAt(label[name].Number);

            var angle = label["textangle"].NumberOr(0);
            var point = new Pixel(Along(xAxis, "x"), Along(yAxis, "y"));
            var beside = angle == 0 ? point with { Y = point.Y - Gap } : point with { X = point.X - Gap };
            _svg.Write(label["text"].Text ?? "", beside, label["xanchor"].Text == "right" ? "end" : "middle", angle);
        }
    }

    private static bool IsOnPaper(PlotlyNode guide, string axis) => guide[$"{axis}ref"].Text == "paper";

    private IEnumerable<PlotlyNode> Lines() => _layout["shapes"].Items.Where(shape => shape["type"].Text == "line");

    private IEnumerable<double> GuidesOn(string axis) =>
        Lines().Where(line => !IsOnPaper(line, axis)).Select(line => line[$"{axis}0"].Number);

    /// <summary>The values that the x axis must reach.</summary>
    private List<double> HorizontalReach()
    {
        var halfBar = BarSpacing() / 2;
        List<double> reach = [.. GuidesOn("x")];
        foreach (var trace in _traces)
        {
            var margin = trace.IsBars ? halfBar : 0;
            reach.AddRange(trace.X.Select(x => x - margin));
            reach.AddRange(trace.X.Select(x => x + margin));
        }

        return reach;
    }

    /// <summary>The least distance between the places of bars.</summary>
    private double BarSpacing()
    {
        var places = _traces.Where(trace => trace.IsBars).SelectMany(trace => trace.X);
        double[] ordered = [.. places.Where(double.IsFinite).Distinct().Order()];
        return ordered.Zip(ordered.Skip(1), (left, right) => right - left).DefaultIfEmpty(1).Min();
    }
}
