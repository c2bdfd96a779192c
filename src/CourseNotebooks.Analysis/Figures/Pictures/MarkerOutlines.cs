namespace CourseNotebooks.Analysis;

/// <summary>The shapes of markers, as SVG paths relative to their centres.</summary>
internal static class MarkerOutlines
{
    // A polygon's corners must reach further than a circle to look as large.
    private const double CornerReach = 1.3;

    public static string Of(string symbol, double radius) =>
        symbol switch
        {
            "square" => Polygon(corners: 4, radius, turnDegrees: 45),
            "diamond" => Polygon(corners: 4, radius, turnDegrees: 0),
            "triangle-up" => Polygon(corners: 3, radius, turnDegrees: 0),
            "triangle-down" => Polygon(corners: 3, radius, turnDegrees: 180),
            _ => Circle(radius),
        };

    private static string Circle(double radius)
    {
        var halfTurn = $"a{new Pixel(radius, radius)} 0 1 0 ";
        var diameter = Svg.Number(2 * radius);
        return $"m{new Pixel(-radius, 0)}{halfTurn}{diameter} 0{halfTurn}-{diameter} 0z";
    }

    private static string Polygon(int corners, double radius, double turnDegrees)
    {
        var steps = new List<Pixel>();
        var last = new Pixel(0, 0);
        for (var corner = 0; corner < corners; corner++)
        {
            var angle = double.DegreesToRadians(turnDegrees) + (Math.Tau * corner / corners);
            var next = new Pixel(CornerReach * radius * Math.Sin(angle), -CornerReach * radius * Math.Cos(angle));
            steps.Add(new Pixel(next.X - last.X, next.Y - last.Y));
            last = next;
        }

        return $"m{string.Join('l', steps)}z";
    }
}
