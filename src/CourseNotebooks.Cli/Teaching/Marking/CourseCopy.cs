using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>
/// A throwaway copy of the course without its lessons and keys. It gives a submission the lesson's relative paths and
/// the student's own files, and takes whatever is written to them.
/// </summary>
internal static class CourseCopy
{
    /// <summary>Fills <paramref name="root"/>, and returns the folder in it where the notebook runs.</summary>
    public static string Write(string root, Course course, Submission submission)
    {
        foreach (var file in course.SourceFiles().Where(file => !HoldsAnswers(file)))
        {
            Copy(file, Path.Combine(root, Course.Relative(course.Root, file)));
        }

        var lessonFolder = Path.Combine(root, Course.Relative(course.Root, submission.Assignment!.Lesson.Folder));
        Directory.CreateDirectory(lessonFolder);
        foreach (var (name, location) in submission.FilesBeside)
        {
            var target = Path.GetFullPath(name, lessonFolder);
            if (Files.IsInside(root, target) && !HoldsAnswers(target) && Path.GetFileName(target) != "setup.csx")
            {
                Copy(location, target);
            }
        }

        return lessonFolder;
    }

    private static bool HoldsAnswers(string file) =>
        Path.GetExtension(file).ToLowerInvariant() is ".ipynb" or ".dib" || Path.GetFileName(file) == AnswerFile.Name;

    private static void Copy(string source, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.WriteAllBytes(target, File.ReadAllBytes(source));
    }
}
