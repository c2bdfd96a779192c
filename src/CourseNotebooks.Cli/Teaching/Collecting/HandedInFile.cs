namespace CourseNotebooks.Cli.Teaching;

/// <summary>A file among the submissions, or a folder there.</summary>
/// <param name="Name">Its path within the submissions, through any zips. A folder's ends in a slash.</param>
/// <param name="Location">Where it is on disk; null for a folder.</param>
internal sealed record HandedInFile(string Name, string? Location)
{
    /// <summary>Why a zip could not be unpacked; null for any other file.</summary>
    public string? Fault { get; init; }

    public string[] Parts => Name.Split('/');

    public bool IsNotebook => HasExtension(".ipynb");

    public bool IsZip => HasExtension(".zip");

    /// <summary>Whether a system or an editor made it, and not a student.</summary>
    public static bool IsLitter(string name) => name.StartsWith('.') || name is "__MACOSX" or "Thumbs.db";

    private bool HasExtension(string extension) => Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
