using CourseNotebooks.Cli.Building;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>
/// Where one preview keeps its site. Each choice of edition and lessons has its own, so that no preview serves what
/// another left, and no two that are running share one.
/// </summary>
internal sealed class PreviewFolder : IDisposable
{
    private const int MostAtOnce = 16;

    private readonly FileStream _claim;

    private PreviewFolder(string location)
    {
        Location = location;
        _claim = new FileStream($"{location}.lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
    }

    public string Location { get; }

    /// <summary>Takes a folder under that of the settings.</summary>
    public static PreviewFolder Claim(BuildSettings settings)
    {
        Directory.CreateDirectory(settings.Folder);
        var choice = Files.Hash([$"{settings.Edition} {settings.IsLive}", .. settings.Only]);
        for (var number = 1; ; number++)
        {
            try
            {
                return new PreviewFolder(Path.Combine(settings.Folder, $"{choice}-{number}"));
            }
            catch (IOException) when (number < MostAtOnce)
            {
                // Another preview has it.
            }
        }
    }

    public void Dispose() => _claim.Dispose();
}
