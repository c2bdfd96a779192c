using MathNet.Numerics.Interpolation;

namespace CourseNotebooks.Models.Filtration;

/// <summary>A filter, clean at first, with V·∂C/∂z + ∂σ/∂t = 0 and ∂C/∂z = −λ(σ)·C. Any consistent units will do.</summary>
/// <param name="Coefficient">λ(σ), the filter coefficient at a deposit σ. A negative value counts as zero.</param>
/// <param name="Feed">C₀.</param>
/// <param name="Velocity">V, superficial.</param>
public sealed record DeepBed(Func<double, double> Coefficient, double Feed, double Velocity)
{
    /// <summary>λ = λ₀(1 + b·σ/N₀)(1 − σ/N₀): linear blocking, preceded by ripening if b exceeds 1.</summary>
    public static Func<double, double> Blocking(double clean, double capacity, double ripening = 0)
    {
        Guard.Positive(capacity);
        return deposit => clean * (1 + (ripening * deposit / capacity)) * (1 - (deposit / capacity));
    }

    /// <summary>C/C₀ and the deposit at each depth, in rising order, after a time.</summary>
    public (double Passing, double Deposit)[] Profile(IEnumerable<double> depths, double time)
    {
        // With w the solids that have passed a depth, the deposit there is S(w), where dS/dw = λ(S); and dw/dz = −S(w).
        // Both are integrated in logarithms, so that neither a spent bed nor a very deep one overflows.
        var clean = Guard.Positive(Coefficient(0), "The clean bed's coefficient");
        var inlet = Math.Log(Math.Max(Guard.Positive(Feed) * Guard.Positive(Velocity) * Guard.NonNegative(time), 1e-200));
        var start = inlet - 60;
        double Growth(double logPassed, double logDeposit) => Math.Max(0, Coefficient(Math.Exp(logDeposit))) * Math.Exp(logPassed - logDeposit);
        var path = Integrate(Growth, start, inlet, start + Math.Log(clean), longest: 0.05).ToArray();
        var curve = CubicSpline.InterpolatePchipSorted([.. path.Select(point => point.At)], [.. path.Select(point => point.Value)]);
        double LogDeposit(double logPassed) => logPassed < start ? logPassed + Math.Log(clean) : curve.Interpolate(Math.Min(logPassed, inlet));

        var (reached, passed) = (0.0, inlet);
        return [.. depths.Select(depth =>
        {
            Guard.NonNegative(depth - reached, "Each step in depth");
            (reached, passed) = (depth, Integrate((_, log) => -Math.Exp(LogDeposit(log) - log), reached, depth, passed, longest: depth).Last().Value);
            return (Math.Exp(LogDeposit(passed) - LogDeposit(inlet)), time > 0 ? Math.Exp(LogDeposit(passed)) : 0);
        })];
    }

    // Runge–Kutta with step doubling; MathNet's integrators have a fixed step.
    private static IEnumerable<(double At, double Value)> Integrate(Func<double, double, double> slope, double at, double end, double value, double longest)
    {
        double Advance(double from, double y, double h)
        {
            var first = slope(from, y);
            var second = slope(from + (h / 2), y + (h * first / 2));
            var third = slope(from + (h / 2), y + (h * second / 2));
            return y + (h * (first + (2 * (second + third)) + slope(from + h, y + (h * third))) / 6);
        }

        yield return (at, value);
        var step = longest;
        for (var attempt = 0; at < end; attempt++)
        {
            if (attempt > 200_000)
            {
                throw new ConvergenceException("The filter solver did not converge. Check that λ(σ) is finite and does not grow without limit.");
            }

            step = Math.Min(step, end - at);
            var next = Advance(at + (step / 2), Advance(at, value, step / 2), step / 2);
            var accepted = Math.Abs(next - Advance(at, value, step)) <= 1e-12 * (1 + Math.Abs(value)) && at + step > at;
            if (accepted)
            {
                (at, value) = (step == end - at ? end : at + step, next);
                yield return (at, value);
            }

            step = accepted ? Math.Min(1.3 * step, longest) : step / 2;
        }
    }
}
