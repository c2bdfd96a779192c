namespace CourseNotebooks.Analysis;

/// <summary>Least-squares fits. <c>sigmas</c> are the points' relative uncertainties: each has weight 1/σ², and the scatter sets the overall scale.</summary>
public static class Fit
{
    /// <summary>y = intercept + slope·x.</summary>
    public static FitResult Line(IEnumerable<double> x, IEnumerable<double> y, IEnumerable<double>? sigmas = null) => Powers([.. x], y, sigmas, ("intercept", 0), ("slope", 1));

    /// <summary>y = slope·x.</summary>
    public static FitResult ThroughOrigin(IEnumerable<double> x, IEnumerable<double> y, IEnumerable<double>? sigmas = null) => Powers([.. x], y, sigmas, ("slope", 1));

    /// <summary>y = c0 + c1·x + c2·x² + …</summary>
    public static FitResult Polynomial(IEnumerable<double> x, IEnumerable<double> y, int degree, IEnumerable<double>? sigmas = null) =>
        Powers([.. x], y, sigmas, [.. Enumerable.Range(0, degree + 1).Select(power => ($"c{power}", power))]);

    /// <summary>y = intercept + a coefficient times each named column.</summary>
    public static FitResult Linear(IEnumerable<double> y, (string Name, double[] Values)[] columns, IEnumerable<double>? sigmas = null)
    {
        double[] observed = [.. y];
        return Solve(LinearProblem(observed, sigmas, [("intercept", [.. observed.Select(_ => 1.0)]), .. columns]));
    }

    /// <summary>y = model(x, p), for any model.</summary>
    public static FitResult Curve(IEnumerable<double> x, IEnumerable<double> y, Func<double, ParameterValues, double> model, Parameter[] parameters, IEnumerable<double>? sigmas = null)
    {
        double[] points = [.. x];
        return Solve(new FitProblem([.. y], sigmas?.ToArray(), p => Array.ConvertAll(points, point => model(point, p)), parameters) { X = points, Curve = model });
    }

    /// <summary>A model that gives all the points at once: for several predictors, or for a solver run once for each set of parameters.</summary>
    public static FitResult Model(IEnumerable<double> y, Func<ParameterValues, IEnumerable<double>> model, Parameter[] parameters, IEnumerable<double>? sigmas = null) =>
        Solve(new FitProblem([.. y], sigmas?.ToArray(), p => [.. model(p)], parameters));

    private static FitResult Powers(double[] x, IEnumerable<double> y, IEnumerable<double>? sigmas, params (string Name, int Power)[] terms) =>
        Solve(LinearProblem([.. y], sigmas, [.. terms.Select(term => (term.Name, Array.ConvertAll(x, point => Math.Pow(point, term.Power))))]) with
        {
            X = x,
            Curve = (point, p) => terms.Select((term, index) => p[index] * Math.Pow(point, term.Power)).Sum(),
        });

    private static FitProblem LinearProblem(double[] y, IEnumerable<double>? sigmas, (string Name, double[] Values)[] columns)
    {
        foreach (var (name, values) in columns)
        {
            RequireNumbers(values, y.Length, $"The column for '{name}'");
        }

        // Fused multiply-adds keep the residuals of an ill-conditioned polynomial accurate enough to refine.
        double Row(ParameterValues p, int point)
        {
            var sum = 0.0;
            for (var index = 0; index < columns.Length; index++)
            {
                sum = Math.FusedMultiplyAdd(p[index], columns[index].Values[point], sum);
            }

            return sum;
        }

        return new FitProblem(y, sigmas?.ToArray(), p => [.. y.Select((_, point) => Row(p, point))], [.. columns.Select(column => new Parameter(column.Name, 0))])
        {
            Design = [.. columns.Select(column => column.Values)],
        };
    }

    private static FitResult Solve(FitProblem problem)
    {
        var count = problem.Y.Length;
        RequireNumbers(problem.Y, count, "y");
        RequireNumbers(problem.X ?? problem.Y, count, "x");
        RequireNumbers(problem.Sigmas ?? problem.Y, count, "sigmas");
        var fault = problem.Sigmas?.Any(sigma => sigma <= 0) == true ? "Every sigma must be greater than zero."
            : problem.Names.Distinct().Count() < problem.Names.Length ? "Two parameters have the same name."
            : problem.Parameters.FirstOrDefault(p => !double.IsFinite(p.Start) || !(p.Start >= p.Min && p.Start <= p.Max)) is { } outside ? $"'{outside.Name}' must start at a number within its bounds."
            : count < Math.Max(1, problem.Free.Length) ? $"{count} points are too few for {problem.Free.Length} parameters."
            : null;
        if (fault is not null)
        {
            throw new ArgumentException(fault);
        }

        // Called unguarded once, so that a mistake in the model is reported as itself.
        using (Models.RangeWatch.Start())
        {
            RequireNumbers(problem.Model(problem.Named([.. problem.Parameters.Select(parameter => parameter.Start)])), count, "The model at its starting values");
        }

        var (values, converged) = LeastSquares.Solve(problem);
        return new FitResult(problem, values, converged);
    }

    private static void RequireNumbers(double[] values, int count, string name)
    {
        if (values.Length != count)
        {
            throw new ArgumentException($"{name} has {values.Length} values, but y has {count}.");
        }

        if (Array.FindIndex(values, value => !double.IsFinite(value)) is >= 0 and var point)
        {
            throw new ArgumentException($"{name} is missing or not finite at point {point + 1}.");
        }
    }
}
