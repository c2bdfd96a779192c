using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>The catalogue of the studies' data packages.</summary>
internal static class DataPage
{
    public const string Name = "data";

    /// <summary>Also copies into the site the files that the page links to.</summary>
    public static Article Build(Site site)
    {
        var studies = site.Course.Studies().Select(study => PublishStudy(site, study));
        return Article.Of(Template.Render(Name, new View([.. studies])));
    }

    private static StudyView PublishStudy(Site site, Study study)
    {
        var package = study.Package;
        var tables = new List<TableView>();
        foreach (var resource in package.Resources)
        {
            var download = new PageLink(PublishFile(site, study, resource.Path), resource.Path);
            var rows = study.Table(resource.Name).Rows.Count;
            tables.Add(new TableView(download, rows, new TrustedHtml(resource.ToHtml())));
        }

        return new StudyView(
            Title: package.Title,
            Description: package.Description,
            Provenance: package.Provenance,
            Sources: [.. package.Sources.Select(source => source.Citation)],
            PackageAddress: PublishFile(site, study, DataPackage.FileName),
            PrintedValuesAddress: study.Published.Count > 0 ? PublishFile(site, study, PublishedValue.FileName) : null,
            Tables: tables
        );
    }

    /// <summary>Copies one of a study's files into the site, and returns its address.</summary>
    private static string PublishFile(Site site, Study study, string file)
    {
        var source = Path.Combine(study.Folder, file);
        if (!Files.IsInside(study.Folder, source))
        {
            var package = Path.Combine(study.Folder, DataPackage.FileName);
            throw new InputException($"{package}: the path '{file}' leads outside the study's folder.");
        }

        var published = $"data/{study.Name}/{file}";
        Files.Write(site.PathOf(published), File.ReadAllBytes(source));
        return Links.Escape(published);
    }

    private sealed record View(StudyView[] Studies);

    private sealed record StudyView(
        string Title,
        string? Description,
        string? Provenance,
        string[] Sources,
        string PackageAddress,
        string? PrintedValuesAddress,
        List<TableView> Tables
    );

    private sealed record TableView(PageLink Download, long Rows, TrustedHtml Columns);
}
