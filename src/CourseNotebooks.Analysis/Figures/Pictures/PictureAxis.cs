namespace CourseNotebooks.Analysis;

/// <summary>One axis of a picture. A position counts decades on a logarithmic axis, as Plotly's does.</summary>
internal sealed class PictureAxis
{
    private const double PaddingShare = 0.05;
    private const int MostTicks = 8;
    private const int TickDigits = 10;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly PlotlyNode _layout;
    private readonly double _start;
    private readonly double _end;

    /// <summary>An axis that spans its layout's range, or else the values.</summary>
    public PictureAxis(PlotlyNode layout, IEnumerable<double> values)
    {
        _layout = layout;
        if (layout["range"].Numbers is [var start, var end])
        {
            _start = start;
            _end = end;
            return;
        }

        var positions = values.Select(PositionOf).Where(double.IsFinite).DefaultIfEmpty().ToArray();
        var span = positions.Max() - positions.Min();
        var padding = span > 0 ? PaddingShare * span : 1;
        var low = positions.Min() - padding;
        var high = positions.Max() + padding;
        var isReversed = layout["autorange"].Text == "reversed";
        _start = isReversed ? high : low;
        _end = isReversed ? low : high;
    }

    public required double StartPixel { get; init; }

    public required double EndPixel { get; init; }

    /// <summary>The names that stand at 0, 1, 2 and so on; empty on an axis of numbers.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    public string Title => _layout["title"]["text"].Text ?? "";

    public bool IsLog => _layout["type"].Text == "log";

    public bool HasLength => double.IsFinite(_end - _start) && _end != _start;

    /// <summary>Round numbers between two ends, evenly spaced.</summary>
    public static IEnumerable<double> RoundNumbers(double low, double high, int most)
    {
        var smallestStep = (high - low) / most;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(smallestStep)));
        var step = decade * RoundSteps.FirstOrDefault(multiple => multiple * decade >= smallestStep);
        var first = Math.Ceiling(low / step);
        return Enumerable.Range(0, most + 1).Select(count => (first + count) * step).Where(value => value <= high);
    }

    public static string Label(double value) => Numbers.Format(value, TickDigits);

    public double PixelOf(double value) => PixelAt(PositionOf(value));

    public double PixelAt(double position) => PixelAtShare((position - _start) / (_end - _start));

    public double PixelAtShare(double share) => StartPixel + (share * (EndPixel - StartPixel));

    public IEnumerable<(double Pixel, string Label)> Ticks()
    {
        if (Categories.Count > 0)
        {
            return Categories.Select((name, place) => (PixelAt(place), name));
        }

        var low = Math.Min(_start, _end);
        var high = Math.Max(_start, _end);
        var values = _layout["tickvals"].Exists ? _layout["tickvals"].Numbers : RoundValues(low, high);
        var shown = values.Where(value => PositionOf(value) >= low && PositionOf(value) <= high);
        return shown.Select(value => (PixelOf(value), Label(value)));
    }

    private IEnumerable<double> RoundValues(double low, double high)
    {
        if (!IsLog)
        {
            return RoundNumbers(low, high, MostTicks);
        }

        var decades = RoundNumbers(low, high, MostTicks).Where(double.IsInteger).ToArray();
        if (decades.Length > 1)
        {
            return decades.Select(decade => Math.Pow(10, decade));
        }

        return RoundNumbers(Math.Pow(10, low), Math.Pow(10, high), MostTicks);
    }

    private double PositionOf(double value) => IsLog ? Math.Log10(value) : value;
}
