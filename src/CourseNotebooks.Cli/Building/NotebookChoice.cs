using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Building;

/// <summary>The notebooks of one build, by their full paths, in the course's order.</summary>
/// <param name="Named">Those that were asked for.</param>
/// <param name="Published">Those, and any others that the site already holds.</param>
/// <param name="IsPart">Whether the course has notebooks that are not published.</param>
internal sealed record NotebookChoice(string[] Named, string[] Published, bool IsPart)
{
    public static NotebookChoice Of(Course course, IReadOnlyList<string> names, SiteFolder target)
    {
        var all = course.NotebookFiles();
        if (names.Count == 0)
        {
            return new NotebookChoice(all, all, IsPart: false);
        }

        var fitting = names.SelectMany(name => Fitting(course, all, name)).ToHashSet();
        var named = Array.FindAll(all, fitting.Contains);
        var onSite = target.Contents.Select(new Outline(course).Follow).ToHashSet();
        var published = Array.FindAll(all, path => fitting.Contains(path) || IsOnSite(path));
        return new NotebookChoice(named, published, IsPart: published.Length < all.Length);

        bool IsOnSite(string path) => onSite.Contains($"{Site.NameOf(course, path)}.ipynb");
    }

    /// <summary>A name is a path from the notebooks' folder or the working directory, or else a file's name.</summary>
    private static string[] Fitting(Course course, string[] all, string name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new InputException("--only needs the name of a unit or a notebook.");
        }

        foreach (var start in new[] { course.Notebooks, Environment.CurrentDirectory, course.Root })
        {
            var place = Path.TrimEndingDirectorySeparator(Path.GetFullPath(name, start));
            var found = Array.FindAll(all, path => Files.IsInside(place, path) || WithoutExtension(path) == place);
            if (found.Length > 0)
            {
                return found;
            }
        }

        return [WithFileName(course, all, name)];
    }

    private static string WithFileName(Course course, string[] all, string name)
    {
        var found = Array.FindAll(all, path =>
            Path.GetFileName(path) == name || Path.GetFileNameWithoutExtension(path) == name
        );
        if (found.Length == 0)
        {
            var tops = all.Select(path => Course.Relative(course.Notebooks, path).Split('/')[0]).Distinct();
            throw new InputException(
                $"--only {name} fits no unit or notebook in {course.Notebooks}, which has: {string.Join(", ", tops)}."
            );
        }

        if (found.Length > 1)
        {
            var paths = found.Select(path => Course.Relative(course.Notebooks, path));
            throw new InputException($"--only {name} fits several notebooks. Name one of: {string.Join(", ", paths)}.");
        }

        return found[0];
    }

    private static string WithoutExtension(string path) => Path.ChangeExtension(path, null);
}
