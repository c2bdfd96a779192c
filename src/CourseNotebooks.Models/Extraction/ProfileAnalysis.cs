namespace CourseNotebooks.Models.Extraction;

/// <summary>The thesis's ways from a measured profile to N and Pe.</summary>
public static class ProfileAnalysis
{
    /// <summary>ε = Σ(ΔY)² + (ΔX/m)², with m = dX/dY = 0.0143X^0.23 in mg/L, over the points given.</summary>
    public static double Criterion(ColumnProfile model, IEnumerable<(double Z, double X, double Y)> points) =>
        points.Sum(point => Math.Pow(point.Y - model.Y(point.Z), 2) + Math.Pow((point.X - model.X(point.Z)) / (0.0143 * Math.Pow(Guard.Positive(point.X), 0.23)), 2));

    /// <summary>The vertex of the parabola through a scan's lowest point and its two neighbours; null if the lowest is at an end, so that there is no minimum in range.</summary>
    public static double? ParabolaMinimum(IReadOnlyList<double> values, IReadOnlyList<double> criteria)
    {
        var scan = values.Zip(criteria).OrderBy(point => point.First).ToArray();
        var lowest = Array.IndexOf(scan, scan.MinBy(point => point.Second));
        if (lowest == 0 || lowest == scan.Length - 1)
        {
            return null;
        }

        var three = scan[(lowest - 1)..(lowest + 2)];
        var parabola = MathNet.Numerics.Fit.Polynomial([.. three.Select(point => point.First)], [.. three.Select(point => point.Second)], 2);
        return -parabola[1] / (2 * parabola[2]);
    }

    /// <summary>
    /// Mecklenburgh and Hartland's straight line, X′/(X_in − X) = −Pe + Pe·N·∫(X − X*)dz/(X_in − X): its points at each inner sample,
    /// by trapezoids and central differences, from samples that start at z = 0.
    /// </summary>
    public static (double Integral, double Gradient)[] MecklenburghLine(IReadOnlyList<(double Z, double X, double Star)> samples, double feed)
    {
        var (points, integral) = (new (double, double)[Math.Max(0, samples.Count - 2)], 0.0);
        for (var index = 1; index < samples.Count - 1; index++)
        {
            var (before, here, after) = (samples[index - 1], samples[index], samples[index + 1]);
            integral += Guard.Positive(here.Z - before.Z, "Each step in z") * (here.X - here.Star + before.X - before.Star) / 2;
            var removed = Guard.Positive(feed - here.X, "The feed less each sample");
            points[index - 1] = (integral / removed, (after.X - before.X) / (after.Z - before.Z) / removed);
        }

        return points;
    }
}
