using System.Text;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>A part of a site that has been made, with all that it was made from.</summary>
/// <param name="Recipe">The hash of its inputs, apart from the files that it read.</param>
/// <param name="FileHashes">Those files, and the ones that hold its texts.</param>
/// <param name="Warnings">What its author is to be told.</param>
/// <param name="Value">The part.</param>
internal sealed record Draft<T>(string Recipe, Dictionary<string, string> FileHashes, List<string> Warnings, T Value)
{
    /// <summary>Gives the warnings, in each build that uses the part, and returns it.</summary>
    public T Use()
    {
        Warnings.ForEach(Recording.Warn);
        return Value;
    }
}

/// <summary>A draft's long text, which waits on disk.</summary>
internal sealed record StoredText(string Location, string Hash)
{
    public string Read()
    {
        var bytes = File.ReadAllBytes(Location);
        if (Files.HashOfBytes(bytes) != Hash)
        {
            throw new IOException($"{Location} was changed during the build, perhaps by another. Build again.");
        }

        return Encoding.UTF8.GetString(bytes);
    }
}
