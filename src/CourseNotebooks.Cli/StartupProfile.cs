using System.Runtime;

namespace CourseNotebooks.Cli;

/// <summary>
/// Most of a short analysis or rebuild is just-in-time compilation. The runtime notes which methods a run needed,
/// and on the next one compiles them on another core before they are called.
/// </summary>
internal static class StartupProfile
{
    public static void Start(string[] arguments)
    {
        if (NameOf(arguments) is not { } name)
        {
            return;
        }

        try
        {
            var folder = Directory.CreateDirectory(Path.Combine(Course.UserHome, "startup"));
            ProfileOptimization.SetProfileRoot(folder.FullName);
            ProfileOptimization.StartProfile(name);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // With nowhere to keep the profile, the command only starts more slowly.
        }
    }

    private static string? NameOf(string[] arguments) =>
        arguments switch
        {
            ["analyze", var kind, ..] when kind.All(char.IsAsciiLetterLower) => kind,
            ["build", ..] => "build",
            _ => null,
        };
}
