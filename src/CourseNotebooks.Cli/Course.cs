using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli;

/// <summary>A course on disk: a checkout, a copy made by <c>course new</c>, or the one bundled with the tool.</summary>
/// <param name="Root">The folder holding <c>notebooks</c> and <c>data</c>.</param>
/// <param name="Artifacts">Where the run cache and library copies go.</param>
internal sealed record Course(string Root, string Artifacts)
{
    public string Notebooks => Path.Combine(Root, "notebooks");

    public string Data => Path.Combine(Root, "data");

    /// <summary>Per-user storage, shared by all courses: the kernel lives here.</summary>
    public static string UserHome => Path.GetFullPath(
        Environment.GetEnvironmentVariable("COURSE_HOME") is { Length: > 0 } home
            ? home
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create), "CourseNotebooks"));

    /// <summary>The course that came with the tool: inside its package, or the checkout it was built in.</summary>
    public static Course Bundled =>
        Path.Combine(AppContext.BaseDirectory, "bundled") is var packed && Directory.Exists(packed)
            ? new Course(packed, Path.Combine(UserHome, "artifacts"))
            : Above(AppContext.BaseDirectory) ?? throw new InputException("This copy of the tool has lost its bundled course: install it again.");

    /// <summary>The course that the working directory is in.</summary>
    public static Course Current =>
        Above(Environment.CurrentDirectory)
        ?? throw new InputException($"{Environment.CurrentDirectory} is not inside a course: no notebooks/setup.csx here or above. `course new DIR` makes one.");

    /// <summary>The course that the working directory is in, else the bundled one.</summary>
    public static Course Nearest => Above(Environment.CurrentDirectory) ?? Bundled;

    public static Course? Above(string folder) => CourseFolder.Above(folder) is { } root ? new Course(root, Path.Combine(root, "artifacts")) : null;

    /// <summary>The files under a folder in a fixed order, leaving out hidden ones such as Jupyter's checkpoints.</summary>
    public static string[] FilesUnder(string folder, string extension = "") =>
        !Directory.Exists(folder) ? [] : [.. Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Where(file => file.EndsWith(extension, StringComparison.OrdinalIgnoreCase) && !Relative(folder, file).Split('/').Any(part => part.StartsWith('.')))
            .OrderBy(file => Relative(folder, file), StringComparer.Ordinal)];

    /// <summary>A relative path with forward slashes on every system.</summary>
    public static string Relative(string folder, string path) => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    public IEnumerable<Study> Studies() => FilesUnder(Data, DataPackage.FileName).Select(package => Study.Open(Path.GetDirectoryName(package)!));
}
