using System.CommandLine;
using System.CommandLine.Parsing;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Analysing;

namespace CourseNotebooks.Cli.Commands;

/// <summary>A subcommand for each kind of analysis, made from what the kind declares.</summary>
internal static class AnalyzeCommand
{
    public static Command Create()
    {
        var command = new Command("analyze", "Analyse your own data.");
        foreach (var kind in KindCatalogue.All)
        {
            command.Add(Subcommand(kind));
        }

        return command;
    }

    private static Command Subcommand(Kind kind)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = KindHelp.OfFile(kind),
            Arity = ArgumentArity.OneOrMore,
        };
        files.Validators.Add(RefuseUnknownOptions);
        var json = new Option<bool>("--json") { Description = KindHelp.OfJson(kind) };
        var report = new Option<string>("--report")
        {
            Description = "Also write a report on one file: .html, .pdf or .ipynb.",
            HelpName = "FILE",
        };
        var csv = new Option<string>("--csv") { Description = "Also write the results as a table.", HelpName = "FILE" };
        var command = new Command(kind.Name, kind.Summary) { files, json, csv, report };

        // The kind's options check their own text, so here each is just what was typed.
        var flags = new Dictionary<KindOption, Option<string[]>>();
        foreach (var option in kind.AllOptions)
        {
            flags[option] = new($"--{option.Name}") { Description = option.Help, HelpName = option.Placeholder };
            command.Add(flags[option]);
        }

        command.SetAction(Run);
        return command;

        async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
        {
            var typed = flags.ToDictionary(flag => flag.Key, flag => parsed.GetValue(flag.Value) ?? []);
            var request = new AnalysisRequest(kind, FilePatterns.Expand(parsed.GetRequiredValue(files)), typed);
            var outputs = new AnalysisOutputs(parsed.GetValue(json), parsed.GetValue(report), parsed.GetValue(csv));
            if (request.Files.Count > 1)
            {
                return SeriesAnalysis.Run(request, outputs, cancellation);
            }

            return await FileAnalysis.Run(request, outputs, cancellation);
        }
    }

    // A list of files would take in a misspelt option, and the rest would be analysed without it.
    private static void RefuseUnknownOptions(ArgumentResult files)
    {
        foreach (var token in files.Tokens)
        {
            if (token.Value.StartsWith('-') && !File.Exists(token.Value))
            {
                files.AddError($"Unrecognized command or argument '{token.Value}'.");
            }
        }
    }
}
