namespace CourseNotebooks.Tests;

/// <summary>A temporary folder, removed when disposed.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("course-test-").FullName;

    public string this[string name] => Path.GetFullPath(name, Folder);

    /// <summary>Writes a UTF-8 file, with any folders it needs, and returns its path.</summary>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
