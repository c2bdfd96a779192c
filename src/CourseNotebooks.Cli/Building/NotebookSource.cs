using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Building;

/// <summary>A notebook, and the hash of the very bytes that it was read from.</summary>
internal sealed record NotebookSource(Notebook Notebook, string Hash)
{
    /// <summary>Reads it again if it is saved meanwhile.</summary>
    public static NotebookSource Read(string path)
    {
        while (true)
        {
            var hash = Files.HashOf(path);
            var notebook = NotebookReader.Read(path);
            if (Files.HashOf(path) == hash)
            {
                return new NotebookSource(notebook, hash);
            }
        }
    }
}
