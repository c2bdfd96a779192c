using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Analysis;

/// <summary>A place in a picture, in pixels from its top left corner.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    public override string ToString() => $"{Svg.Number(X)} {Svg.Number(Y)}";
}

/// <summary>The shapes of an SVG picture, in the order they are painted.</summary>
internal sealed partial class Svg
{
    private readonly StringBuilder _shapes = new();

    public static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>The path through some points, with a gap at each that is not finite.</summary>
    public static string PathThrough(params IEnumerable<Pixel> points)
    {
        var path = new StringBuilder();
        var isPenDown = false;
        foreach (var point in points)
        {
            if (point.IsFinite)
            {
                path.Append(isPenDown ? 'L' : 'M').Append(point.ToString());
            }

            isPenDown = point.IsFinite;
        }

        return path.ToString();
    }

    public static string Rectangle(Pixel corner, Pixel opposite) =>
        PathThrough(corner, corner with { X = opposite.X }, opposite, corner with { Y = opposite.Y }) + "Z";

    /// <summary>Plotly's marked-up text without its tags.</summary>
    public static string PlainText(string markup) => WebUtility.HtmlDecode(Tag().Replace(markup, ""));

    public void Stroke(string path, string colour, double width = 1, bool dashed = false)
    {
        var dashes = dashed ? " stroke-dasharray='6 4'" : "";
        Add($"<path d='{path}' fill='none' stroke='{Html.Escape(colour)}' stroke-width='{Number(width)}'{dashes}/>");
    }

    public void Fill(string path, string colour) => Add($"<path d='{path}' fill='{Html.Escape(colour)}'/>");

    /// <summary>Writes Plotly's marked-up text. The anchor is start, middle or end.</summary>
    public void Write(string markup, Pixel place, string anchor = "middle", double angle = 0)
    {
        if (place.IsFinite)
        {
            var transform = $"translate({place}) rotate({Number(angle)})";
            Add($"<text transform='{transform}' text-anchor='{anchor}'>{WithScripts(markup)}</text>");
        }
    }

    /// <summary>Paints only what falls within a path.</summary>
    public void Within(string path, Action paint)
    {
        Add($"<clipPath id='frame'><path d='{path}'/></clipPath><g clip-path='url(#frame)'>");
        paint();
        Add("</g>");
    }

    /// <summary>The picture, on white so that it reads under any theme.</summary>
    public string Document(double width, double height) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' width='{Number(width)}' height='{Number(height)}' "
        + $"viewBox='0 0 {new Pixel(width, height)}' font-family='sans-serif' font-size='12' fill='#222'>"
        + $"<rect width='100%' height='100%' fill='#fff'/>{_shapes}</svg>";

    private static string WithScripts(string markup)
    {
        var text = new StringBuilder();
        foreach (Match run in ScriptOrText().Matches(markup))
        {
            // XML has no way to hold a control character.
            var printable = PlainText(run.Value).Where(character => !char.IsControl(character));
            var words = Html.Escape(string.Concat(printable));
            var script = run.Groups["script"];
            var shift = script.Value == "sub" ? "sub" : "super";
            text.Append(script.Success ? $"<tspan baseline-shift='{shift}' font-size='75%'>{words}</tspan>" : words);
        }

        return text.ToString();
    }

    private void Add(string element) => _shapes.Append(element);

    [GeneratedRegex("<(?<script>sub|sup)>[^<]*|</?[a-z][^<>]*>|<?[^<]*")]
    private static partial Regex ScriptOrText();

    [GeneratedRegex("</?[a-z][^<>]*>")]
    private static partial Regex Tag();
}
