using System.Text;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Copies a course for someone to work in. Nothing is ever overwritten.</summary>
internal static class WorkingCopy
{
    public static void Write(Course source, string folder, Edition edition)
    {
        if (!IsNewOrEmpty(folder))
        {
            throw new InputException(
                $"'{folder}' is not a new or empty folder, and nothing is ever overwritten. Choose another."
            );
        }

        if (source.Holds(folder))
        {
            throw new InputException($"'{folder}' lies among the course's own notebooks or data. Choose another.");
        }

        // Everything is read before anything is written, so a malformed notebook leaves no half copy.
        var contents = new Dictionary<string, byte[]>();
        foreach (var file in source.SourceFiles())
        {
            var name = Course.Relative(source.Root, file);
            if (edition == Edition.Student && IsBackupWithSecrets(file))
            {
                Console.Error.WriteLine($"note: {name} may hold solutions or hidden cases, and is left out.");
                continue;
            }

            contents[name] = Read(file, edition);
        }

        foreach (var (name, bytes) in contents)
        {
            Files.Write(Path.Combine(folder, name), bytes);
        }

        Licences.Write(source, folder);
        LibraryCopy.Ensure(Course.Above(folder)!);
    }

    /// <summary>Hidden entries, such as a new repository's <c>.git</c>, do not count.</summary>
    private static bool IsNewOrEmpty(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            return false;
        }

        if (!Directory.Exists(folder))
        {
            return true;
        }

        return Directory.EnumerateFileSystemEntries(folder).All(entry => Path.GetFileName(entry).StartsWith('.'));
    }

    /// <summary>A backup of a notebook or a key, or the file that a lesson was converted from.</summary>
    private static bool IsBackupWithSecrets(string file)
    {
        var isOriginal = Secrets.IsKey(file) || NotebookReader.IsNotebook(file);
        return Course.WasConverted(file) || (Secrets.MayBeIn(file) && !isOriginal);
    }

    private static byte[] Read(string file, Edition edition)
    {
        var changed = edition == Edition.Student ? ForStudents(file) : null;
        return changed is null ? File.ReadAllBytes(file) : Encoding.UTF8.GetBytes(changed);
    }

    /// <summary>A file without its solutions or hidden cases; null if it is of a kind that has none.</summary>
    private static string? ForStudents(string file)
    {
        // A .dib file has no tags, so none of its cells is a solution.
        if (file.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase))
        {
            var notebook = NotebookReader.Read(file).In(Edition.Student);
            return NotebookWriter.ToJson(notebook, executed: false);
        }

        if (Secrets.IsKey(file))
        {
            return AnswerFile.WithoutHiddenCases(file)?.ToJsonString(NotebookWriter.Readable);
        }

        return null;
    }
}
