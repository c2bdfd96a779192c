namespace CourseNotebooks.Analysis;

/// <summary>Finds the folder that holds a course's <c>notebooks</c> and <c>data</c>.</summary>
internal static class CourseFolder
{
    /// <summary>The environment variable by which the runner names the course to a kernel.</summary>
    public const string Variable = "COURSE_ROOT";

    /// <summary>The nearest course at or above <paramref name="start"/>, or null.</summary>
    public static string? Above(string start)
    {
        var folder = new DirectoryInfo(start);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "notebooks", "setup.csx")))
        {
            folder = folder.Parent;
        }

        return folder is null ? null : Path.TrimEndingDirectorySeparator(folder.FullName);
    }
}
