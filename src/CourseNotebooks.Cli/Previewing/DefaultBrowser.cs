using System.ComponentModel;
using System.Diagnostics;

namespace CourseNotebooks.Cli.Previewing;

/// <summary>The browser that the user has chosen for web addresses.</summary>
internal static class DefaultBrowser
{
    public static void Open(Uri address)
    {
        try
        {
            using var opener = Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine($"note: no browser could be started. Open {address} in one.");
        }
    }
}
