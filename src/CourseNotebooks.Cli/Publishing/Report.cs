using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing.Pages;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Runs one notebook into one file that stands alone.</summary>
internal static class Report
{
    private const string NotebookFormat = ".ipynb";
    private const string HtmlFormat = ".html";
    private const string PdfFormat = ".pdf";

    /// <summary>Refuses an output that could not be written, before any work is done.</summary>
    public static void CheckOutput(string output, string input)
    {
        var format = FormatOf(output);
        if (format is not (NotebookFormat or HtmlFormat or PdfFormat) || Directory.Exists(output))
        {
            throw new InputException($"{output}: the output must be a file ending in .ipynb, .html or .pdf.");
        }

        if (Files.AreSame(output, input))
        {
            throw new InputException($"{output} is the input file, which would be overwritten. Choose another name.");
        }

        if (format == PdfFormat)
        {
            Chromium.Require();
        }
    }

    /// <summary>A failed check or false claim still writes the file, for a person to look at, and then fails.</summary>
    public static async Task Write(
        Course course,
        Notebook notebook,
        string output,
        RunSettings settings,
        CancellationToken cancellation
    )
    {
        CheckOutput(output, notebook.Location);
        Console.Error.WriteLine($"Running {notebook.Label}…");
        var isNotebook = FormatOf(output) == NotebookFormat;
        if (!isNotebook)
        {
            Template.WarmUp();
        }

        Notebook executed;
        try
        {
            executed = await new NotebookRunner(course, settings).Run(notebook, live: isNotebook, cancellation);
        }
        catch (CellFailure failure)
        {
            var kept = PlaceForFailedRun(output);
            await Save(Images.Embed(failure.SoFar), kept, cancellation);
            throw new FailureException($"{failure.Message}\n  Its outputs so far are in {kept}");
        }

        await Save(Images.Embed(executed), output, cancellation);
        var faults = Findings.Faults(executed).ToList();
        if (faults.Count > 0)
        {
            throw new FailureException(string.Join("\nerror: ", faults));
        }
    }

    /// <summary>Half a report neither replaces a whole one nor takes its name.</summary>
    private static string PlaceForFailedRun(string output) =>
        Path.ChangeExtension(output, $".failed{Path.GetExtension(output)}");

    private static async Task Save(Notebook executed, string output, CancellationToken cancellation)
    {
        var format = FormatOf(output);
        if (format == NotebookFormat)
        {
            Files.Write(output, NotebookWriter.ToJson(executed, executed: true));
            return;
        }

        var article = Article.Of(executed);
        var body = format == HtmlFormat ? Links.InOneFile(article) : Links.OnPaper(article);
        var page = StandalonePage.Around(article.Title, body);
        if (format == HtmlFormat)
        {
            Files.Write(output, page.Markup);
            return;
        }

        await using var chromium = await Chromium.Launch(cancellation);
        Files.Write(output, await PdfPrinter.Print(chromium, page, cancellation));
    }

    private static string FormatOf(string output) => Path.GetExtension(output).ToLowerInvariant();
}
