using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>The catalogue page, from the data packages, and the downloads it links to.</summary>
internal static class DataCatalogue
{
    public static Article Publish(Site site, Course course) => Article.Of(course.Studies().Select(study => StudySection(site, study)), "Data catalogue");

    private static string StudySection(Site site, Study study)
    {
        string Download(string file, string text)
        {
            if (Course.Relative(study.Folder, Path.Combine(study.Folder, file)).StartsWith("..", StringComparison.Ordinal))
            {
                throw new InputException($"{Path.Combine(study.Folder, DataPackage.FileName)}: the path '{file}' leads outside the study's folder.");
            }

            var name = $"data/{study.Name}/{file}";
            Files.Write(site[name], File.ReadAllBytes(Path.Combine(study.Folder, file)));
            return $"<a href=\"{Links.Escape(name)}\">{Html.Escape(text)}</a>";
        }

        var package = study.Package;
        var tables = package.Resources.Select(resource =>
            $"<h3>{Download(resource.Path, resource.Path)} ({study.Table(resource.Name).Rows.Count} rows)</h3>{resource.ToHtml()}");
        return $"<h2>{Html.Escape(package.Title)}</h2><p>{Html.Escape(package.Description)} {Html.Escape(package.Provenance)}</p>"
            + string.Concat(package.Sources.Select(source => $"<p class=\"meta\">Source: {Html.Escape(source.Title)}</p>"))
            + $"<p class=\"downloads\">{Download(DataPackage.FileName, "The data package")}{(study.Published.Count > 0 ? $" · {Download(PublishedValue.FileName, "The printed values")}" : "")}</p>"
            + string.Concat(tables);
    }
}
