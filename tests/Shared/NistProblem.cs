using System.Globalization;
using System.Text.RegularExpressions;
using static System.Math;

namespace CourseNotebooks.Tests;

/// <summary>One of NIST's Statistical Reference Datasets. Each parameter row ends with its certified value and standard deviation; y is the first data column.</summary>
internal sealed record NistProblem(double[][] Parameters, double[][] Data)
{
    public delegate double Model(Func<int, double> b, double x, double x2);

    public static Dictionary<string, Model> Nonlinear { get; } = new (string Names, Model Model)[]
    {
        ("Bennett5", (b, x, _) => b(1) * Pow(b(2) + x, -1 / b(3))),
        ("BoxBOD Misra1a", (b, x, _) => b(1) * (1 - Exp(-b(2) * x))),
        ("Chwirut1 Chwirut2", (b, x, _) => Exp(-b(1) * x) / (b(2) + (b(3) * x))),
        ("DanWood", (b, x, _) => b(1) * Pow(x, b(2))),
        ("ENSO", (b, x, _) => b(1) + Wave(b(2), b(3), x / 12) + Wave(b(5), b(6), x / b(4)) + Wave(b(8), b(9), x / b(7))),
        ("Eckerle4", (b, x, _) => b(1) / b(2) * Exp(-0.5 * Pow((x - b(3)) / b(2), 2))),
        ("Gauss1 Gauss2 Gauss3", (b, x, _) => (b(1) * Exp(-b(2) * x)) + (b(3) * Exp(-Pow((x - b(4)) / b(5), 2))) + (b(6) * Exp(-Pow((x - b(7)) / b(8), 2)))),
        ("Hahn1 Thurber", (b, x, _) => (b(1) + (x * (b(2) + (x * (b(3) + (x * b(4))))))) / (1 + (x * (b(5) + (x * (b(6) + (x * b(7)))))))),
        ("Kirby2", (b, x, _) => (b(1) + (x * (b(2) + (x * b(3))))) / (1 + (x * (b(4) + (x * b(5)))))),
        ("Lanczos1 Lanczos2 Lanczos3", (b, x, _) => (b(1) * Exp(-b(2) * x)) + (b(3) * Exp(-b(4) * x)) + (b(5) * Exp(-b(6) * x))),
        ("MGH09", (b, x, _) => b(1) * x * (x + b(2)) / ((x * (x + b(3))) + b(4))),
        ("MGH10", (b, x, _) => b(1) * Exp(b(2) / (x + b(3)))),
        ("MGH17", (b, x, _) => b(1) + (b(2) * Exp(-x * b(4))) + (b(3) * Exp(-x * b(5)))),
        ("Misra1b", (b, x, _) => b(1) * (1 - Pow(1 + (b(2) * x / 2), -2))),
        ("Misra1c", (b, x, _) => b(1) * (1 - Pow(1 + (2 * b(2) * x), -0.5))),
        ("Misra1d", (b, x, _) => b(1) * b(2) * x / (1 + (b(2) * x))),
        ("Nelson", (b, x, x2) => b(1) - (b(2) * x * Exp(-b(3) * x2))),
        ("Rat42", (b, x, _) => b(1) / (1 + Exp(b(2) - (b(3) * x)))),
        ("Rat43", (b, x, _) => b(1) / Pow(1 + Exp(b(2) - (b(3) * x)), 1 / b(4))),
        ("Roszman1", (b, x, _) => b(1) - (b(2) * x) - (Atan(b(3) / (x - b(4))) / PI)),
    }.SelectMany(entry => entry.Names.Split(' ').Select(name => KeyValuePair.Create(name, entry.Model))).ToDictionary();

    public double[] Y => Column(0);

    public double[] Column(int index) => [.. Data.Select(row => row[index])];

    /// <summary>The fewest correct significant digits among the values (<paramref name="fromEnd"/> 2) or standard deviations (1).</summary>
    public double Digits(IEnumerable<double> found, int fromEnd) =>
        found.Zip(Parameters, (value, row) => -Log10(Abs(value - row[^fromEnd]) / (row[^fromEnd] == 0 ? 1 : Abs(row[^fromEnd])))).Min();

    public static NistProblem Read(string path)
    {
        static double[] Numbers(string text) => [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
        var lines = File.ReadAllLines(path);
        var data = lines.Skip(60).Where(line => line.Trim().Length > 0).Select(Numbers).ToArray();
        foreach (var row in path.Contains("Nelson", StringComparison.Ordinal) ? data : [])
        {
            row[0] = Log(row[0]);
        }

        return new([.. lines.Take(60).Select(line => Regex.Match(line, @"^\s*[bB]\d+\s+=?([-+.\dE\s]+)$")).Where(match => match.Success).Select(match => Numbers(match.Groups[1].Value))], data);
    }

    private static double Wave(double cosine, double sine, double turns) => (cosine * Cos(Tau * turns)) + (sine * Sin(Tau * turns));
}
