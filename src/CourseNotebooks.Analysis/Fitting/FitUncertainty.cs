using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace CourseNotebooks.Analysis;

/// <summary>Uncertainty found by refitting, which does not assume that the model is linear near its best values.</summary>
public static class FitUncertainty
{
    /// <summary>Refits synthetic data sets made by adding resampled residuals to the fitted values. The same seed gives the same samples.</summary>
    public static ParameterValues[] Bootstrap(this FitResult fit, int count = 500, int seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(fit.DegreesOfFreedom, 1);
        var (problem, random) = (fit.Problem.StartingAt(fit.Values), new Random(seed));
        var residuals = problem.Residuals(fit.Values)!;
        // Fitting shrinks residuals, so they are centred and scaled back up to the size of the errors.
        var (mean, inflation) = (residuals.Average(), Math.Sqrt((double)residuals.Length / fit.DegreesOfFreedom));
        return [.. Enumerable.Range(0, count).Select(_ => problem.Named(LeastSquares.Solve(problem with
        {
            Y = [.. fit.Fitted.Select((fitted, point) => fitted + (problem.Sigma(point) * inflation * (residuals[random.Next(residuals.Length)] - mean)))],
        }).Values))];
    }

    /// <summary>The interval that holds the middle share of samples, such as a bootstrap's.</summary>
    public static Interval MiddleInterval(this IEnumerable<double> samples, double level = 0.95)
    {
        double[] all = [.. samples];
        return new Interval(all.Quantile((1 - level) / 2), all.Quantile((1 + level) / 2));
    }

    /// <summary>The least sum of squares with the named parameters held at these values and the others refitted; infinite where the model fails.</summary>
    public static double SumOfSquaresAt(this FitResult fit, params (string Name, double Value)[] held)
    {
        var (problem, values) = (fit.Problem, (double[])fit.Values.Clone());
        foreach (var (name, value) in held)
        {
            var index = ParameterValues.IndexOf(problem.Names, name);
            values[index] = value;
            problem = problem.StartingAt(values, index);
        }

        return problem.Residuals(values) is not null && problem.Residuals(LeastSquares.Solve(problem).Values) is { } residuals
            ? Linearisation.Dot(residuals, residuals)
            : double.PositiveInfinity;
    }

    /// <summary>The sum of squares that bounds the confidence region of a number of parameters, by the F test.</summary>
    public static double SumOfSquaresLimit(this FitResult fit, int parameters = 1, double level = 0.95) =>
        fit.DegreesOfFreedom == 0 ? double.PositiveInfinity
        : fit.SumOfSquares + (fit.Scatter * fit.Scatter * (parameters == 1
            ? Math.Pow(Estimate.Quantile(level, fit.DegreesOfFreedom), 2)
            : parameters * FisherSnedecor.InvCDF(parameters, fit.DegreesOfFreedom, level)));

    /// <summary>The values of a parameter that the data do not reject. An end that they leave open is the parameter's bound, or infinite.</summary>
    public static Interval ProfileInterval(this FitResult fit, string name, double level = 0.95)
    {
        var (parameter, best, limit) = (fit.Problem.Parameters[ParameterValues.IndexOf(fit.Problem.Names, name)], fit[name], fit.SumOfSquaresLimit(1, level));
        double Excess(double value) => Math.Min(fit.SumOfSquaresAt((name, value)), 10 * limit) - limit;
        double End(double bound)
        {
            var (inside, step) = (best.Value, Math.Min(best.StandardError, best.Value == 0 ? 1 : Math.Abs(best.Value) / 2));
            for (var doubling = 0; doubling < 30 && inside != bound && double.IsFinite(limit); doubling++, step *= 2)
            {
                var outside = bound > inside ? Math.Min(inside + step, bound) : Math.Max(inside - step, bound);
                if (Excess(outside) > 0)
                {
                    return Brent.TryFindRoot(Excess, Math.Min(inside, outside), Math.Max(inside, outside), 1e-7 * Math.Min(step, limit), 60, out var end) || double.IsFinite(end) ? end : outside;
                }

                inside = outside;
            }

            return bound;
        }

        return best.StandardError == 0 ? new Interval(best.Value, best.Value) : new Interval(End(parameter.Min), End(parameter.Max));
    }
}
