namespace CourseNotebooks.Analysis;

/// <summary>Levenberg–Marquardt on a triangular factor of the Jacobian, never on the normal equations, with bounds kept by an active set.</summary>
internal static class LeastSquares
{
    private const int MostIterations = 3000;

    public static (double[] Values, bool Converged) Solve(FitProblem problem)
    {
        var (values, free) = (problem.Parameters.Select(parameter => parameter.Start).ToArray(), problem.Free);
        var warm = problem is { Y.Length: > 50_000, Design: null, X: not null, Curve: not null };
        values = warm ? Solve(problem.EveryNth(problem.Y.Length / 5000)).Values : values; // A long log is first fitted thinned, which leaves a few steps to take on all of it.
        var residuals = problem.Residuals(values) ?? throw new ArgumentException("The model is not finite at the starting values. Choose others.");
        var (sum, damping, scales) = (Linearisation.Dot(residuals, residuals), warm ? 1e-9 : 1.0, new double[free.Length]);
        // Fewer steps for more points, so that a hopeless fit of a long log ends and says so.
        var iterations = Math.Clamp(30_000_000 / problem.Y.Length, 40, MostIterations);
        for (var iteration = 0; iteration < iterations && free.Length > 0; iteration++)
        {
            var linear = new Linearisation(problem.Jacobian(values), residuals);
            scales = [.. linear.ColumnNorms.Select((norm, column) => Math.Max(norm, scales[column] / 2))];
            var from = values;
            bool Moves(int column) => !(linear.Gradient[column] < 0 ? from[free[column]] <= problem.Parameters[free[column]].Min : from[free[column]] >= problem.Parameters[free[column]].Max);
            double[] After(double[] step)
            {
                var moved = (double[])from.Clone();
                foreach (var (column, index) in free.Index())
                {
                    moved[index] = Math.Clamp(from[index] + step[column], problem.Parameters[index].Min, problem.Parameters[index].Max);
                }

                return moved;
            }

            var newton = linear.Step(new double[free.Length], Moves);
            if (problem.Design is not null && iteration < 2)
            {
                // A linear problem is solved by one step, and refined by a second.
                values = After(newton);
                residuals = problem.Residuals(values)!;
                continue;
            }

            var promised = linear.ExpectedFall(newton);
            if (problem.Design is not null || promised <= (warm ? 1e-10 : 1e-14) * sum)
            {
                // Closer than the sum of squares can tell: trust the last Gauss–Newton step.
                return (problem.Design is null && problem.Residuals(After(newton)) is { } last && Linearisation.Dot(last, last) <= sum * (1 + 1e-10) ? After(newton) : values, true);
            }

            for (var growth = 2.0; ; damping *= growth, growth *= 2)
            {
                var step = linear.Step([.. scales.Select(scale => scale * Math.Sqrt(damping))], Moves);
                var trial = After(step);
                if (damping > 1e30 || trial.SequenceEqual(values))
                {
                    return (values, IsStationary(problem, linear, sum, Moves));
                }

                if (problem.Residuals(trial) is { } next && Linearisation.Dot(next, next) is var lower && lower < sum)
                {
                    var gain = (sum - lower) / linear.ExpectedFall(step);
                    damping = Math.Max(1e-30, damping * Math.Clamp(1 - Math.Pow((2 * gain) - 1, 3), 0.2, 2));
                    (values, residuals, sum) = (trial, next, lower);
                    break;
                }
            }
        }

        return (values, free.Length == 0);
    }

    // No step helps. That is a minimum if the residuals are square to every column, or are only rounding.
    private static bool IsStationary(FitProblem problem, Linearisation linear, double sum, Func<int, bool> moves) =>
        sum <= 1e-18 * problem.Y.Select((y, point) => Math.Pow(y / problem.Sigma(point), 2)).Sum()
        || linear.Gradient.Index().All(slope => !moves(slope.Index) || Math.Abs(slope.Item) <= 1e-3 * linear.ColumnNorms[slope.Index] * Math.Sqrt(sum));
}
