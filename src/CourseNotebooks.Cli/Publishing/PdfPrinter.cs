using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>What stands at the top of every printed page.</summary>
internal sealed record RunningHeader(string? Title, string? Byline)
{
    public static RunningHeader None { get; } = new(Title: null, Byline: null);
}

/// <summary>Prints a page to A4 with page numbers.</summary>
internal static class PdfPrinter
{
    // The paper inside its margins, in CSS pixels.
    private const int TextWidth = 657;
    private const int TextHeight = 960;

    private const string NumberContents = """
        targets => {
          for (const [id, page] of targets) {
            document.querySelector(`.print-contents a[href="#${id}"]`)?.setAttribute('data-page', page);
          }
        }
        """;

    public static Task<byte[]> Print(IBrowser chromium, TrustedHtml document, CancellationToken cancellation) =>
        Print(chromium, document, RunningHeader.None, cancellation);

    /// <summary>Each link in a <c>.print-contents</c> list is given the number of the page it leads to.</summary>
    public static async Task<byte[]> Print(
        IBrowser chromium,
        TrustedHtml document,
        RunningHeader header,
        CancellationToken cancellation
    )
    {
        using var work = new TemporaryFolder();
        var file = work["print.html"];
        File.WriteAllText(file, document.Markup);

        // Plots are drawn at the width of the paper's text, so that printing does not cut them.
        await using var page = await chromium.NewPageAsync();
        await page.SetViewportAsync(new ViewPortOptions { Width = TextWidth, Height = TextHeight });
        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.Show(file).WaitAsync(cancellation);

        var layout = PaperLayout(header);
        var pdf = await page.PdfDataAsync(layout).WaitAsync(cancellation);
        if (!document.Markup.Contains("class=\"print-contents\"", StringComparison.Ordinal))
        {
            return pdf;
        }

        // Chromium cannot put a target's page number in CSS, so the numbers are read from a first printing.
        var targets = PdfTargets.PageNumbers(pdf).Select(target => new object[] { target.Key, target.Value }).ToList();
        await page.EvaluateFunctionAsync(NumberContents, targets);
        return await page.PdfDataAsync(layout).WaitAsync(cancellation);
    }

    private static PdfOptions PaperLayout(RunningHeader header) =>
        new()
        {
            Format = PaperFormat.A4,
            MarginOptions = new MarginOptions
            {
                Top = "16mm",
                Bottom = "18mm",
                Left = "18mm",
                Right = "18mm",
            },
            PrintBackground = true,
            Outline = true,
            Tagged = true,
            DisplayHeaderFooter = true,
            HeaderTemplate = Template.Render("print-header", header).Markup,
            FooterTemplate = Template.Render("print-footer").Markup,
            Timeout = Chromium.RequestMilliseconds,
        };
}
