namespace CourseNotebooks.Analysis;

/// <summary>Cuts a long series down to what a screen can show, keeping its ends and its spikes.</summary>
internal static class Thinning
{
    private const int Stretches = 1000;

    public static bool Applies(Series series) => series.Kind is SeriesKind.Markers or SeriesKind.Line && series.X.Length > 4 * Stretches;

    /// <summary>Keeps the first, lowest and highest point of each stretch, and the very last.</summary>
    public static Series Thin(Series series)
    {
        if (!Applies(series))
        {
            return series;
        }

        var count = series.X.Length;
        var kept = new SortedSet<int> { count - 1 };
        for (var stretch = 0L; stretch < Stretches; stretch++)
        {
            var first = (int)(stretch * count / Stretches);
            var points = Enumerable.Range(first, (int)((stretch + 1) * count / Stretches) - first).Where(point => double.IsFinite(series.Y[point])).DefaultIfEmpty(first);
            kept.UnionWith([first, points.MinBy(point => series.Y[point]), points.MaxBy(point => series.Y[point])]);
        }

        double[] Keep(double[] values) => [.. kept.Select(point => values[point])];
        return series with { X = Keep(series.X), Y = Keep(series.Y), Errors = series.Errors is null ? null : Keep(series.Errors) };
    }
}
