using System.CommandLine;
using System.Globalization;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Commands;

/// <summary>Options that mean the same in several commands.</summary>
internal static class SharedOptions
{
    public static Option<TimeSpan> Timeout() => new("--timeout")
    {
        Description = "The time limit for each cell, in seconds.",
        HelpName = "S",
        DefaultValueFactory = _ => NotebookRunner.DefaultCellLimit,
        CustomParser = result => TimeSpan.FromSeconds(Positive(result, 1e6, whole: false)),
    };

    public static Option<int> Jobs() => new("--jobs")
    {
        Description = "How many notebooks run at once; each takes about 400 MB.",
        HelpName = "N",
        DefaultValueFactory = _ => Math.Min(Environment.ProcessorCount, 8),
        CustomParser = result => (int)Positive(result, 256, whole: true),
    };

    public static Option<Edition> Edition(Edition byDefault) =>
        new Option<Edition>("--edition") { Description = "The student's edition leaves out the worked solutions.", DefaultValueFactory = _ => byDefault }
            .AcceptOnlyFromAmong("student", "instructor");

    private static double Positive(System.CommandLine.Parsing.ArgumentResult result, double most, bool whole)
    {
        var text = result.Tokens[0].Value;
        if (double.TryParse(text, whole ? NumberStyles.Integer : NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value > 0 && value <= most)
        {
            return value;
        }

        result.AddError($"{result.Argument.Name} takes a {(whole ? "whole " : "")}number above 0 and up to {most}, not '{text}'.");
        return 1;
    }
}
