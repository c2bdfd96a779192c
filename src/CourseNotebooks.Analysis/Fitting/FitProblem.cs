using CourseNotebooks.Models;
using MathNet.Numerics.LinearAlgebra;

namespace CourseNotebooks.Analysis;

/// <summary>A weighted least-squares problem: observations, their scales, and a model of all of them at once.</summary>
internal sealed record FitProblem(double[] Y, double[]? Sigmas, Func<ParameterValues, double[]> Model, Parameter[] Parameters)
{
    /// <summary>The x of each point, where the model has one predictor.</summary>
    public double[]? X { get; init; }

    public Func<double, ParameterValues, double>? Curve { get; init; }

    /// <summary>A column for each parameter, where the model is linear in them.</summary>
    public double[][]? Design { get; init; }

    public int[] Free => [.. Enumerable.Range(0, Parameters.Length).Where(index => !Parameters[index].Fixed)];

    public string[] Names => [.. Parameters.Select(parameter => parameter.Name)];

    public ParameterValues Named(double[] values) => new(Names, values);

    public double Sigma(int point) => Sigmas?[point] ?? 1;

    public FitProblem StartingAt(double[] values, int? held = null) =>
        this with { Parameters = [.. Parameters.Select((parameter, index) => parameter with { Start = values[index], Fixed = parameter.Fixed || index == held })] };

    /// <summary>The same curve fitted to a thinned set of points.</summary>
    public FitProblem EveryNth(int stride)
    {
        double[] Thin(double[] values) => [.. values.Where((_, point) => point % stride == 0)];
        var x = Thin(X!);
        return this with { X = x, Y = Thin(Y), Sigmas = Sigmas is null ? null : Thin(Sigmas), Model = p => Array.ConvertAll(x, point => Curve!(point, p)) };
    }

    /// <summary>The weighted residuals, or null where the model refuses these values or is not finite.</summary>
    public double[]? Residuals(double[] values)
    {
        if (Try(Model, values) is not { } fitted)
        {
            return null;
        }

        var residuals = new double[Y.Length];
        for (var point = 0; point < residuals.Length; point++)
        {
            residuals[point] = (Y[point] - fitted[point]) / Sigma(point);
        }

        return residuals;
    }

    /// <summary>The weighted derivatives of the model, a column for each free parameter.</summary>
    public Matrix<double> Jacobian(double[] values)
    {
        var free = Free;
        var jacobian = Matrix<double>.Build.Dense(Y.Length, free.Length);
        var cells = jacobian.AsColumnMajorArray();
        foreach (var (column, index) in free.Index())
        {
            var slopes = Design?[index] ?? Slopes(Model, values, index, Y.Length);
            for (var point = 0; point < Y.Length; point++)
            {
                cells[(column * Y.Length) + point] = slopes[point] / Sigma(point);
            }
        }

        return jacobian;
    }

    /// <summary>Derivatives with respect to one parameter: central differences, or one-sided where a bound or the model forbids a side.</summary>
    public double[] Slopes(Func<ParameterValues, double[]> function, double[] values, int index, int count)
    {
        var (parameter, value) = (Parameters[index], values[index]);
        // A value that has come to rest near zero still needs a step that the model can feel.
        var step = 6e-6 * (Math.Abs(value) > 1e-9 * Math.Abs(parameter.Start) && value != 0 ? Math.Abs(value) : parameter.Start != 0 ? Math.Abs(parameter.Start) : 1);
        for (var attempt = 0; ; attempt++, step *= 1e4)
        {
            (double At, double[]? Result) Side(double offset)
            {
                var moved = (double[])values.Clone();
                moved[index] = Math.Clamp(value + offset, parameter.Min, parameter.Max);
                return Try(function, moved) is { } result ? (moved[index], result) : (value, Try(function, values));
            }

            var (low, high, slopes) = (Side(-step), Side(step), new double[count]);
            if (low.Result is null || high.Result is null || high.At == low.At)
            {
                return slopes;
            }

            var (change, size) = (0.0, 0.0);
            for (var point = 0; point < count; point++)
            {
                slopes[point] = (high.Result[point] - low.Result[point]) / (high.At - low.At);
                (change, size) = (Math.Max(change, Math.Abs(high.Result[point] - low.Result[point])), Math.Max(size, Math.Abs(high.Result[point])));
            }

            if (change > 1e-11 * size || attempt == 3 || step > 1e-5)
            {
                return slopes;
            }
        }
    }

    private double[]? Try(Func<ParameterValues, double[]> function, double[] values)
    {
        try
        {
            using var quiet = RangeWatch.Start();
            return function(Named(values)) is var result && double.IsFinite(Linearisation.Dot(result, result)) ? result : null;
        }
        catch (Exception error) when (error is ArgumentException or ConvergenceException or ArithmeticException)
        {
            return null;
        }
    }
}
