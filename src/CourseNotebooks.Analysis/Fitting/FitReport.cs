namespace CourseNotebooks.Analysis;

/// <summary>What a fit tells its reader.</summary>
internal static class FitReport
{
    public static IEnumerable<FitWarning> Warnings(FitResult fit, bool converged)
    {
        if (!converged)
        {
            yield return new(FitConcern.NotConverged, null, "The fit did not converge: the values shown are only where the search stopped.");
        }

        foreach (var parameter in fit.Problem.Parameters.Where(parameter => !parameter.Fixed))
        {
            var estimate = fit[parameter.Name];
            if (estimate.Value <= parameter.Min || estimate.Value >= parameter.Max)
            {
                yield return new(FitConcern.AtBound, parameter.Name, $"{parameter.Name} is at a bound, {Numbers.Format(estimate.Value)}, so its standard error means little.");
            }
            else if (estimate.StandardError > Math.Abs(estimate.Value) && !IsExact(fit) || double.IsInfinity(estimate.StandardError))
            {
                yield return new(FitConcern.NotDetermined, parameter.Name, $"{parameter.Name} is not determined by these data: {estimate} cannot be told from zero.");
            }
        }

        if (fit.Diagnostics.RunsProbability < 0.005 && !IsExact(fit))
        {
            yield return new(FitConcern.ResidualsNotRandom, null,
                $"The residuals are not random: {fit.Residuals.Length} points fall in only {fit.Diagnostics.Runs} runs of one sign. The model misses something, and the standard errors are too small.");
        }
    }

    public static string ToHtml(FitResult fit)
    {
        var parameters = fit.Problem.Parameters;
        var rows = parameters.Select(parameter => new[]
        {
            parameter.Name + (parameter.Unit.Length > 0 ? $" ({parameter.Unit})" : ""),
            fit[parameter.Name].ToString(),
            parameter.Fixed ? "(fixed)" : fit[parameter.Name].Interval().ToString(),
        });
        var strong = parameters.SelectMany((first, index) => parameters[(index + 1)..].Select(second => (Names: $"{first.Name} and {second.Name}", Value: fit.Correlation(first.Name, second.Name))))
            .Where(pair => Math.Abs(pair.Value) >= 0.8).Take(4).Select(pair => $" Correlation of {pair.Names}: {Numbers.Format(pair.Value, 3)}.");
        return Html.Table(["Parameter", "Value ± standard error", "95 % interval"], rows)
            + Html.Footnote($"{fit.Fitted.Length} points; RMSE {Numbers.Format(fit.Rmse, 3)}; AIC {Numbers.Format(fit.Aic)}.{string.Concat(strong)}")
            + Html.Cautions("Read this fit with care", fit.Warnings.Select(warning => warning.Message));
    }

    // Residuals of a millionth are the rounding of exact data, and their pattern means nothing.
    private static bool IsExact(FitResult fit) => fit.Rmse <= 1e-6 * fit.Problem.Y.Max(Math.Abs);
}
