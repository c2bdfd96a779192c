namespace CourseNotebooks.Analysis;

/// <summary>A map's labelled contours, found by marching over the squares of its grid.</summary>
/// <param name="x">The grid's columns.</param>
/// <param name="y">The grid's rows.</param>
/// <param name="heights">A row of heights for each y.</param>
/// <param name="pixelAt">Where an x and a y are in the picture.</param>
internal sealed class ContourLines(double[] x, double[] y, double[][] heights, Func<double, double, Pixel> pixelAt)
{
    private const int MostLevels = 14;

    public void Draw(Svg svg, string colour)
    {
        var known = heights.SelectMany(row => row).Where(double.IsFinite).DefaultIfEmpty().ToArray();
        foreach (var level in PictureAxis.RoundNumbers(known.Min(), known.Max(), MostLevels))
        {
            var segments = SegmentsAt(level);
            if (segments.Count > 0)
            {
                svg.Stroke(string.Concat(segments.Select(ends => Svg.PathThrough(ends))), colour);
                svg.Write(PictureAxis.Label(level), segments[segments.Count / 2][0]);
            }
        }
    }

    private List<Pixel[]> SegmentsAt(double level)
    {
        var segments = new List<Pixel[]>();
        for (var row = 1; row < y.Length; row++)
        {
            for (var column = 1; column < x.Length; column++)
            {
                Corner[] square =
                [
                    CornerAt(row - 1, column - 1),
                    CornerAt(row - 1, column),
                    CornerAt(row, column),
                    CornerAt(row, column - 1),
                ];
                if (square.All(corner => double.IsFinite(corner.Height)))
                {
                    segments.AddRange(Crossings(square, level).Chunk(2));
                }
            }
        }

        return segments;
    }

    /// <summary>Where a level crosses the sides of a square: at none, two or four points.</summary>
    private static IEnumerable<Pixel> Crossings(Corner[] square, double level)
    {
        for (var side = 0; side < square.Length; side++)
        {
            var from = square[side];
            var to = square[(side + 1) % square.Length];
            var startsBelow = from.Height < level;
            var endsBelow = to.Height < level;
            if (startsBelow != endsBelow)
            {
                var share = (level - from.Height) / (to.Height - from.Height);
                var crossingX = double.Lerp(from.Place.X, to.Place.X, share);
                var crossingY = double.Lerp(from.Place.Y, to.Place.Y, share);
                yield return new Pixel(crossingX, crossingY);
            }
        }
    }

    private Corner CornerAt(int row, int column)
    {
        var isGiven = row < heights.Length && column < heights[row].Length;
        return new Corner(pixelAt(x[column], y[row]), isGiven ? heights[row][column] : double.NaN);
    }

    private readonly record struct Corner(Pixel Place, double Height);
}
