using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Analysing;

/// <summary>Analyses one file, prints what was found, and writes any table and report.</summary>
internal static class FileAnalysis
{
    /// <summary>Returns the exit code: a failure if the fit did not converge.</summary>
    public static async Task<int> Run(AnalysisRequest request, AnalysisOutputs outputs, CancellationToken cancellation)
    {
        var file = request.Files.Single();
        var analyse = request.Prepare();
        if (outputs.Report is not null)
        {
            Report.CheckOutput(outputs.Report, file);
        }

        if (outputs.Csv is not null)
        {
            CsvOutput.Check(outputs.Csv, request.Files, analyse);
        }

        var result = analyse(file);
        Console.WriteLine(outputs.Json ? result.ToJson() : result.ToString());
        foreach (var warning in result.Warnings)
        {
            Console.Error.WriteLine($"warning: {warning}");
        }

        if (outputs.Csv is not null)
        {
            CsvOutput.Write(outputs.Csv, SeriesTable.Of(request.Kind, result));
        }

        if (outputs.Report is not null)
        {
            var course = Course.Bundled;
            var notebook = KindTemplate.Filled(course, request);
            await Report.Write(course, notebook, outputs.Report, new RunSettings(), cancellation);
        }

        return result.FitFailed ? ExitCode.Failure : ExitCode.Success;
    }
}
