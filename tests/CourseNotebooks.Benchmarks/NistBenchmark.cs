using CourseNotebooks.Analysis;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace CourseNotebooks.Benchmarks;

/// <summary>How many of NIST's nonlinear problems each solver gets to six digits.</summary>
internal static class NistBenchmark
{
    public static void Run()
    {
        var folder = Checkout.Reference("nist") ?? throw new DirectoryNotFoundException("Set COURSE_REFERENCE to a folder that holds nist/*.dat.");
        Console.WriteLine("| Solver | From start 1 | From start 2 |\n|---|---|---|");
        foreach (var (solver, solve) in new (string, Func<NistProblem, Func<Func<int, double>, double[]>, double[], IEnumerable<double>>)[] { ("Fit", Ours), ("MathNet", MathNets) })
        {
            string Solved(int start) => NistProblem.Nonlinear.Count(entry =>
            {
                var problem = NistProblem.Read(Path.Combine(folder, $"{entry.Key}.dat"));
                return problem.Digits(solve(problem, b => [.. problem.Data.Select(row => entry.Value(b, row[1], row[^1]))], [.. problem.Parameters.Select(row => row[start])]), 2) >= 6;
            }) + " of 27";
            Console.WriteLine($"| {solver} | {Solved(0)} | {Solved(1)} |");
        }
    }

    private static IEnumerable<double> Ours(NistProblem problem, Func<Func<int, double>, double[]> model, double[] start)
    {
        var fit = Fit.Model(problem.Y, p => model(index => p[$"{index}"]), [.. start.Select((value, index) => new Parameter($"{index + 1}", value))]);
        return start.Select((_, index) => fit[$"{index + 1}"].Value);
    }

    private static IEnumerable<double> MathNets(NistProblem problem, Func<Func<int, double>, double[]> model, double[] start)
    {
        var y = Vector<double>.Build.Dense(problem.Y);
        var objective = ObjectiveFunction.NonlinearModel((p, _) => Vector<double>.Build.Dense(model(index => p[index - 1])), y, y);
        try
        {
            return new LevenbergMarquardtMinimizer(maximumIterations: 3000).FindMinimum(objective, start).MinimizingPoint;
        }
        catch (Exception error) when (error is ArithmeticException or ArgumentException or MathNet.Numerics.NonConvergenceException)
        {
            return start;
        }
    }
}
