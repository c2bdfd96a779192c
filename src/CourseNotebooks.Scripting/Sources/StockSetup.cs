using System.Security.Cryptography;
using System.Text;

namespace CourseNotebooks.Scripting;

/// <summary>
/// Recognises <c>notebooks/setup.csx</c> as a release wrote it. That text is the one definition of a lesson's usings
/// and helpers, for the host as for the kernel.
/// </summary>
internal static class StockSetup
{
    public const string FileName = "setup.csx";

    // The script of release 1.0.0, which working copies of that release still hold.
    private const int FirstReleaseLength = 3156;
    private const string FirstReleaseHash = "8416f116669aaf3b8e583374483d3c477249a9b38addc9413636f0afd087186d";

    private static readonly string Current = ReadCurrent();

    /// <summary>The stock text that a script starts with; empty if it has none, or has changed it.</summary>
    public static string AtStartOf(string script)
    {
        if (script.StartsWith(Current, StringComparison.Ordinal))
        {
            return Current;
        }

        var start = script[..Math.Min(script.Length, FirstReleaseLength)];
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(start)));
        return hash == FirstReleaseHash ? start : "";
    }

    private static string ReadCurrent()
    {
        using var reader = new StreamReader(typeof(StockSetup).Assembly.GetManifestResourceStream(FileName)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
