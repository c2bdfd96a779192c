using MathNet.Numerics.Interpolation;

namespace CourseNotebooks.Models.Extraction;

/// <summary>
/// Conservative finite volumes, Newton's method on the block-tridiagonal system, and Richardson extrapolation. Each mesh starts from the last one's answer;
/// meshes too coarse for central differences are upwinded, and serve only as guesses.
/// </summary>
internal static class DispersionSolver
{
    public static ColumnProfile Solve(DispersedColumn column, Func<double, double> equilibrium, double tolerance)
    {
        var (x, y) = (new[] { column.Feed, column.Feed }, Enumerable.Repeat(column.SolventFeed + (1e-3 * column.FlowRatio * column.Feed), 2).ToArray());
        for (var intervals = 2; intervals <= 1 << 19; intervals *= 2)
        {
            var (fineX, fineY) = (Refine(x), Refine(y));
            Newton(column, equilibrium, fineX, fineY);
            if (intervals >= Math.Max(32, 2 * Math.Max(column.Peclet, column.SolventPeclet)) && Math.Max(Gap(x, fineX), Gap(y, fineY)) < 3 * tolerance * column.Feed)
            {
                return new ColumnProfile(Extrapolate(x, fineX), Extrapolate(y, fineY));
            }

            (x, y) = (fineX, fineY);
        }

        throw new ConvergenceException($"The dispersion solver did not reach its tolerance on its finest mesh, for {column}.");
    }

    /// <summary>Solves on the mesh that the arrays define, in place.</summary>
    public static void Newton(DispersedColumn column, Func<double, double> equilibrium, double[] x, double[] y)
    {
        var last = x.Length - 1;
        // The flux across a face is (1 + back)·upstream − back·downstream.
        var (backX, backY) = (Math.Max((last / column.Peclet) - 0.5, 0), Math.Max((last / column.SolventPeclet) - 0.5, 0));
        var rows = new (double A, double B, double C, double D, double X, double Y, double Slope)[last + 1];
        for (var iteration = 0; iteration < 300; iteration++)
        {
            for (var node = 0; node <= last; node++)
            {
                var (top, end) = (node == 0, node == last);
                var (units, star) = (column.Ntu / last * (top || end ? 0.5 : 1), equilibrium(y[node]));
                var nudge = (1e-7 * y[node]) + 1e-200;
                var (slope, moved) = ((equilibrium(y[node] + nudge) - star) / nudge, units * (x[node] - star));
                if (!(slope >= 0 && double.IsFinite(slope)))
                {
                    throw new ArgumentException("The equilibrium curve must be finite, and rise with Y.", nameof(equilibrium));
                }

                var needX = (top ? column.Feed : x[node - 1] + (backX * (x[node - 1] - x[node]))) - x[node] - (end ? 0 : backX * (x[node] - x[node + 1])) - moved;
                var needY = (end ? column.SolventFeed : y[node + 1] + (backY * (y[node + 1] - y[node]))) - y[node] - (top ? 0 : backY * (y[node] - y[node - 1])) + (column.FlowRatio * moved);
                var faces = top || end ? 1 : 2;
                var (a, b, c, d) = (1 + (faces * backX) + units, -units * slope, -column.FlowRatio * units, 1 + (faces * backY) + (column.FlowRatio * units * slope));
                if (!top)
                {
                    ref var above = ref rows[node - 1];
                    (a, b) = (a - ((1 + backX) * above.A), b - ((1 + backX) * above.B));
                    (c, d) = (c - (backY * above.C), d - (backY * above.D));
                    (needX, needY) = (needX + ((1 + backX) * above.X), needY + (backY * above.Y));
                }

                var inverse = 1 / ((a * d) - (b * c));
                rows[node] = (d * backX * inverse, -b * (1 + backY) * inverse, -c * backX * inverse, a * (1 + backY) * inverse,
                    ((d * needX) - (b * needY)) * inverse, ((a * needY) - (c * needX)) * inverse, slope);
            }

            var (stepX, stepY, largest) = (0.0, 0.0, 0.0);
            for (var node = last; node >= 0; node--)
            {
                ref var row = ref rows[node];
                (stepX, stepY) = (row.X + (row.A * stepX) + (row.B * stepY), row.Y + (row.C * stepX) + (row.D * stepY));
                // Y stays positive, where the curve is defined. A step cut short upsets the balance, so it counts heavily against stopping.
                var next = Math.Max(y[node] + stepY, 0.05 * y[node]);
                largest = Math.Max(largest, Math.Abs(stepX) + (Math.Abs(stepY) * (1 + row.Slope)) + (1e6 * (next - (y[node] + stepY))));
                (x[node], y[node]) = (x[node] + stepX, next);
            }

            if (largest < 1e-5 * column.Feed)
            {
                return;
            }
        }

        throw new ConvergenceException($"The dispersion solver did not converge for {column}.");
    }

    private static double[] Refine(double[] coarse)
    {
        var fine = new double[(2 * coarse.Length) - 1];
        for (var node = 0; node < fine.Length; node++)
        {
            fine[node] = (coarse[node / 2] + coarse[(node + 1) / 2]) / 2;
        }

        return fine;
    }

    // Three times the fine mesh's error: at the shared nodes, and between them, where a thin layer at an end shows.
    private static double Gap(double[] coarse, double[] fine)
    {
        var gap = 0.0;
        for (var node = 0; node < coarse.Length; node++)
        {
            var between = node == 0 ? 0 : Math.Abs(fine[(2 * node) - 1] - ((coarse[node - 1] + coarse[node]) / 2));
            gap = Math.Max(gap, Math.Max(Math.Abs(fine[2 * node] - coarse[node]), between / 4));
        }

        return gap;
    }

    private static Func<double, double> Extrapolate(double[] coarse, double[] fine)
    {
        var curve = new Lazy<CubicSpline>(() =>
        {
            var correction = Refine([.. coarse.Select((value, node) => (fine[2 * node] - value) / 3)]);
            return CubicSpline.InterpolatePchipSorted(MathNet.Numerics.Generate.LinearSpaced(fine.Length, 0, 1), [.. fine.Zip(correction, (value, extra) => value + extra)]);
        });
        return z => curve.Value.Interpolate(Guard.Fraction(z));
    }
}
