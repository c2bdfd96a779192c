using System.Text.Json;

namespace CourseNotebooks.Cli.Running;

/// <summary>One notebook's file in the run cache: a line for each of these, in order.</summary>
/// <param name="Stamp">The hash of the outputs and all that they depend on.</param>
/// <param name="FilesRead">The files that the library read, relative to the course.</param>
/// <param name="OutputsJson">The outputs, left as text so that checking a stamp never parses them.</param>
internal sealed record CacheEntry(string Stamp, string[] FilesRead, string OutputsJson)
{
    private const int LineCount = 3;

    /// <summary>Null if the file is absent or damaged.</summary>
    public static CacheEntry? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var lines = File.ReadLines(path).Take(LineCount).ToArray();
        if (lines.Length < LineCount)
        {
            return null;
        }

        try
        {
            var filesRead = JsonSerializer.Deserialize<string[]>(lines[1]) ?? [];
            return new CacheEntry(lines[0], filesRead, lines[2]);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public void Write(string path) =>
        Files.Write(path, $"{Stamp}\n{JsonSerializer.Serialize(FilesRead)}\n{OutputsJson}\n");
}
