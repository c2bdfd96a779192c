namespace CourseNotebooks.Analysis;

/// <summary>Tells the notebook runner which files were read, so that its cache can follow them.</summary>
internal static class ReadLog
{
    /// <summary>The environment variable that names the log; the runner sets it.</summary>
    public const string Variable = "COURSE_READ_LOG";

    // One process may run many notebooks, each with a log of its own.
    private static readonly HashSet<(string Log, string Path)> Noted = [];

    /// <summary>Records that a file is about to be read, and returns its path.</summary>
    public static string Note(string path)
    {
        var log = Environment.GetEnvironmentVariable(Variable);
        if (string.IsNullOrEmpty(log))
        {
            return path;
        }

        var fullPath = Path.GetFullPath(path);
        lock (Noted)
        {
            if (Noted.Add((log, fullPath)))
            {
                File.AppendAllLines(log, [fullPath]);
            }
        }

        return path;
    }
}
