using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing.Pages;

/// <summary>The catalogue of the studies' data packages.</summary>
internal static class DataPage
{
    public const string Name = "data";

    public static Article Build(Site site) =>
        Article.Of(Template.Render(Name, new View([.. site.Course.Studies().Select(ViewOf)])));

    /// <summary>Copies into the site the files that the page links to.</summary>
    public static void PublishFiles(Site site)
    {
        foreach (var study in site.Course.Studies())
        {
            foreach (var resource in study.Package.Resources)
            {
                PublishFile(site, study, resource.Path);
            }

            PublishFile(site, study, DataPackage.FileName);
            if (study.Published.Count > 0)
            {
                PublishFile(site, study, PublishedValue.FileName);
            }
        }
    }

    private static StudyView ViewOf(Study study)
    {
        var package = study.Package;
        var tables = new List<TableView>();
        foreach (var resource in package.Resources)
        {
            var download = new PageLink(AddressOf(study, resource.Path), resource.Path);
            var rows = study.Table(resource.Name).Rows.Count;
            tables.Add(new TableView(download, rows, new TrustedHtml(resource.ToHtml())));
        }

        return new StudyView(
            Title: package.Title,
            Description: package.Description,
            Provenance: package.Provenance,
            Sources: [.. package.Sources.Select(source => source.Citation)],
            PackageAddress: AddressOf(study, DataPackage.FileName),
            PrintedValuesAddress: study.Published.Count > 0 ? AddressOf(study, PublishedValue.FileName) : null,
            Tables: tables
        );
    }

    private static void PublishFile(Site site, Study study, string file)
    {
        var source = Path.Combine(study.Folder, file);
        if (!Files.IsInside(study.Folder, source))
        {
            var package = Path.Combine(study.Folder, DataPackage.FileName);
            throw new InputException($"{package}: the path '{file}' leads outside the study's folder.");
        }

        site.Contents.Copy(NameOf(study, file), source);
    }

    private static string NameOf(Study study, string file) => $"data/{study.Name}/{file}";

    private static string AddressOf(Study study, string file) => Links.Escape(NameOf(study, file));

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
