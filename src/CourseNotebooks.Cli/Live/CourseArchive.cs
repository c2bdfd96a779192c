using System.IO.Compression;
using System.Text;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Publishing;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Live;

/// <summary>
/// The files that cells can read in the browser: the studies, and those that the published notebooks use. It holds
/// nothing else of the course, no notebook and no hidden case.
/// </summary>
internal sealed class CourseArchive
{
    public const string Name = "course.zip";

    // One date for every entry, so that two builds give the same bytes.
    private static readonly DateTimeOffset EntryDate = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly Course _course;
    private readonly SortedSet<string> _files = new(StringComparer.Ordinal);

    public CourseArchive(Course course)
    {
        _course = course;
        foreach (var package in Course.FilesUnder(course.Data, DataPackage.FileName))
        {
            _files.UnionWith(Course.FilesUnder(Path.GetDirectoryName(package)!).Where(MayBePublished));
        }
    }

    /// <summary>Changes whenever the archive would.</summary>
    public string Identity => Files.Hash([Drafts.Tool, .. _files, .. _files.Select(Files.HashOf)]);

    /// <summary>What a notebook names or has read, but not what only a solution that is left out knows of.</summary>
    public static IEnumerable<string> FilesOf(Notebook source, Edition edition, IEnumerable<string> filesRead)
    {
        var published = source.In(edition);

        // A notebook that is named has solutions of its own.
        var named = new Dependencies(published, throughNotebooks: false).Files.ToList();
        var namedBySolutions = new Dependencies(source, throughNotebooks: false).Files.Except(named);
        var secret = namedBySolutions.Where(file => !Mentions(published, file));
        return named.Union(filesRead).Except(secret);
    }

    /// <summary>Adds the files of the notebook with this label, and warns of any that cannot be published.</summary>
    public void Add(string label, IEnumerable<string> files)
    {
        foreach (var file in files.Where(File.Exists))
        {
            if (MayBePublished(file))
            {
                _files.Add(file);
            }
            else
            {
                Console.Error.WriteLine(
                    $"warning: {label}: in the browser its cells cannot read {file}, which is hidden, "
                        + "a notebook, or outside the course's notebooks and data."
                );
            }
        }
    }

    public void Write(string path)
    {
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (var file in _files)
        {
            var entry = archive.CreateEntry(Course.Relative(_course.Root, file));
            entry.LastWriteTime = EntryDate;
            using var content = entry.Open();
            content.Write(Read(file));
        }
    }

    private static bool Mentions(Notebook notebook, string file) =>
        notebook.Cells.Any(cell => cell.Source.Contains(Path.GetFileName(file), StringComparison.Ordinal));

    private static byte[] Read(string file)
    {
        var withoutHidden = Secrets.IsKey(file) ? AnswerFile.WithoutHiddenCases(file) : null;
        return withoutHidden is null ? File.ReadAllBytes(file) : Encoding.UTF8.GetBytes(withoutHidden.ToJsonString());
    }

    private bool MayBePublished(string file)
    {
        var real = Files.ResolveLinks(file);
        var isKey = Secrets.IsKey(file) && Secrets.IsKey(real);
        return _course.Shows(file) && (isKey || !(Secrets.MayBeIn(file) || Secrets.MayBeIn(real)));
    }
}
