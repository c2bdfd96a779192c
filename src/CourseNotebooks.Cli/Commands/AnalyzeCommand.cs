using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Commands;

/// <summary>One subcommand for each kind. An option --probe-lag is the parameter probeLag of that kind's template.</summary>
internal static class AnalyzeCommand
{
    private const string Start = "from The start, in s on the file's time axis.", Baseline = "baseline The reading with no solute; else the mean before the start.";

    private static readonly string[] Reading =
    [
        "sheet A workbook's sheet, by name or number.", "encoding The text encoding, such as windows-874.", "decimal-mark point or comma.", "date-order dmy or mdy.",
        "column role=NAME_OR_NUMBER. May be repeated.", "unit role=UNIT. May be repeated.",
    ];

    public static Command Create() => new("analyze", "Analyse your own data.")
    {
        Kind("aeration", "kLa from a re-aeration curve.", a => Analyze.Aeration(a.File, a.Positive("saturation"), a["temperature"], a["probe-lag"], a["from"], a["to"], a.Options),
            "saturation In mg/L.", "temperature In °C.", "probe-lag The probe's time constant, in s.", Start, "to The end, in s."),
        Kind("column", "kLa and power from steady runs.", a => Analyze.Column(a.File, a.Positive("volume"), a.Text("mixing"), a.Options), "volume In L.", "mixing mixed (the default) or plug."),
        Kind("airlift", "Predictions for deep-shaft designs.", a => Analyze.Airlift(a.File, a.Positive("riser-area"), a.Positive("downcomer-area"), a.Positive("step"), a.Positive("loss-coefficient"), a.Options),
            "riser-area In m².", "downcomer-area In m².", "step The slice height, in m.", "loss-coefficient K of the loop."),
        Kind("extraction", "NTU and Pe from a profile.",
            a => Analyze.Extraction(a.File, a.Positive("feed"), a.Positive("flow-ratio"), a.List("equilibrium"), a.Positive("peclet"), a.Positive("length"), a.Positive("solvent-peclet"), a["solvent-feed"], a.Options),
            "feed In mg/L.", "flow-ratio Fx/Fy.", "equilibrium A or A,N, for Y = A·X^N.", "peclet Fixes Pe.", "length The column's length, in m.", "solvent-peclet 100 by default.", "solvent-feed In mg/L; 0 by default."),
        Kind("tracer", "Moments of a pulse response.", a => Analyze.Tracer(a.File, a["from"], a["baseline"], a.Options), Start, Baseline),
        Kind("breakthrough", "A Bohart–Adams fit.", a => Analyze.Breakthrough(a.File, a.Positive("feed"), a.Positive("depth"), a.Positive("velocity"), a["from"], a["baseline"], a.Options),
            "feed In the file's unit.", "depth In m.", "velocity In m/h.", Start, Baseline),
        Kind("lvalve", "An L-valve's pressure-drop correlation.", a => Analyze.LValve(a.File, a.Options)),
        Kind("sieve", "Mean size and fluidization velocities.", a => Analyze.Sieve(a.File, a.Positive("density"), a.Options), "density Of the particles, in kg/m³."),
    };

    private static Command Kind(string name, string description, Func<Arguments, AnalysisResult> analyse, params string[] own)
    {
        var file = new Argument<string>("FILE") { Description = "A text table or a workbook." };
        var json = new Option<bool>("--json") { Description = "Print JSON." };
        var report = new Option<string>("--report") { Description = "Also write a report: .html, .pdf or .ipynb.", HelpName = "FILE" };
        var options = own.Concat(Reading).Select(text => text.Split(' ', 2)).ToDictionary(parts => parts[0], parts => new Option<string[]>($"--{parts[0]}") { Description = parts[1] });
        var command = new Command(name, description) { file, json, report };
        options.Values.ToList().ForEach(command.Add);
        command.SetAction(async (parsed, cancellation) =>
        {
            var arguments = new Arguments(parsed.GetRequiredValue(file), options.ToDictionary(option => option.Key, option => parsed.GetValue(option.Value) ?? []));
            var output = parsed.GetValue(report);
            if (output is not null)
            {
                Report.CheckOutput(output, arguments.File);
            }

            var result = analyse(arguments);
            Console.WriteLine(parsed.GetValue(json) ? result.ToJson() : result.ToString());
            result.Warnings.ToList().ForEach(warning => Console.Error.WriteLine($"warning: {warning}"));
            if (output is not null)
            {
                var course = Course.Bundled;
                var template = NotebookReader.Read(Path.Combine(course.Notebooks, "your-data", $"{name}.ipynb"));
                await Report.Write(course, Parameters.Fill(template, arguments.Settings), output, NotebookRunner.DefaultCellLimit, cancellation);
            }

            return result.Fit?.Warnings.Any(warning => warning.Concern == FitConcern.NotConverged) == true ? 1 : 0;
        });
        return command;
    }

    private sealed record Arguments(string File, Dictionary<string, string[]> Values)
    {
        public ReadOptions Options => new()
        {
            Sheet = Text("sheet"),
            Encoding = Text("encoding"),
            DecimalMark = Text("decimal-mark"),
            DateOrder = Text("date-order"),
            Columns = Values["column"],
            Units = Values["unit"],
        };

        /// <summary>Every parameter of the template, so that an option left out clears the example's value.</summary>
        public IEnumerable<KeyValuePair<string, string>> Settings =>
            Values.SelectMany(option => (option.Key is "column" or "unit" ? option.Value : option.Value.DefaultIfEmpty(""))
                .Select(value => KeyValuePair.Create(Regex.Replace(option.Key, "-(.)", part => part.Groups[1].Value.ToUpperInvariant()), value)))
            .Append(new("path", Path.GetFullPath(File)));

        public double? this[string name] => Text(name) is { } text ? Number(name, text) : null;

        public string? Text(string name) => Values[name].Length > 1 ? throw new InputException($"--{name} is given more than once.") : Values[name].FirstOrDefault();

        public double? Positive(string name) => this[name] is var value && value <= 0 ? throw new InputException($"--{name} must be greater than zero.") : value;

        public double[] List(string name) => [.. Text(name)?.Split(',').Select(text => Number(name, text)) ?? []];

        private static double Number(string name, string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : throw new InputException($"--{name} takes a number with a decimal point, not '{text}'.");
    }
}
