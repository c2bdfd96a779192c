namespace CourseNotebooks.Analysis;

public static partial class Plot
{
    /// <summary>The data, the fitted curve, its 95 % confidence band and, for an unweighted fit, its 95 % prediction band.</summary>
    public static Figure Fit(FitResult fit, string xTitle, string yTitle, string dataName = "measured", IEnumerable<double>? over = null)
    {
        var x = fit.Problem.X ?? throw new ArgumentException("This fit has no single x to plot against: use Plot.Parity.", nameof(fit));
        double[] grid = [.. over ?? Sweep.Linear(x.Min(), x.Max(), 150)];
        var curve = grid.Select(fit.At).ToArray();
        var figure = Axes(xTitle, yTitle).Markers(dataName, x, fit.Problem.Y);
        void Shade(string name, Interval[] band, string like) => figure.Band(name, grid, band.Select(at => at.Lower), band.Select(at => at.Upper), like);
        if (curve.All(point => double.IsFinite(point.StandardError)))
        {
            if (fit.Problem.Sigmas is null)
            {
                Shade("95 % prediction", [.. curve.Select(point => fit.NewMeasurement(point).Interval())], Analysis.Series.Neutral);
            }

            Shade("95 % confidence", [.. curve.Select(point => point.Interval())], "fit");
        }

        return figure.Line("fit", grid, curve.Select(point => point.Value));
    }

    /// <summary>The residuals against <paramref name="against"/>; by default the fit's x, or the fitted values if it has none.</summary>
    public static Figure Residuals(FitResult fit, string xTitle, string yTitle, IEnumerable<double>? against = null) =>
        Axes(xTitle, yTitle).Markers("", against ?? fit.Problem.X ?? fit.Fitted, fit.Residuals).HorizontalLine(0);

    /// <summary>A parameter's profile: the least sum of squares at each value, as a multiple of the best, with the 95 % limit.</summary>
    public static Figure Profile(FitResult fit, string name, string xTitle, IEnumerable<double> values) =>
        Axes(xTitle, "Sum of squares ÷ its minimum").Curve("", values, value => fit.SumOfSquaresAt((name, value)) / fit.SumOfSquares)
            .HorizontalLine(fit.SumOfSquaresLimit() / fit.SumOfSquares, "95 % limit");
}
