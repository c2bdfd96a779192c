using MathNet.Numerics.LinearAlgebra;

namespace CourseNotebooks.Analysis;

/// <summary>A finished fit: its parameters with their uncertainty, its residuals, and any warnings.</summary>
public sealed class FitResult : IRenderable
{
    private readonly Matrix<double> _inverse = Matrix<double>.Build.Dense(1, 1);
    private readonly bool[] _lost = [];
    private readonly int[] _free;

    internal FitResult(FitProblem problem, double[] values, bool converged)
    {
        (Problem, Values, _free) = (problem, values, problem.Free);
        Fitted = problem.Model(Best);
        Residuals = [.. problem.Y.Zip(Fitted, (observed, fitted) => observed - fitted)];
        var weighted = problem.Residuals(values)!;
        SumOfSquares = Linearisation.Dot(weighted, weighted);
        if (_free.Length > 0)
        {
            // Differenced derivatives carry about ten digits; a design matrix carries all of them.
            (_inverse, _lost) = new Linearisation(problem.Jacobian(values), weighted).Invert(problem.Design is null ? 1e-9 : 1e-13);
        }

        Diagnostics = ResidualDiagnostics.Of(weighted);
        Warnings = [.. FitReport.Warnings(this, converged)];
    }

    /// <summary>The best values, to pass to a model.</summary>
    public ParameterValues Best => Problem.Named(Values);

    /// <summary>The model at each point.</summary>
    public double[] Fitted { get; }

    /// <summary>Observed less fitted.</summary>
    public double[] Residuals { get; }

    /// <summary>The weighted sum of squared residuals.</summary>
    public double SumOfSquares { get; }

    /// <summary>Points less fitted parameters.</summary>
    public int DegreesOfFreedom => Fitted.Length - _free.Length;

    /// <summary>The root of the mean squared residual, unweighted.</summary>
    public double Rmse => Math.Sqrt(Linearisation.Dot(Residuals, Residuals) / Residuals.Length);

    /// <summary>The estimated standard deviation of one measurement (of σ = 1): √(sum of squares / degrees of freedom).</summary>
    public double Scatter => DegreesOfFreedom > 0 ? Math.Sqrt(SumOfSquares / DegreesOfFreedom) : double.PositiveInfinity;

    /// <summary>Akaike's criterion, n·ln(sum of squares/n) + 2k. Between fits to the same points, lower is better.</summary>
    public double Aic => (Fitted.Length * Math.Log(SumOfSquares / Fitted.Length)) + (2 * _free.Length);

    /// <summary>Tests of whether the residuals, in the data's order, look like noise.</summary>
    public ResidualDiagnostics Diagnostics { get; }

    /// <summary>Reasons for doubt; empty if there are none.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; }

    internal FitProblem Problem { get; }

    internal double[] Values { get; }

    /// <summary>A parameter with its standard error.</summary>
    public Estimate this[string name] =>
        ParameterValues.IndexOf(Problem.Names, name) is var index && Array.IndexOf(_free, index) is >= 0 and var column
            ? new Estimate(Values[index], _lost[column] || DegreesOfFreedom == 0 ? double.PositiveInfinity : Scatter * Math.Sqrt(_inverse[column, column]), DegreesOfFreedom)
            : new Estimate(Values[index], 0, DegreesOfFreedom);

    /// <summary>The correlation of two parameters' errors, from −1 to 1; zero if either is fixed.</summary>
    public double Correlation(string first, string second)
    {
        int Column(string name) => Array.IndexOf(_free, ParameterValues.IndexOf(Problem.Names, name));
        var (row, column) = (Column(first), Column(second));
        return row < 0 || column < 0 ? 0 : _inverse[row, column] / Math.Sqrt(_inverse[row, row] * _inverse[column, column]);
    }

    /// <summary>Any function of the parameters, with their errors and correlations carried through to first order.</summary>
    public Estimate Derive(Func<ParameterValues, double> quantity)
    {
        var slopes = _free.Select(index => Problem.Slopes(p => [quantity(p)], Values, index, 1)[0]).ToArray();
        var variance = slopes.Select((slope, row) => slope * slopes.Select((other, column) => _inverse[row, column] * other).Sum()).Sum();
        var unknown = DegreesOfFreedom == 0 || slopes.Where((slope, column) => slope != 0 && _lost[column]).Any();
        return new Estimate(quantity(Best), unknown ? double.PositiveInfinity : Scatter * Math.Sqrt(Math.Max(variance, 0)), DegreesOfFreedom);
    }

    /// <summary>The fitted curve at x. Its interval is the confidence band: where the true curve lies.</summary>
    public Estimate At(double x) =>
        Derive(p => (Problem.Curve ?? throw new InvalidOperationException("This fit has no single x: use Derive(p => …) instead."))(x, p));

    /// <summary>A point of the model widened by the scatter of one new measurement. Its interval is the prediction band.</summary>
    public Estimate NewMeasurement(Estimate model, double sigma = 1) => model with { StandardError = double.Hypot(model.StandardError, sigma * Scatter) };

    /// <inheritdoc/>
    public string ToHtml() => FitReport.ToHtml(this);

    /// <summary>The parameters and warnings as text.</summary>
    public override string ToString() => string.Join('\n', Problem.Names.Select(name => $"{name} = {this[name]}").Concat(Warnings.Select(warning => warning.Message)));
}
