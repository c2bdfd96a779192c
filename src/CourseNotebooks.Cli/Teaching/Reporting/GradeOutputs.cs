using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Where a class's results go.</summary>
/// <param name="Marks">The mark sheet; null for standard output.</param>
/// <param name="Summary">The summary; null for none.</param>
/// <param name="Feedback">The folder of feedback pages; null for none.</param>
internal sealed record GradeOutputs(string? Marks, string? Summary, string? Feedback)
{
    /// <summary>Refuses an output that could not be written or would replace an input, before any marking.</summary>
    public void Check(string submissions, string? roster, Course course)
    {
        string[] inputFolders = [submissions, course.Notebooks, course.Data];
        CheckTable("--out", Marks, roster, inputFolders);
        CheckTable("--summary", Summary, roster, inputFolders);
        if (Marks is not null && Summary is not null && AreOneFile(Marks, Summary))
        {
            throw new InputException($"--out and --summary both name {Summary}. Give each a file of its own.");
        }

        if (Feedback is not null)
        {
            CheckFeedback(Feedback, inputFolders);
        }
    }

    public void Write(ClassResult result)
    {
        MarkSheet.Write(Marks, result);
        if (Summary is not null)
        {
            new SummarySheet(result).Write(Summary);
        }

        if (Feedback is not null)
        {
            FeedbackPage.WriteAll(Feedback, result);
        }
    }

    private static bool AreOneFile(string first, string second) =>
        Path.GetFullPath(first) == Path.GetFullPath(second) || Files.AreSame(first, second);

    private static bool IsWithin(string folder, string path) =>
        Files.IsInside(Files.ResolveLinks(folder), Files.ResolveLinks(path));

    private static void CheckTable(string option, string? file, string? roster, string[] inputFolders)
    {
        if (file is null)
        {
            return;
        }

        var isCsv = file.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) && !Directory.Exists(file);
        if (!isCsv || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(file))))
        {
            throw new InputException($"{option} {file} must be a .csv file in a folder that exists.");
        }

        var existed = File.Exists(file);
        var isRoster = roster is not null && Files.AreSame(file, roster);
        var isAmongInputs = existed && inputFolders.Any(folder => IsWithin(folder, file));
        if (isRoster || (isAmongInputs && !HoldsEarlierMarks(file)))
        {
            throw new InputException($"{option} {file} is an input, which would be overwritten. Choose another name.");
        }

        // A spreadsheet may hold the file open, or its folder may be read-only.
        File.Open(file, FileMode.OpenOrCreate, FileAccess.Write).Dispose();
        if (!existed)
        {
            File.Delete(file);
        }
    }

    private static bool HoldsEarlierMarks(string file)
    {
        var header = File.ReadLines(file).FirstOrDefault("");
        return header.StartsWith("student,exercise,result,", StringComparison.Ordinal)
            || header.EndsWith(",total,max_points,notes", StringComparison.Ordinal);
    }

    private static void CheckFeedback(string folder, string[] inputFolders)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new InputException($"--feedback '{folder}' must be a folder.");
        }

        if (Array.Find(inputFolders, input => IsWithin(input, folder)) is { } input)
        {
            throw new InputException(
                $"--feedback {folder} is within {input}, which is an input. Choose another folder."
            );
        }

        Directory.CreateDirectory(folder);
    }
}
