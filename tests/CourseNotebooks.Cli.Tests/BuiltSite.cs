namespace CourseNotebooks.Cli.Tests;

/// <summary>The real course, built live and once for all the tests that read it.</summary>
internal static class BuiltSite
{
    private static readonly Lazy<Task<string>> Built = new(Build);

    /// <summary>The folder of the students' edition. The first test to ask starts the build.</summary>
    public static Task<string> Folder => Built.Value;

    private static async Task<string> Build()
    {
        var folder = Checkout.File("artifacts", "test site");
        await TestCourse.Succeed(TestCourse.Command(Checkout.Root, "build", "--live", "--out", folder));
        return folder;
    }
}
