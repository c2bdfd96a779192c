using MathNet.Numerics.Distributions;

namespace CourseNotebooks.Analysis;

/// <summary>Whether residuals, taken in order, look like independent noise.</summary>
/// <param name="Runs">The number of unbroken stretches of one sign.</param>
/// <param name="RunsProbability">The chance that noise gives so few (Wald and Wolfowitz, normal approximation).</param>
/// <param name="DurbinWatson">About 2 for noise, and towards 0 when neighbours agree.</param>
public sealed record ResidualDiagnostics(int Runs, double RunsProbability, double DurbinWatson)
{
    internal static ResidualDiagnostics Of(double[] residuals)
    {
        var (runs, jumps) = (1, 0.0);
        for (var point = 1; point < residuals.Length; point++)
        {
            runs += (residuals[point] > 0) == (residuals[point - 1] > 0) ? 0 : 1;
            jumps += (residuals[point] - residuals[point - 1]) * (residuals[point] - residuals[point - 1]);
        }

        double count = residuals.Length, above = residuals.Count(residual => residual > 0);
        var expected = 1 + (2 * above * (count - above) / count);
        var variance = (expected - 1) * (expected - 2) / (count - 1);
        var sum = Linearisation.Dot(residuals, residuals);
        return new ResidualDiagnostics(runs, variance > 0 ? Normal.CDF(expected, Math.Sqrt(variance), runs + 0.5) : 1, sum > 0 ? jumps / sum : 2);
    }
}
