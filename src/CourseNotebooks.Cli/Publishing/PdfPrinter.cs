using PuppeteerSharp;
using PuppeteerSharp.Media;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Prints a page to A4 with page numbers.</summary>
internal static class PdfPrinter
{
    /// <summary>Prints the page. Each link in a <c>.print-contents</c> list is given the number of the page it leads to.</summary>
    public static async Task<byte[]> Print(IBrowser chromium, string html, CancellationToken cancellation)
    {
        using var work = new TemporaryFolder();
        File.WriteAllText(work["print.html"], html);
        await using var page = await chromium.NewPageAsync();
        // Plots are drawn at the width of the paper's text, so that printing does not cut them.
        await page.SetViewportAsync(new ViewPortOptions { Width = 657, Height = 960 });
        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.Show(work["print.html"]).WaitAsync(cancellation);
        var options = new PdfOptions
        {
            Format = PaperFormat.A4,
            PrintBackground = true,
            Outline = true,
            Tagged = true,
            Timeout = 900_000,
            DisplayHeaderFooter = true,
            HeaderTemplate = "<span></span>",
            FooterTemplate = "<div style='width:100%;text-align:center;font:9px sans-serif'><span class='pageNumber'></span></div>",
            MarginOptions = new MarginOptions { Top = "16mm", Bottom = "18mm", Left = "18mm", Right = "18mm" },
        };
        var pdf = await page.PdfDataAsync(options).WaitAsync(cancellation);
        if (!html.Contains("class=\"print-contents\"", StringComparison.Ordinal))
        {
            return pdf;
        }

        // Chromium cannot put a target's page number in CSS, so the numbers are read from a first printing.
        await page.EvaluateFunctionAsync(
            "pages => { for (const [id, page] of pages) document.querySelector(`.print-contents a[href=\"#${id}\"]`)?.setAttribute('data-page', page); }",
            (object)PagesOfTargets(pdf));
        return await page.PdfDataAsync(options).WaitAsync(cancellation);
    }

    private static object[][] PagesOfTargets(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        T Get<T>(IToken token) => (T)(token is IndirectReferenceToken reference ? document.Structure.GetObject(reference.Data).Data : token);
        IEnumerable<long> Leaves(IToken node) => Get<DictionaryToken>(node).TryGet(NameToken.Kids, out var kids)
            ? Get<ArrayToken>(kids).Data.SelectMany(Leaves)
            : [((IndirectReferenceToken)node).Data.ObjectNumber];

        var catalogue = document.Structure.Catalog.CatalogDictionary.Data;
        var pages = Leaves(catalogue["Pages"]).ToList();
        return [.. Get<DictionaryToken>(catalogue["Dests"]).Data.Where(target => target.Key.All(char.IsAsciiLetterOrDigit))
            .Select(target => new object[] { target.Key, pages.IndexOf(((IndirectReferenceToken)Get<ArrayToken>(target.Value).Data[0]).Data.ObjectNumber) + 1 })];
    }
}
