using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CourseNotebooks.Analysis.Tests;

/// <summary>The still picture that a figure carries in a notebook's file.</summary>
public class PortableFigureTests
{
    private const double PixelRounding = 0.2;

    [Fact]
    public void A_line_passes_through_the_ticks_of_its_values_on_a_log_and_a_downward_axis()
    {
        var figure = Plot.Axes("x", "y").Line("", [1, 10, 1000], [2, 4, 8]).LogX().Downward();

        var picture = PictureOf(figure);

        var line = NumbersIn(PathsOf(picture, "stroke", FigureColours.Numbered(0)).Single());
        Assert.Equal(PlaceOf(picture, "10")[0], line[2], PixelRounding);
        Assert.Equal((line[4] - line[0]) / 3, line[2] - line[0], PixelRounding);
        Assert.Equal(PlaceOf(picture, "8")[1] - PlaceOf(picture, "4")[1], line[5] - line[3], PixelRounding);
        Assert.True(line[5] > line[3]);
    }

    [Fact]
    public void Bars_stand_on_zero()
    {
        var picture = PictureOf(Plot.Axes("x", "y").Bars("", ["a", "b"], [10, 30]));

        var bars = PathsOf(picture, "fill", FigureColours.Numbered(0)).Select(NumbersIn);
        var heights = bars.Select(corners => corners[1] - corners[5]).ToArray();
        Assert.Equal(3, heights[1] / heights[0], 0.01);
    }

    [Fact]
    public void The_contours_of_a_slope_lie_at_their_own_values()
    {
        var picture = PictureOf(Plot.Contour("x", "y", "z", [0, 3, 10], [20, 30], (x, _) => 100 + x));

        Assert.Equal(PlaceOf(picture, "4")[0], PlaceOf(picture, "104")[0], PixelRounding);
    }

    [Fact]
    public void Text_stays_text_and_a_slider_gives_its_setting()
    {
        const string Title = "<script> & k_{L}a";
        var figure = Plot.Axes(Title, "y\a").Slider("Angle", [5, 7], (axes, y) => axes.Line($"at {y}", [0], [y]), 7);

        var texts = PictureOf(figure).Descendants().Select(element => element.Value).ToList();

        Assert.Contains("<script> & kLa", texts);
        Assert.Contains("Angle: 7", texts);
        Assert.Contains("at 7", texts);
        Assert.DoesNotContain("at 5", texts);
    }

    [Theory]
    [InlineData("""{"data": [{"type": "pie", "values": [1]}]}""")]
    [InlineData("""{"data": [{"type": "scatter", "x": [1], "y": [1], "yaxis": "y2"}]}""")]
    [InlineData("""{"data": [{"type": "scatter", "x": ["2020-01-01"], "y": [1]}]}""")]
    [InlineData("""{"data": [{"type": "bar", "x": [1], "y": [1]}], "layout": {"barmode": "stack"}}""")]
    [InlineData("""{"data": [{"type": "scatter", "x": [-1e308, 1e308], "y": [1, 2]}]}""")]
    public void A_chart_that_a_picture_would_misrepresent_gets_a_note(string json)
    {
        var html = PortableFigures.In(FigureHtml.OfJson(json, caption: null, id: null, "A chart."));

        Assert.DoesNotContain("<img", html);
        Assert.Contains("Run this cell", html);
    }

    [Fact]
    public void A_live_notebook_gets_one_picture_for_a_figure_and_no_copy_of_Plotly()
    {
        var shown = NotebookHost.Render(Plot.Axes("x", "y").Markers("a", [1], [2]));

        Assert.Single(Regex.Matches(PortableFigures.In(shown), "<img"));
        Assert.InRange((NotebookHost.Preamble + shown).Length, 1, 20_000);
    }

    private static XElement PictureOf(Figure figure)
    {
        var base64 = Regex.Match(PortableFigures.In(figure.ToHtml()), "base64,([^\"]*)").Groups[1].Value;
        return XElement.Parse(Encoding.UTF8.GetString(Convert.FromBase64String(base64)));
    }

    private static IEnumerable<string> PathsOf(XElement picture, string paint, string colour) =>
        picture
            .Descendants()
            .Where(path => (string?)path.Attribute(paint) == colour)
            .Select(path => path.Attribute("d")!.Value);

    private static double[] PlaceOf(XElement picture, string label)
    {
        var text = picture.Descendants().Single(element => element.Name.LocalName == "text" && element.Value == label);
        return NumbersIn(text.Attribute("transform")!.Value);
    }

    private static double[] NumbersIn(string text) =>
        [
            .. Regex
                .Matches(text, @"-?[\d.]+")
                .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];
}
