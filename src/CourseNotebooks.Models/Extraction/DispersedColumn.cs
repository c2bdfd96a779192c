using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace CourseNotebooks.Models.Extraction;

/// <summary>Concentrations along a column, as functions of z from 0 at the feed to 1, in the feed's unit.</summary>
/// <param name="X">In the feed liquid.</param>
/// <param name="Y">In the solvent.</param>
public sealed record ColumnProfile(Func<double, double> X, Func<double, double> Y);

/// <summary>
/// A counter-current column with axial dispersion: X″/Pe_x − X′ − N(X − X*) = 0 and Y″/Pe_y + Y′ + N(F_x/F_y)(X − X*) = 0, with Danckwerts's conditions at both ends.
/// </summary>
/// <param name="Ntu">N, the transfer units on the feed's side.</param>
/// <param name="Peclet">Pe_x = U·L/E of the feed liquid.</param>
/// <param name="FlowRatio">F_x/F_y.</param>
/// <param name="Feed">X_in.</param>
/// <param name="SolventPeclet">Pe_y.</param>
/// <param name="SolventFeed">Y_in.</param>
/// <remarks>Range: tested for Pe 0.01 to 1000 and N 0.01 to 50.</remarks>
public sealed record DispersedColumn(double Ntu, double Peclet, double FlowRatio, double Feed, double SolventPeclet = 100, double SolventFeed = 0)
{
    /// <summary>The inverse of the equilibrium Y = A·X^n, as <see cref="Solve"/> wants it.</summary>
    public static Func<double, double> PowerLaw(double coefficient, double exponent = 1)
    {
        var (scale, power) = (1 / Guard.Positive(coefficient), 1 / Guard.Positive(exponent));
        return y => Math.Pow(y * scale, power);
    }

    /// <summary>Solves for any rising equilibrium curve X*(Y), refining the mesh until the estimated error is within a share of the feed.</summary>
    public ColumnProfile Solve(Func<double, double> equilibrium, double tolerance = 1e-4) => DispersionSolver.Solve(Checked(), equilibrium, Guard.Positive(tolerance));

    /// <summary>The closed form for a straight equilibrium line Y = m·X.</summary>
    public ColumnProfile SolveStraight(double slope)
    {
        var (px, py, ratio) = (Checked().Peclet, SolventPeclet, FlowRatio / Guard.Positive(slope));
        double Cubic(double rate) => (((((rate / (px * py)) + (1 / px) - (1 / py)) * rate) - 1 - (Ntu * ratio / px) - (Ntu / py)) * rate) + (Ntu * (ratio - 1));
        // The roots of the X equation alone separate the cubic's three.
        var upper = px * (1 + Math.Sqrt(1 + (4 * Ntu / px))) / 2;
        var (lower, far) = (-Ntu * px / upper, 4 * (px + py + (Ntu * (1 + ratio))));
        var rates = new[] { (-far, lower), (lower, upper), (upper, far) }.Select(ends => Bisection.FindRoot(rate => 1e-30 * Cubic(rate), ends.Item1, ends.Item2, 1e-14 * Math.Max(-ends.Item1, ends.Item2), 200)).ToArray();

        // Each mode is (e^(rate·z) − 1)/rate, measured from the end where it is largest: it neither overflows nor degenerates at an extraction factor of 1.
        (double X, double Slope, double U, double USlope) Mode(int index, double z)
        {
            if (index == 3)
            {
                return (1, 0, 1, 0);
            }

            var (rate, from) = (rates[index], z - (rates[index] > 0 ? 1 : 0));
            var (growth, lead) = (Math.Exp(rate * from), (1 - (rate / px)) / Ntu);
            var x = Math.Abs(rate * from) < 1e-5 ? from * (1 + (rate * from / 2)) : (growth - 1) / rate;
            return (x, growth, x + (lead * growth), growth * (1 + (lead * rate)));
        }

        var weights = Matrix<double>.Build.DenseOfColumnArrays(Enumerable.Range(0, 4).Select(index => (Top: Mode(index, 0), End: Mode(index, 1)))
            .Select(mode => new[] { mode.Top.X - (mode.Top.Slope / px), mode.Top.USlope, mode.End.Slope, mode.End.U + (mode.End.USlope / py) }))
            .Solve(Vector<double>.Build.Dense([Feed, 0, 0, SolventFeed / slope]));
        return new ColumnProfile(z => weights.Select((weight, index) => weight * Mode(index, Guard.Fraction(z)).X).Sum(), z => slope * weights.Select((weight, index) => weight * Mode(index, Guard.Fraction(z)).U).Sum());
    }

    private DispersedColumn Checked() =>
        new(Guard.Positive(Ntu), Guard.Positive(Peclet), Guard.Positive(FlowRatio), Guard.Positive(Feed), Guard.Positive(SolventPeclet), Guard.NonNegative(SolventFeed));
}
