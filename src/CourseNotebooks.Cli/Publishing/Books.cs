using CourseNotebooks.Cli.Publishing.Pages;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A PDF for each unit and one of the whole course, each with its contents.</summary>
internal static class Books
{
    public const string Folder = "pdf/";
    public const string WholeCourse = Folder + "course.pdf";

    public static async Task Print(Site site, CancellationToken cancellation)
    {
        var header = site.Imprint.IsEmpty ? RunningHeader.None : new RunningHeader(site.Title, site.Imprint.Byline);
        await using var chromium = await Chromium.Launch(cancellation);
        foreach (var unit in site.Units)
        {
            await PrintOne(unit.Pdf, unit.FullTitle, BookPage.OfUnit(site, unit));
        }

        await PrintOne(WholeCourse, site.Title, BookPage.OfCourse(site));

        async Task PrintOne(string path, string title, TrustedHtml book)
        {
            Console.Error.WriteLine($"Printing {path}…");
            var pdf = await PdfPrinter.Print(chromium, book, header, cancellation);
            if (site.Imprint.Byline is { } authors)
            {
                pdf = PdfInfo.With(pdf, title, authors);
            }

            Files.Write(site.PathOf(path), pdf);
        }
    }
}
