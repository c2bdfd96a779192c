using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Commands;

/// <summary>Options that mean the same in several commands.</summary>
internal static class SharedOptions
{
    private const double MostSeconds = 1e6;
    private const int MostJobs = 256;
    private const int MostJobsByDefault = 8;

    public static Option<TimeSpan> Timeout() =>
        new("--timeout")
        {
            Description = "The time limit for each cell, in seconds.",
            HelpName = "S",
            DefaultValueFactory = _ => RunSettings.DefaultCellLimit,
            CustomParser = result => TimeSpan.FromSeconds(ParsePositive(result, MostSeconds, whole: false)),
        };

    public static Option<int> Jobs() =>
        new("--jobs")
        {
            Description = "How many notebooks run at once; each takes about 400 MB.",
            HelpName = "N",
            DefaultValueFactory = _ => Math.Min(Environment.ProcessorCount, MostJobsByDefault),
            CustomParser = result => (int)ParsePositive(result, MostJobs, whole: true),
        };

    public static Option<bool> Live() =>
        new("--live") { Description = "Let readers run the lessons, and analyse their data, in the browser." };

    public static Option<string[]> Only(string description) =>
        new("--only")
        {
            Description = description,
            HelpName = "UNIT_OR_NOTEBOOK",
            Arity = ArgumentArity.OneOrMore,
            AllowMultipleArgumentsPerToken = true,
        };

    public static Option<Edition> Edition(Edition byDefault)
    {
        var option = new Option<Edition>("--edition")
        {
            Description = "The student's edition leaves out the worked solutions.",
            DefaultValueFactory = _ => byDefault,
        };
        return option.AcceptOnlyFromAmong("student", "instructor");
    }

    public static double ParsePositive(ArgumentResult result, double most, bool whole)
    {
        var text = result.Tokens[0].Value;
        var style = whole ? NumberStyles.Integer : NumberStyles.Float;
        if (double.TryParse(text, style, CultureInfo.InvariantCulture, out var value) && value > 0 && value <= most)
        {
            return value;
        }

        var wanted = whole ? "whole number" : "number";
        result.AddError($"{result.Argument.Name} takes a {wanted} above 0 and up to {most}, not '{text}'.");
        return 0; // Never used: the error stops the command.
    }
}
