using System.Text;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>
/// The files of a new site. Each has a recipe, the hash of all that it is made from, and is written to the working
/// folder only if the last site does not have it from the same recipe.
/// </summary>
/// <param name="folder">The working folder.</param>
/// <param name="last">Where the site will go; null to write every file.</param>
internal sealed class SiteFiles(string folder, SiteFolder? last = null)
{
    private readonly Dictionary<string, string> _recipes = new(
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
    );

    public string Folder => folder;

    /// <summary>Each file's recipe, by its path in the site.</summary>
    public IReadOnlyDictionary<string, string> Recipes => _recipes;

    public string PathOf(string name) => Path.Combine(folder, name);

    public bool Has(string name) => _recipes.ContainsKey(name);

    /// <summary>Whether a name is that of a folder, or of a file but no copy of <paramref name="source"/>.</summary>
    public bool IsTaken(string name, string source)
    {
        if (_recipes.TryGetValue(name, out var recipe))
        {
            return recipe != Files.HashOf(source);
        }

        var asFolder = $"{name}/";
        return _recipes.Keys.Any(other => other.StartsWith(asFolder, StringComparison.Ordinal));
    }

    /// <summary>Adds a file, and returns the path to write it to; null if the last site's is kept.</summary>
    public string? Claim(string name, string recipe)
    {
        var path = Path.GetFullPath(PathOf(name));
        var plainName = Course.Relative(folder, path);
        _recipes[plainName] = recipe;
        if (last is not null && last.Holds(plainName, recipe))
        {
            return null;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    public void Add(string name, string recipe, Func<string> makeText)
    {
        if (Claim(name, recipe) is { } path)
        {
            File.WriteAllBytes(path, Encoding.UTF8.GetBytes(makeText()));
        }
    }

    public void Add(string name, string text) => Add(name, Files.Hash(text), () => text);

    public void Copy(string name, string source)
    {
        if (Claim(name, Files.HashOf(source)) is not { } path)
        {
            return;
        }

        // Not File.Copy, which would bring the source's permissions along.
        using var original = File.OpenRead(source);
        using var copy = File.Create(path);
        original.CopyTo(copy);
    }
}
