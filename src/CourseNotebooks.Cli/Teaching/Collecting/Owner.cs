using System.Globalization;
using System.Text.RegularExpressions;

namespace CourseNotebooks.Cli.Teaching;

/// <summary>Who named a file or folder.</summary>
internal enum Platform
{
    None,
    Moodle,
    Canvas,
}

/// <summary>What the name of a file or folder says about whose it is.</summary>
internal sealed partial record Owner(string Name, Platform Platform = Platform.None, string Id = "")
{
    /// <summary>The name that the student gave the file; empty for a folder.</summary>
    public string OwnName { get; init; } = "";

    public bool IsLate { get; init; }

    /// <summary>Canvas's number for the file, which rises with time; else 0.</summary>
    public long Upload { get; init; }

    /// <summary>Reads a name that Moodle or Canvas gave a download; null for any other.</summary>
    public static Owner? OfDownload(string name)
    {
        var moodle = MoodleName().Match(name);
        if (moodle.Success)
        {
            return From(moodle, Platform.Moodle);
        }

        var canvas = CanvasName().Match(name);
        if (!canvas.Success)
        {
            return null;
        }

        return From(canvas, Platform.Canvas) with
        {
            IsLate = canvas.Groups["late"].Success,
            Upload = long.Parse(canvas.Groups["upload"].Value, CultureInfo.InvariantCulture),
        };
    }

    private static Owner From(Match match, Platform platform) =>
        new(match.Groups["name"].Value, platform, match.Groups["id"].Value) { OwnName = match.Groups["own"].Value };

    // Full Name_1234_assignsubmission_file is a folder, or is followed by the file's own name.
    [GeneratedRegex("^(?<name>.+?)_(?<id>[0-9]+)_assignsubmission_[a-z]+(?:_(?<own>.*))?$")]
    private static partial Regex MoodleName();

    // lastfirst_LATE_1234_56789_own name.ipynb. The name is in lower case, and may be empty if it is not in ASCII.
    [GeneratedRegex(
        @"^(?<name>[^_\s\p{Lu}]*)_(?<late>(?:LATE|late)_)?(?<id>[0-9]+)_(?<upload>[0-9]{3,18})_(?<own>.+\.\w+)$"
    )]
    private static partial Regex CanvasName();
}
