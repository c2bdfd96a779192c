using CourseNotebooks.Cli.Publishing;

namespace CourseNotebooks.Cli.Live;

/// <summary>The folder of a live site that is fetched only when a reader asks to run something.</summary>
internal static class LiveAssets
{
    public const string Folder = $"{Site.AssetsFolder}live/";

    public static void Write(Site site, LiveFiles files, CourseArchive archive)
    {
        files.CopyTo(site.Contents, Folder);
        if (site.Contents.Claim(Folder + CourseArchive.Name, archive.Identity) is { } path)
        {
            archive.Write(path);
        }
    }
}
