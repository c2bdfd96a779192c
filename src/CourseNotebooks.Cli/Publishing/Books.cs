using CourseNotebooks.Cli.Publishing.Pages;
using PuppeteerSharp;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A PDF for each unit and one of the whole course, each with its contents.</summary>
internal static class Books
{
    public const string Folder = "pdf/";
    public const string WholeCourse = Folder + "course.pdf";

    /// <summary>Prints the books whose text is not that of the last site's.</summary>
    public static async Task Print(Site site, CancellationToken cancellation)
    {
        var header = site.Imprint.IsEmpty ? RunningHeader.None : new RunningHeader(site.Title, site.Imprint.Byline);
        IBrowser? chromium = null;
        try
        {
            foreach (var unit in site.Units)
            {
                await PrintOne(unit.Pdf, unit.FullTitle, BookPage.OfUnit(site, unit));
            }

            await PrintOne(WholeCourse, site.Title, BookPage.OfCourse(site));
        }
        finally
        {
            if (chromium is not null)
            {
                await chromium.DisposeAsync();
            }
        }

        async Task PrintOne(string name, string title, TrustedHtml book)
        {
            var recipe = Files.Hash(Drafts.Tool, header.ToString(), book.Markup);
            if (site.Contents.Claim(name, recipe) is not { } path)
            {
                return;
            }

            Console.Error.WriteLine($"Printing {name}…");
            chromium ??= await Chromium.Launch(cancellation);
            var pdf = await PdfPrinter.Print(chromium, book, header, cancellation);
            if (site.Imprint.Byline is { } authors)
            {
                pdf = PdfInfo.With(pdf, title, authors);
            }

            Files.Write(path, pdf);
        }
    }
}
