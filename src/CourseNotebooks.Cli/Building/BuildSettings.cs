using CourseNotebooks.Cli.Live;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Cli.Running;

namespace CourseNotebooks.Cli.Building;

/// <summary>What a build makes, and how.</summary>
/// <param name="Folder">Where the site goes.</param>
/// <param name="Edition">Which edition is published.</param>
/// <param name="Pdf">Whether the units and the whole course are also printed.</param>
/// <param name="Force">Whether notebooks run even if their stored outputs hold.</param>
/// <param name="Jobs">How many notebooks run at once.</param>
/// <param name="Running">How their cells are run.</param>
internal sealed record BuildSettings(
    string Folder,
    Edition Edition,
    bool Pdf,
    bool Force,
    int Jobs,
    RunSettings Running
)
{
    /// <summary>The units and notebooks to build, as the user named them; empty for all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>What lets the pages run in the browser; null for a site that is only read.</summary>
    public LiveFiles? Live { get; init; }

    public bool IsLive => Live is not null;
}
