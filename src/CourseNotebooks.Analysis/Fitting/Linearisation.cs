using MathNet.Numerics.LinearAlgebra;

namespace CourseNotebooks.Analysis;

/// <summary>
/// J·δ ≈ r reduced to a small triangle R·δ ≈ z. Modified Gram–Schmidt on [J | r] is as stable for least squares as Householder's method,
/// and needs no memory beyond J, which it overwrites.
/// </summary>
internal sealed class Linearisation
{
    private readonly Matrix<double> _r;
    private readonly Vector<double> _z;

    public Linearisation(Matrix<double> jacobian, double[] residuals)
    {
        var (rows, count, cells, rest) = (jacobian.RowCount, jacobian.ColumnCount, jacobian.AsColumnMajorArray(), (double[])residuals.Clone());
        (_r, _z) = (Matrix<double>.Build.Dense(count, count), Vector<double>.Build.Dense(count));
        for (var column = 0; column < count; column++)
        {
            var unit = cells.AsSpan(column * rows, rows);
            var length = _r[column, column] = Math.Sqrt(Dot(unit, unit));
            foreach (ref var cell in unit)
            {
                cell = length > 0 ? cell / length : 0;
            }

            for (var later = column + 1; later < count; later++)
            {
                _r[column, later] = Remove(unit, cells.AsSpan(later * rows, rows));
            }

            _z[column] = Remove(unit, rest);
        }

        ColumnNorms = [.. _r.ColumnNorms(2)];
        Gradient = [.. _r.TransposeThisAndMultiply(_z)];
    }

    public double[] ColumnNorms { get; }

    /// <summary>Jᵀr: the direction in which the sum of squares falls.</summary>
    public double[] Gradient { get; }

    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        for (var index = 0; index < first.Length; index++)
        {
            sum += first[index] * second[index];
        }

        return sum;
    }

    /// <summary>The step that minimises |J·δ − r|² + |damping·δ|², moving only the columns chosen.</summary>
    public double[] Step(double[] damping, Func<int, bool> moves)
    {
        var count = _z.Count;
        var scales = ColumnNorms.Select(norm => norm > 0 ? norm : 1).ToArray();
        var stacked = Matrix<double>.Build.Dense(2 * count, count, (row, column) =>
            row < count ? (moves(column) ? _r[row, column] / scales[column] : 0)
            : row - count != column ? 0
            : moves(column) ? Math.Max(damping[column] / scales[column], 1e-15) : 1);
        var scaled = stacked.QR().Solve(Vector<double>.Build.Dense(2 * count, row => row < count ? _z[row] : 0));
        return [.. scaled.Select((step, column) => moves(column) ? step / scales[column] : 0)];
    }

    /// <summary>The fall in the sum of squares that the linear model expects of a step.</summary>
    public double ExpectedFall(double[] step)
    {
        var change = _r * Vector<double>.Build.Dense(step);
        return (2 * change.DotProduct(_z)) - change.DotProduct(change);
    }

    /// <summary>(JᵀJ)⁻¹ over the directions that the data fix, and which columns take part in a direction that they do not.</summary>
    public (Matrix<double> Inverse, bool[] Lost) Invert(double resolution)
    {
        var scales = Matrix<double>.Build.DenseOfDiagonalArray([.. ColumnNorms.Select(norm => norm > 0 ? 1 / norm : 1)]);
        var svd = (_r * scales).Svd();
        var seen = svd.S.Select(value => value > resolution * svd.S[0]).ToArray();
        var half = scales * svd.VT.Transpose() * Matrix<double>.Build.DenseOfDiagonalArray([.. svd.S.Select((value, index) => seen[index] ? 1 / value : 0)]);
        return (half.TransposeAndMultiply(half), [.. seen.Select((_, column) => seen.Where((known, direction) => !known && Math.Abs(svd.VT[direction, column]) > 1e-4).Any())]);
    }

    private static double Remove(ReadOnlySpan<double> unit, Span<double> vector)
    {
        var along = Dot(unit, vector);
        for (var index = 0; index < vector.Length; index++)
        {
            vector[index] -= along * unit[index];
        }

        return along;
    }
}
