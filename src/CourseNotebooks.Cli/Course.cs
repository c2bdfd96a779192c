using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli;

/// <summary>A course on disk: a checkout, a copy made by <c>course new</c>, or the one bundled with the tool.</summary>
/// <param name="Root">The folder holding <c>notebooks</c> and <c>data</c>.</param>
/// <param name="Artifacts">Where the run cache and library copies go.</param>
internal sealed record Course(string Root, string Artifacts)
{
    public string Notebooks => Path.Combine(Root, "notebooks");

    public string Data => Path.Combine(Root, "data");

    /// <summary>Which course this is, as a message says it.</summary>
    public string Description => this == Bundled ? $"the tool's own course, in {Root}" : $"the course in {Root}";

    /// <summary>Per-user storage, shared by all courses: the kernel lives here.</summary>
    public static string UserHome
    {
        get
        {
            var chosen = Environment.GetEnvironmentVariable("COURSE_HOME");
            if (!string.IsNullOrEmpty(chosen))
            {
                return Path.GetFullPath(chosen);
            }

            var applicationData = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.Create
            );
            return Path.GetFullPath(Path.Combine(applicationData, "CourseNotebooks"));
        }
    }

    /// <summary>The course that came with the tool: inside its package, or the checkout it was built in.</summary>
    public static Course Bundled
    {
        get
        {
            var packed = Path.Combine(AppContext.BaseDirectory, "bundled");
            if (Directory.Exists(packed))
            {
                return new Course(packed, Path.Combine(UserHome, "artifacts"));
            }

            return Above(AppContext.BaseDirectory)
                ?? throw new InputException("This copy of the tool has lost its bundled course: install it again.");
        }
    }

    /// <summary>The course that the working directory is in.</summary>
    public static Course Current =>
        Above(Environment.CurrentDirectory)
        ?? throw new InputException(
            $"{Environment.CurrentDirectory} is not inside a course: no notebooks/setup.csx here or above. "
                + "`course new DIR` makes one."
        );

    /// <summary>The course that the working directory is in, else the bundled one.</summary>
    public static Course Nearest => Above(Environment.CurrentDirectory) ?? Bundled;

    /// <summary>The course that <c>--course</c> names, or the nearest if the option is not given.</summary>
    public static Course Chosen(string? folder)
    {
        if (folder is null)
        {
            return Nearest;
        }

        if (!Directory.Exists(folder))
        {
            throw new InputException($"--course {folder}: there is no such folder.");
        }

        return Above(folder)
            ?? throw new InputException($"--course {folder} is not a course: no notebooks/setup.csx there or above.");
    }

    /// <summary>The course that a folder is in, or null.</summary>
    public static Course? Above(string folder)
    {
        var root = CourseFolder.Above(folder);
        return root is null ? null : new Course(root, Path.Combine(root, "artifacts"));
    }

    /// <summary>The files under a folder in a fixed order, without hidden ones such as Jupyter's checkpoints.</summary>
    public static string[] FilesUnder(string folder, string extension = "")
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        return Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Where(file => file.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            .Where(file => !IsHidden(Relative(folder, file)))
            .OrderBy(file => Relative(folder, file), StringComparer.Ordinal)
            .ToArray();
    }

    /// <summary>A relative path with forward slashes on every system.</summary>
    public static string Relative(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Every file that the course is made of: the notebooks, what lies beside them, and the data.</summary>
    public string[] SourceFiles() => [.. FilesUnder(Notebooks), .. FilesUnder(Data)];

    /// <summary>Whether a path lies among the course's notebooks or data.</summary>
    public bool Holds(string path) => Files.IsInside(Notebooks, path) || Files.IsInside(Data, path);

    /// <summary>The notebooks in reading order: unit by unit, and then those that belong to no unit.</summary>
    public string[] NotebookFiles()
    {
        UnitName UnitOf(string file) => UnitName.Of(Relative(Notebooks, file));

        var files = FilesUnder(Notebooks).Where(file => NotebookReader.IsNotebook(file) && !WasConverted(file));
        return [.. files.OrderBy(file => UnitOf(file).Folder.Length == 0).ThenBy(file => UnitOf(file).Rank)];
    }

    /// <summary>Whether a file is among the notebooks or the data, and not hidden, wherever its links lead.</summary>
    public bool Shows(string file)
    {
        var real = Files.ResolveLinks(file);
        return IsAmong(file, Notebooks, Data) && IsAmong(real, Files.ResolveLinks(Notebooks), Files.ResolveLinks(Data));
    }

    /// <summary>Whether a path is in one of the folders, and not hidden there.</summary>
    public static bool IsAmong(string path, params string[] folders) =>
        folders.Any(folder => Files.IsInside(folder, path) && !IsHidden(Relative(folder, path)));

    public IEnumerable<Study> Studies()
    {
        var packages = FilesUnder(Data, DataPackage.FileName);
        return packages.Select(package => Study.Open(Path.GetDirectoryName(package)!));
    }

    /// <summary>Whether a file is a <c>.dib</c> beside an <c>.ipynb</c> of its name, which stands for it.</summary>
    public static bool WasConverted(string file) =>
        file.EndsWith(".dib", StringComparison.OrdinalIgnoreCase) && File.Exists(Path.ChangeExtension(file, ".ipynb"));

    public static bool IsHidden(string relativePath) => relativePath.Split('/').Any(part => part.StartsWith('.'));
}
