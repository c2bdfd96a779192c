namespace CourseNotebooks.Analysis.Tests;

public class NistTests
{
    [Theory]
    [InlineData(0, 25)]
    [InlineData(1, 27)]
    public void Nonlinear_problems_give_certified_values_and_errors(int start, int needed)
    {
        var missed = new List<string>();
        foreach (var (name, model) in NistProblem.Nonlinear)
        {
            var problem = Load(name);
            var parameters = problem.Parameters.Select((row, index) => new Parameter($"b{index + 1}", row[start])).ToArray();
            var fit = Fit.Model(problem.Y, p => problem.Data.Select(row => model(index => p[index - 1], row[1], row[^1])), parameters);
            var (values, errors) = Digits(problem, fit);
            if (!(values >= 6 && (errors >= 3 || name == "Lanczos1")) || fit.Warnings.Any(warning => warning.Concern == FitConcern.NotConverged))
            {
                missed.Add($"{name} ({values:F1}, {errors:F1})");
            }
        }

        TestContext.Current.SendDiagnosticMessage($"Start {start + 1} missed: {string.Join(", ", missed)}");
        Assert.True(27 - missed.Count >= needed, string.Join(", ", missed));
    }

    [Theory]
    [InlineData("Filip", 6)]
    [InlineData("Longley", 6)]
    [InlineData("NoInt1", 6)]
    [InlineData("NoInt2", 6)]
    [InlineData("Norris", 6)]
    [InlineData("Pontius", 6)]
    [InlineData("Wampler1", 6)]
    [InlineData("Wampler2", 6)]
    [InlineData("Wampler3", 6)]
    [InlineData("Wampler4", 6)]
    [InlineData("Wampler5", 5)]
    public void Linear_problems_give_certified_values_and_errors(string name, int digits)
    {
        var problem = Load(name);
        var fit = name == "Longley" ? Fit.Linear(problem.Y, [.. Enumerable.Range(1, 6).Select(index => ($"x{index}", problem.Column(index)))])
            : problem.Parameters.Length == 1 ? Fit.ThroughOrigin(problem.Column(1), problem.Y)
            : Fit.Polynomial(problem.Column(1), problem.Y, problem.Parameters.Length - 1);
        var (values, errors) = Digits(problem, fit);
        Assert.True(values >= digits && errors >= digits, $"{values:F1} and {errors:F1} digits");
    }

    private static (double Values, double Errors) Digits(NistProblem problem, FitResult fit) =>
        (problem.Digits(fit.Values, 2), problem.Digits(fit.Problem.Names.Select(name => fit[name].StandardError), 1));

    private static NistProblem Load(string name)
    {
        var path = Checkout.Reference("nist", $"{name}.dat");
        Assert.SkipWhen(path is null, "NIST's datasets are absent: set COURSE_REFERENCE to a folder that holds nist/*.dat.");
        return NistProblem.Read(path);
    }
}
